import type { Plan, PlanStep } from '../../../model/plan/schema.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { runYard, type RunOptions } from '../../../sim/day/run.js';
import { UNPRICED } from '../../../sim/day/work.js';
import { withNews, type News } from '../../../sim/planner/news.js';
import { planBefore } from '../../../sim/planner/plans/changes.js';

/** A run as it stands: what it was given, and the plan of what was really done. */
export interface Day extends RunOptions {
  readonly model: YardModel;
  readonly done: Plan;
}

/** No plan foresees damage, so a crew is sent to it at once. */
function repairsOf(before: YardModel, after: YardModel): PlanStep[] {
  const old = new Set(before.damage?.scripted.strikes.map(({ id }) => id));
  return (after.damage?.scripted.strikes ?? [])
    .filter((strike) => !old.has(strike.id) && strike.kind !== 'power')
    .map(({ id, atS }) => ({ at: after.calendar.format(atS), do: 'repair', asset: id }));
}

/**
 * The day with news at `atS`, still worked to the present plan. The traditional rules look ahead to arrivals, so
 * wherever they would act otherwise before the news, the plan of what was really done takes their place.
 */
export function changedDay(day: Day, atS: number, news: News): { scenario: Scenario; plan: Plan } {
  const { model, done, seed, hump } = day;
  const scenario = withNews(model, atS, news);
  const changed = compile(scenario);
  const past = (plan: Plan): string => JSON.stringify(planBefore(model, plan, atS).operations);
  const keepsPast = (plan: Plan): boolean =>
    !news.late || past(runYard(changed, { plan, seed, hump, pricing: UNPRICED }).plan) === past(done);
  const plan = day.plan && keepsPast(day.plan) ? day.plan : done;
  return { scenario, plan: { ...plan, operations: [...plan.operations, ...repairsOf(model, changed)] } };
}
