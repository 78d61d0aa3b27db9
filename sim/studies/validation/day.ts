import type { YardModel } from '../../../model/scenario/model.js';
import { drawDay } from '../../day/disturbed-day.js';
import { pricingOf } from '../../day/pricing.js';
import type { HumpMode } from '../../day/run.js';
import { workDay, type Day, type Dispatching } from '../../day/work.js';
import type { Figures } from '../../meters/base/results.js';
import type { Violation } from '../../yard/state/violation.js';
import { DepartureMeter, type Departure } from './departures.js';

/** The outcomes are plain data, and so is this unless a dispatcher is a function. */
export interface Replication {
  readonly dispatchers: readonly Dispatching[];
  readonly seed: number;
  readonly hump: HumpMode;
}

export interface DayOutcome extends Pick<Figures, 'cost' | 'riskExposure'> {
  /** In time order. */
  readonly violations: readonly Violation[];
  readonly departures: readonly Departure[];
}

function outcomeOf(day: Day, dispatcher: Dispatching): DayOutcome {
  const departures = new DepartureMeter();
  const { figures, violations } = workDay(day, dispatcher, departures);
  const { cost, riskExposure } = figures;
  return { cost, riskExposure, violations, departures: departures.read() };
}

/** Gives each dispatcher's outcome on the day of a run's number. */
export function createReplicator(
  model: YardModel,
  { dispatchers, seed, hump }: Replication,
): (run: number) => DayOutcome[] {
  const planned = { model, pricing: pricingOf(model) };
  return (run) => {
    const day = drawDay(planned, seed, run, hump);
    return dispatchers.map((dispatcher) => outcomeOf(day, dispatcher));
  };
}
