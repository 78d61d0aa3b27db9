import type { Plan } from '../../../model/plan/schema.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { planDispatcher } from '../../dispatch/plan/plan-dispatcher.js';
import { traditionalDispatcher } from '../../dispatch/traditional.js';
import { FiguresMeter } from '../../meters/figures.js';
import { feed, ViolationMeter } from '../../meters/base/meter.js';
import { simulate } from '../../yard/simulate.js';
import type { Violation } from '../../yard/violation.js';
import { clearingHours } from '../../day/clearing.js';
import { drawDay, type DisturbedDay } from '../../day/disturbed-day.js';
import type { HumpMode } from '../../day/run.js';
import { DepartureMeter, type Departure } from './departures.js';

/** A written plan, or the traditional dispatcher deciding as the day goes. */
export type Candidate = Plan | 'traditional';

/** Plain data, as are the outcomes, so that both can cross between threads. */
export interface Replication {
  readonly candidates: readonly Candidate[];
  readonly seed: number;
  readonly hump: HumpMode;
}

export interface DayOutcome {
  readonly cost: number;
  readonly riskExposure: number;
  /** In time order. */
  readonly violations: readonly Violation[];
  readonly departures: readonly Departure[];
}

export function workDay({ model, conditions, delays }: DisturbedDay, candidate: Candidate): DayOutcome {
  const dispatcher =
    candidate === 'traditional' ? traditionalDispatcher : planDispatcher(model, candidate, undefined, delays);
  const figures = new FiguresMeter(model, clearingHours(model));
  const violations = new ViolationMeter();
  const departures = new DepartureMeter();
  feed(simulate(model, dispatcher, conditions), figures, violations, departures);
  const { cost, riskExposure } = figures.read();
  return { cost, riskExposure, violations: violations.read(), departures: departures.read() };
}

/** Gives each candidate's outcome on the day of a run's number. */
export function createReplicator(
  model: YardModel,
  { candidates, seed, hump }: Replication,
): (run: number) => DayOutcome[] {
  return (run) => {
    const day = drawDay(model, seed, run, hump);
    return candidates.map((candidate) => workDay(day, candidate));
  };
}
