import { compile } from '../../../model/scenario/compile/compile.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { RunResult } from '../../../sim/meters/base/results.js';
import { advisedRun } from '../../../sim/planner/mending/advice.js';
import type { YardEvent } from '../../../sim/yard/state/events.js';
import type { PageData } from '../../base/page.js';

/** The part of a run that a worker makes. The events point into the model, so they travel together. */
export interface Simulation {
  readonly model: YardModel;
  readonly planned: boolean;
  readonly result: RunResult;
  readonly events: readonly YardEvent[];
}

export function simulation({ scenario, plan, seed, hump, braking }: PageData): Simulation {
  const model = compile(scenario);
  return {
    model,
    planned: plan !== undefined,
    ...advisedRun(model, { plan, seed, hump, braking, trace: true }),
  };
}
