import { SWITCH_SECTION_M } from '../../../model/rolling/generated-hump.js';
import type { Cut } from '../cut.js';
import type { HumpJob } from '../job.js';
import type { Roll } from './predicted-lane.js';

/** Predicted times may be off by about this. Without the margin, the search would leave cuts no time to spare. */
const PREDICTION_ERROR_S = 0.1;

/** An earlier cut that a cut could catch, because on some part of the way no other is between them. */
export interface Leader {
  readonly index: number;
  /** Where the switch at which they part begins. Undefined if they go to one track. */
  readonly partingM: number | undefined;
}

export function leadersOf({ cuts }: HumpJob, cut: Cut): Leader[] {
  const leaders: Leader[] = [];
  let sharedM = -Infinity;
  for (const other of cuts.slice(0, cut.index).reverse()) {
    // The train stands while an engine works, so what rolled before is long gone.
    if (other.byEngine || cut.byEngine) break;
    const partingM = cut.route.partingFrom(other.route)?.atM;
    if ((partingM ?? Infinity) <= sharedM) continue;
    sharedM = partingM ?? Infinity;
    leaders.push({ index: other.index, partingM });
  }
  return leaders;
}

/** The time that is left over where two cuts part. Below zero, one catches up or the switch cannot be thrown. */
export function spareS({ geometry }: HumpJob, { partingM }: Leader, ahead: Roll, behind: Roll): number {
  const { runner, route } = ahead.prediction;
  const neededM = partingM === undefined ? route.clearM : partingM + SWITCH_SECTION_M;
  const clearedS = ahead.path.timeAt(neededM + runner.lengthM);
  const enteredS = behind.path.timeAt(partingM ?? neededM);
  if (enteredS === Infinity) return Infinity;
  const leftS =
    enteredS - clearedS - PREDICTION_ERROR_S - (partingM === undefined ? 0 : geometry.data.switchThrowS);
  if (leftS < 0 || clearedS < behind.path.timesS[0]) return leftS;
  return behind.path.meetingS(ahead.path, runner.lengthM, partingM ?? neededM) < Infinity ? -1 : leftS;
}
