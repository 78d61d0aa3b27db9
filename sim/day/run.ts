import { tap, type Observable } from 'rxjs';
import type { Plan } from '../../model/plan/schema.js';
import type { YardModel } from '../../model/scenario/model.js';
import { verdictOf } from '../../model/scenario/verdict.js';
import { brakingControl, type Braking } from '../hump/control/given-braking.js';
import { feed } from '../meters/base/meter.js';
import type { RunResult } from '../meters/base/results.js';
import { exposureMeter } from '../meters/exposure/meter.js';
import { FactsMeter } from '../meters/facts.js';
import type { Pricing } from '../meters/figures.js';
import { HumpMeter } from '../meters/hump.js';
import { PlanRecorder } from '../meters/plan-recorder.js';
import { WagonRecordMeter } from '../meters/wagon-records.js';
import { inheritedOverstays } from '../yard/checks/deadlines.js';
import { physicsHump } from '../yard/physics-hump.js';
import type { Conditions } from '../yard/state/conditions.js';
import type { YardEvent } from '../yard/state/events.js';
import { pricingOf } from './pricing.js';
import { dayEvents, DayMeter, type Dispatching } from './work.js';

export interface RunOptions {
  readonly plan?: Plan;
  /** Default: the plan, and without one the traditional dispatcher. */
  readonly dispatcher?: Dispatching;
  readonly seed?: number;
  /** Default: physics where the scenario has a hump profile. */
  readonly hump?: HumpMode;
  /** Keep the cuts' paths, for drawing. */
  readonly trace?: boolean;
  /** Settings for one train. The exit-speed rule brakes the others. */
  readonly braking?: Braking;
  /** Saves measuring it again for each run of one model. */
  readonly pricing?: Pricing;
}

/** A run's result, with the events that it is drawn from. */
export interface RecordedRun {
  readonly result: RunResult;
  readonly events: YardEvent[];
}

export type HumpMode = 'norms' | 'physics';

export function defaultHumpMode(model: YardModel): HumpMode {
  return model.scenario.yard.hump.profile ? 'physics' : 'norms';
}

export function yardEvents(model: YardModel, options: RunOptions = {}): Observable<YardEvent> {
  const { plan, dispatcher = plan ?? 'traditional' } = options;
  return dayEvents({ model, conditions: conditionsOf(model, options) }, dispatcher);
}

export function conditionsOf(
  model: YardModel,
  { seed = 1, hump = defaultHumpMode(model), trace, braking }: RunOptions,
): Conditions {
  const control = braking && brakingControl(braking);
  return hump === 'physics' ? { hump: physicsHump({ seed, trace, control }) } : {};
}

export function runYard(model: YardModel, options: RunOptions = {}): RunResult {
  return resultOf(model, yardEvents(model, options), options.hump ?? defaultHumpMode(model), options.pricing);
}

export function recordedRun(model: YardModel, options: RunOptions = {}): RecordedRun {
  const events: YardEvent[] = [];
  const recorded = yardEvents(model, options).pipe(tap((event) => events.push(event)));
  return {
    result: resultOf(model, recorded, options.hump ?? defaultHumpMode(model), options.pricing),
    events,
  };
}

/** All that a report says of a run. */
export function resultOf(
  model: YardModel,
  events: Observable<YardEvent>,
  mode: HumpMode = 'norms',
  pricing = pricingOf(model),
): RunResult {
  const day = new DayMeter({ model, pricing });
  const plan = new PlanRecorder(model);
  const wagons = new WagonRecordMeter(model);
  const hump = new HumpMeter(model);
  const breakdown = exposureMeter(model, pricing);
  const facts = new FactsMeter(model);
  feed(events, day, plan, wagons, hump, breakdown, facts);
  const [exposure, { figures, violations }] = [breakdown.read(), day.read()];
  const inherited = inheritedOverstays(model);
  return {
    figures,
    violations,
    ...(inherited.length > 0 && { inherited }),
    ...(model.past && { facts: facts.read() }),
    ...verdictOf(model.scenario, violations),
    plan: plan.read(),
    wagons: wagons.read().map((record, index) => ({ ...record, exposure: exposure.byWagon[index] })),
    exposure,
    ...(mode === 'physics' && hump.read()),
  };
}
