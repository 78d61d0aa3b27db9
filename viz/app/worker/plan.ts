import { takeWhile } from 'rxjs';
import { compile } from '../../../model/scenario/compile/compile.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { concludeSearch, type Conclusion } from '../../../sim/planner/conclusion.js';
import { PlanningProblem } from '../../../sim/planner/problem.js';
import { prepareReplanning, type Replanning } from '../../../sim/planner/replanning.js';
import { searchPlans, type SearchProgress } from '../../../sim/planner/search.js';
import type { Figures } from '../../../sim/meters/base/results.js';
import { teamOf, type Helpers } from './team.js';

const DEFAULT_SECONDS = 20;

export interface PlanOptions {
  /** Default: 20, unless `generations` is given. */
  readonly seconds?: number;
  readonly generations?: number;
  readonly seed: number;
  readonly replan?: Replanning;
}

export interface PlanProgress {
  /** From 0 to 1. */
  readonly share: number;
  readonly evaluations: number;
  readonly baseline: Figures;
  readonly chosen: Figures;
  readonly front: readonly Figures[];
}

export interface PlanResult extends Conclusion {
  /** What the plans are for: with `replan`, the scenario with the new facts in it. */
  readonly scenario: Scenario;
  readonly evaluations: number;
}

/** If `report` answers "enough", the search ends after the next generation, with the best plans so far. */
export async function plan(
  { scenario, options }: { scenario: Scenario; options: PlanOptions },
  report: (progress: PlanProgress) => unknown,
  helpers: Helpers,
): Promise<PlanResult> {
  const { generations, seconds = DEFAULT_SECONDS, seed, replan } = options;
  const given = compile(scenario);
  const { model, history } = replan ? prepareReplanning(given, replan) : { model: given, history: undefined };
  const problem = new PlanningProblem(model, { seed, history });
  const team = await teamOf(helpers, 'search', model.scenario, problem.setting);
  const startMs = performance.now();
  let last: SearchProgress | undefined;
  let enough = false;
  const tell = async (progress: SearchProgress): Promise<void> => {
    const spentS = (performance.now() - startMs) / 1000;
    const answer = await report({
      share: Math.min(1, generations ? progress.generations / generations : spentS / seconds),
      evaluations: progress.evaluations,
      baseline: progress.baseline,
      chosen: progress.chosen.fitness.figures,
      front: progress.front.map(({ fitness }) => fitness.figures),
    });
    enough ||= answer === 'enough';
  };
  await searchPlans(problem, generations ? { generations } : { seconds, workers: team.size }, team.map)
    .pipe(takeWhile(() => !enough, true))
    .forEach((progress) => void tell((last = progress)));
  return { ...concludeSearch(problem, last), scenario: model.scenario, evaluations: last?.evaluations ?? 0 };
}
