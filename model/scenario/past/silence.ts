import { HOUR_S, MINUTE_S, toSeconds } from '../../base/time.js';
import { firstReport, type Past, type ReportedWork, type TrainHistory } from '../../facts/past.js';
import type { Stage } from '../../facts/schema.js';
import type { InboundTrain } from '../../yard/parts.js';
import type { YardModel } from '../model.js';

// What it means that something has not been reported. All these figures are assumptions.

/** A kind of work is logged if at least this share of what should have been done by now has been reported. */
const LOGGED_SHARE = 1 / 3;
/** By so long after its arrival a train should have been received, and humped or sent on. */
const USUALLY_WITHIN_S = { receive: 30 * MINUTE_S, work: 3 * HOUR_S };
/** A train that is overdue is expected as much later again, up to this. */
const MOST_FURTHER_DELAY_S = 30 * MINUTE_S;
/** One that is this long overdue is taken to have come unreported. */
const FORGOTTEN_S = 6 * HOUR_S;

const STAGES_OF: Readonly<Record<ReportedWork, readonly Stage[]>> = {
  receive: ['received'],
  hump: ['hump-start', 'hump-end'],
  pull: ['pull-start', 'pull-end'],
  depart: ['departed'],
};

export function loggedWork(
  model: YardModel,
  trains: readonly TrainHistory[],
  untilS: number,
): Past['logged'] {
  const dueBy = (beforeS: number): InboundTrain[] =>
    model.trains.filter(({ arrivalS }) => Math.max(0, arrivalS) <= untilS - beforeS);
  const worked = dueBy(USUALLY_WITHIN_S.work);
  const toHump = worked.filter(({ direction }) => !direction);
  const sorted = toHump.reduce((sum, { wagons }) => sum + wagons.length, 0);
  const trainWagons = Math.max(1, ...model.services.map(({ minWagons }) => minWagons));
  // Each service keeps up to a train's worth of wagons back.
  const pulls = Math.max(0, Math.floor(sorted / trainWagons) - model.services.length);
  const due: Record<ReportedWork, number> = {
    receive: dueBy(USUALLY_WITHIN_S.receive).filter(({ startTrack }) => !startTrack).length,
    hump: toHump.length,
    pull: pulls,
    depart: pulls + worked.length - toHump.length,
  };
  const logged = new Set<ReportedWork>();
  let before: ReportedWork | undefined;
  for (const work of ['receive', 'hump', 'pull', 'depart'] as const) {
    const reported = trains.filter(({ stages }) => STAGES_OF[work].some((stage) => stages[stage])).length;
    // Early in a shift there may be nothing to report yet, and the work before it speaks for it.
    const isLogged =
      reported > 0 ? reported >= LOGGED_SHARE * due[work] : due[work] === 0 && before && logged.has(before);
    if (isLogged) logged.add(work);
    before = work;
  }
  return logged;
}

/** The latest at which a train can have come, for the first thing that is known of it to follow by the norms. */
function impliedArrivalS({ scenario: { norms } }: YardModel, history: TrainHistory): number {
  const { received, inspected } = history.stages;
  if (received) return received.atS;
  const inspectionMin = history.kind === 'transit' ? norms.transitInspectionMin : norms.arrivalInspectionMin;
  const leadMin = norms.receptionMin + inspectionMin + (inspected ? 0 : norms.humpApproachMin + 10);
  return Math.max(0, (firstReport(history)?.atS ?? 0) - toSeconds(leadMin));
}

export function arrivalsOf(
  model: YardModel,
  trains: readonly TrainHistory[],
  expectedS: ReadonlyMap<string, number>,
  untilS: number,
): Pick<Past, 'arrivals' | 'overdue'> {
  const histories = new Map(trains.flatMap((train) => (train.kind === 'formed' ? [] : [[train.id, train]])));
  const coming = model.trains.filter(({ startTrack }) => !startTrack);
  const dueS = ({ id, arrivalS }: InboundTrain): number => expectedS.get(id) ?? arrivalS;
  const due = coming.filter((train) => dueS(train) < untilS || histories.has(train.id));
  const isLogged = 2 * due.filter(({ id }) => histories.has(id)).length >= due.length;
  const [arrivals, overdue] = [new Map<string, { atS: number; delayS: number }>(), [] as string[]];
  for (const train of coming) {
    const history = histories.get(train.id);
    const overdueS = untilS - dueS(train);
    let atS = dueS(train);
    if (history) atS = history.stages.arrived?.atS ?? Math.min(atS, impliedArrivalS(model, history));
    else if (isLogged && overdueS > 0 && overdueS < FORGOTTEN_S) {
      atS = untilS + Math.min(overdueS, MOST_FURTHER_DELAY_S);
      overdue.push(train.id);
    }
    if (atS !== train.arrivalS) arrivals.set(train.id, { atS, delayS: atS - train.arrivalS });
  }
  return { arrivals, overdue };
}
