import type { YardModel } from '../../../model/scenario/model.js';
import { drawDay } from '../../day/disturbed-day.js';
import { pricingOf } from '../../day/pricing.js';
import type { HumpMode } from '../../day/run.js';
import { workDay, type Day, type Dispatching } from '../../day/work.js';
import type { Figures } from '../../meters/base/results.js';
import { follower, type Following } from '../../planner/live/following.js';
import { DepartureMeter, type Departure } from '../../planner/plans/departures.js';
import type { Violation } from '../../yard/state/violation.js';

/** The outcomes are plain data, and so is this unless a dispatcher is a function. */
export interface Replication {
  readonly dispatchers: readonly Dispatching[];
  readonly follow: Following;
  readonly seed: number;
  readonly hump: HumpMode;
}

export interface DayOutcome extends Pick<Figures, 'cost' | 'riskExposure'> {
  /** In time order. */
  readonly violations: readonly Violation[];
  readonly departures: readonly Departure[];
}

function dayOutcome(day: Day, dispatcher: Dispatching): DayOutcome {
  const departures = new DepartureMeter();
  const { figures, violations } = workDay(day, dispatcher, departures);
  const { cost, riskExposure } = figures;
  return { cost, riskExposure, violations, departures: departures.read() };
}

/** Gives each dispatcher's outcome on the day of a run's number. */
export function createReplicator(
  model: YardModel,
  { dispatchers: given, follow, seed, hump }: Replication,
): (run: number) => DayOutcome[] {
  const planned = { model, pricing: pricingOf(model) };
  const dispatchers = given.map((each) =>
    typeof each === 'object' ? follower(planned, each, follow, seed) : each,
  );
  return (run) => {
    const day = drawDay(planned, seed, run, hump);
    return dispatchers.map((dispatcher) => dayOutcome(day, dispatcher));
  };
}
