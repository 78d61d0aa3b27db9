import { HOUR_S } from '../../../model/base/time.js';
import { IN_HAND_S } from '../rules/locomotives.js';
import type { Line, Situation } from './situation.js';

/**
 * The least locomotive time that a line's departures take, in seconds. Each is given the locomotive that came last,
 * which either waits for it, or is sent away while another is called. `leavingS` is in time order.
 */
export function locomotiveS(
  { yard, endS, spread, aims }: Situation,
  line: Line,
  leavingS: Float64Array,
  count: number,
  waitingS: Float64Array,
): number {
  const { lightRunS } = yard.durations;
  const { locomotivesS, testS, direction } = line;
  const calledS = lightRunS + IN_HAND_S + testS;
  const riskS = (aims.failurePrice * HOUR_S) / (yard.model.scenario.costs.locomotiveHour || 1);
  let [totalS, come, waiting] = [0, 0, 0];
  for (let at = 0; at < count; at++) {
    const leavesS = leavingS[at];
    while (come < locomotivesS.length && locomotivesS[come] <= leavesS - testS)
      waitingS[waiting++] = locomotivesS[come++];
    if (waiting === 0) {
      totalS += calledS;
      continue;
    }
    const waitedS = leavesS - waitingS[--waiting];
    totalS += Math.min(waitedS, lightRunS + calledS);
    if (riskS > 0)
      totalS += Math.min(lightRunS + calledS, riskS * spread.lateShare * spread.late.after(waitedS - testS));
  }
  while (come < locomotivesS.length) waitingS[waiting++] = locomotivesS[come++];
  // The yard is charged a light run for each that it ends up short of.
  for (let kept = 0; waiting > 0; kept++)
    totalS += Math.min(
      lightRunS,
      Math.max(0, endS - waitingS[--waiting]) - (kept < (direction.locomotives ?? 0) ? lightRunS : 0),
    );
  return totalS;
}
