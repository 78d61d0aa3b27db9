import type { Plan } from '../../../model/plan/schema.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { runYard } from '../../../sim/day/run.js';
import { UNPRICED } from '../../../sim/day/work.js';
import { planBefore } from '../../../sim/planner/plans/changes.js';

/**
 * What the planner must keep, and when it takes over. It works by the norms, by which an operation that rolling
 * cuts let start before `atS` may start a little after it. The planner waits for those.
 */
export function handoverOf(model: YardModel, done: Plan, atS: number): { past: Plan; fromS: number } {
  const past = planBefore(model, done, atS);
  const replayed = runYard(model, { plan: past, hump: 'norms', pricing: UNPRICED }).plan.operations;
  const lastS = model.calendar.resolve(replayed.slice(0, past.operations.length).at(-1)?.at ?? '') ?? -1;
  return { past, fromS: Math.min(model.horizonS - 1, Math.max(atS, lastS + 1)) };
}

/** The past at its true times, and then the new plan. */
export function joined(model: YardModel, past: Plan, fromS: number, replanned: Plan): Plan {
  const kept = planBefore(model, replanned, fromS).operations.length;
  return { ...replanned, operations: [...past.operations, ...replanned.operations.slice(kept)] };
}
