import { HOUR_S, MINUTE_S, toSeconds } from '../../../model/base/time.js';
import type { YardView } from '../../yard/state/view.js';
import type { Aims } from './situation.js';

/** Time in hand that a written plan keeps beside the departures, which are given theirs one by one. */
export interface Slack {
  /** Before a brake test, for a locomotive that a train brings. */
  readonly locomotiveS: number;
  /** After a siding's loading should have ended, as a share of its time. */
  readonly loadingShare: number;
  /** From a train's coming in to that of wagons from a siding, which would take its crew if it were late. */
  readonly crewS: number;
  /** After wagons that are late with this chance have come down, before their delivery. */
  deliveryS(lateChance: number): number;
  /** After a humping that is late with this chance, before the next. */
  humpS(lateChance: number): number;
}

/** About how many wagons a wait delays. */
const WAGONS_HELD = { hump: 50, siding: 15 };

/** With the tolerance on top, a loading then holds up its collection about once in a hundred times. */
const LOADING_DEVIATIONS = 2;

/** Each is as long as its last minute still saves more, at the price of a failure, than it costs. */
export function slackFor({ model, durations }: YardView, aims: Pick<Aims, 'failurePrice' | 'isLive'>): Slack {
  const failurePrice = aims.isLive ? 0 : aims.failurePrice;
  const { costs, disturbances } = model.scenario;
  const { lateTrainShare, workSpread } = disturbances;
  const meanS = toSeconds(disturbances.lateMeanMin);
  const untilRiskIs = (worth: number, chance: number): number =>
    failurePrice * chance > worth
      ? Math.round(meanS * Math.log((failurePrice * chance) / Math.max(1, worth)))
      : 0;
  const worthOf = (wagons: number): number => (wagons * costs.wagonHour * meanS) / HOUR_S;
  const beyondTolerance = (wagons: number, chance: number): number =>
    Math.max(0, untilRiskIs(worthOf(wagons), chance) - durations.lateToleranceS);
  const deviations = failurePrice > 0 ? LOADING_DEVIATIONS : 0;
  return {
    locomotiveS: untilRiskIs((2 * durations.lightRunS * costs.locomotiveHour) / HOUR_S, lateTrainShare),
    loadingShare: deviations * workSpread,
    crewS: MINUTE_S + untilRiskIs(worthOf(WAGONS_HELD.siding), lateTrainShare),
    deliveryS: (chance) => beyondTolerance(WAGONS_HELD.siding, chance),
    humpS: (chance) => beyondTolerance(WAGONS_HELD.hump, chance),
  };
}
