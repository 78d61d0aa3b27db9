import { lastValueFrom } from 'rxjs';
import { PlanningProblem } from '../../sim/planner/base/problem.js';
import { concludeSearch } from '../../sim/planner/conclusion.js';
import { searchPlans } from '../../sim/planner/search.js';
import { onThisThread } from './this-thread.js';

/** Plans on this thread. */
export async function planned(model, generations = 8, more = {}) {
  const setting = { seed: 1, ...more };
  const problem = new PlanningProblem(model, setting);
  const progress = await lastValueFrom(searchPlans(problem, { generations }, onThisThread(model, setting)));
  return {
    ...concludeSearch(problem, progress),
    evaluations: progress.evaluations,
    // `front` has only the few plans that are offered.
    wholeFront: progress.front.map(({ fitness }) => fitness),
    objectives: progress.chosen.fitness.objectives,
  };
}

export const pointsOf = (front) => front.map(({ figures }) => [figures.cost, figures.riskExposure]);
