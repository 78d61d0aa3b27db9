import type { Observable } from 'rxjs';
import type { Plan } from '../../model/plan/schema.js';
import type { YardModel } from '../../model/scenario/model.js';
import { verdictOf } from '../../model/scenario/verdict.js';
import { planDispatcher } from '../dispatch/plan/plan-dispatcher.js';
import { traditionalDispatcher } from '../dispatch/traditional.js';
import { physicsHump } from '../yard/physics-hump.js';
import { exposureMeter } from '../meters/exposure/meter.js';
import { FiguresMeter } from '../meters/figures.js';
import { HumpMeter } from '../meters/hump.js';
import { feed, ViolationMeter } from '../meters/base/meter.js';
import { PlanRecorder } from '../meters/plan-recorder.js';
import { WagonRecordMeter } from '../meters/wagon-records.js';
import { brakingControl, type Braking } from '../hump/control/given-braking.js';
import type { YardEvent } from '../yard/events.js';
import { normsHump } from '../yard/hump-model.js';
import { simulate } from '../yard/simulate.js';
import { clearingHours } from './clearing.js';
import type { RunResult } from '../meters/base/results.js';

export interface RunOptions {
  /** Without one, the traditional dispatcher works the yard. */
  readonly plan?: Plan;
  readonly seed?: number;
  /** Default: physics where the scenario has a hump profile. */
  readonly hump?: HumpMode;
  /** Keep the cuts' paths, for drawing. */
  readonly trace?: boolean;
  /** Settings for one train. The exit-speed rule brakes the others. */
  readonly braking?: Braking;
}

export type HumpMode = 'norms' | 'physics';

export function defaultHumpMode(model: YardModel): HumpMode {
  return model.scenario.yard.hump.profile ? 'physics' : 'norms';
}

export function yardEvents(model: YardModel, options: RunOptions = {}): Observable<YardEvent> {
  const { plan, seed = 1, hump = defaultHumpMode(model), trace, braking } = options;
  const control = braking && brakingControl(braking);
  const dispatcher = plan ? planDispatcher(model, plan) : traditionalDispatcher;
  return simulate(model, dispatcher, {
    hump: hump === 'physics' ? physicsHump({ seed, trace, control }) : normsHump,
  });
}

export function runYard(model: YardModel, options: RunOptions = {}): RunResult {
  return resultOf(model, yardEvents(model, options), options.hump ?? defaultHumpMode(model));
}

export function resultOf(
  model: YardModel,
  events: Observable<YardEvent>,
  mode: HumpMode = 'norms',
): RunResult {
  const figures = new FiguresMeter(model, clearingHours(model));
  const violations = new ViolationMeter();
  const plan = new PlanRecorder(model);
  const wagons = new WagonRecordMeter(model);
  const hump = new HumpMeter(model);
  const breakdown = exposureMeter(model, clearingHours(model));
  feed(events, figures, violations, plan, wagons, hump, breakdown);
  const [exposure, broken] = [breakdown.read(), violations.read()];
  return {
    figures: figures.read(),
    violations: broken,
    ...verdictOf(model.scenario, broken),
    plan: plan.read(),
    wagons: wagons.read().map((record, index) => ({ ...record, exposure: exposure.byWagon[index] })),
    exposure,
    ...(mode === 'physics' && hump.read()),
  };
}
