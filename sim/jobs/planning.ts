import { defer, firstValueFrom, merge, NEVER, takeUntil, timer } from 'rxjs';
import type { YardModel } from '../../model/scenario/model.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import type { Figures } from '../meters/base/results.js';
import { PlanningProblem } from '../planner/base/problem.js';
import {
  concludeSearch,
  daysOfFinals,
  tryFinalists,
  type Conclusion,
  type Finalist,
  type UsualDay,
} from '../planner/conclusion.js';
import { prepareReplanning, type Replanning } from '../planner/replanning.js';
import { searchPlans, type SearchProgress } from '../planner/search.js';
import type { Answer, Item } from './jobs.js';
import { longWork, whenAborted, type LongWork } from './long-work.js';
import { shrinkingBatches, type OpenPool } from './pool.js';

export const DEFAULT_SECONDS = 20;

/** The search ends itself after a generation. This is for one that takes far longer than the time allowed. */
const OVERRUN = { share: 1.1, leastS: 1 };

export interface PlanRequest {
  /** How long to search. Default: 20, unless `generations` is given. */
  readonly seconds?: number;
  /** In place of `seconds`. The same seed then gives the same result, on any number of workers. */
  readonly generations?: number;
  readonly seed: number;
  /** Pay more for a plan that holds on disturbed days. */
  readonly robust?: boolean;
  /** Keep what has been done up to some time, and plan the rest. */
  readonly replan?: Replanning;
  /** Saves their time where they would not be shown. */
  readonly skipFinalists?: boolean;
}

export interface PlanProgress {
  /** Of the search's time or generations, from 0 to 1. */
  readonly share: number;
  /** Generations finished so far. */
  readonly generations: number;
  /** Plans simulated so far. */
  readonly evaluations: number;
  readonly baseline: Figures;
  readonly chosen: Figures;
  readonly front: readonly Figures[];
}

export interface PlanResult extends Conclusion {
  /** The compromise, the ends of the front and the traditional dispatcher on disturbed days. Empty if stopped early. */
  readonly finalists: readonly Finalist[];
  /** Undefined where there are no finalists. */
  readonly usualDay?: UsualDay;
  /** What the plans are for: with `replan`, the scenario with the new facts in it. */
  readonly scenario: Scenario;
  readonly evaluations: number;
  readonly searchSeconds: number;
}

/** Searches, and then tries the finalists. `enough` ends it early, with the best plans so far as its result. */
export function planning(
  given: YardModel,
  { generations, seconds = DEFAULT_SECONDS, seed, robust, replan, skipFinalists }: PlanRequest,
  openPool: OpenPool<'plan'>,
  enough?: AbortSignal,
): LongWork<PlanProgress, PlanResult> {
  return longWork(openPool, async (open, report) => {
    const since = replan ?? (given.past && { from: given.calendar.exactly(given.past.untilS) });
    const { model, history } = since ? prepareReplanning(given, since) : { model: given, history: undefined };
    const setting = { seed, robust, history };
    const startMs = performance.now();
    const spentS = (): number => Math.round(performance.now() - startMs) / 1000;
    const pool = open({ name: 'plan', scenario: model.scenario, setting });
    // The threads set up while this one does. Any failure of theirs comes again with their first real work.
    for (let thread = 0; thread < pool.threads; thread++)
      pool.work([{ follow: 'traditional', days: [] }]).catch(() => undefined);
    const problem = new PlanningProblem(model, setting);
    const work = async (tasks: readonly Item<'plan'>[]): Promise<Answer<'plan'>[]> =>
      (await Promise.all(shrinkingBatches(tasks, pool.threads).map((batch) => pool.work(batch)))).flat();

    const overrun = generations ? NEVER : timer(1000 * (seconds * OVERRUN.share + OVERRUN.leastS));
    let last: SearchProgress | undefined;
    const daysAfter = skipFinalists ? 0 : daysOfFinals(model);
    const budget = generations ? { generations } : { seconds, workers: pool.threads, daysAfter };
    await searchPlans(problem, budget, work)
      .pipe(takeUntil(merge(overrun, whenAborted(enough))))
      .forEach((progress) => {
        last = progress;
        report({
          generations: progress.generations,
          evaluations: progress.evaluations,
          baseline: progress.baseline,
          share: Math.min(1, generations ? progress.generations / generations : spentS() / seconds),
          chosen: progress.chosen.fitness.figures,
          front: progress.front.map(({ fitness }) => fitness.figures),
        });
      });
    const searchSeconds = spentS();

    const conclusion = concludeSearch(problem, last);
    const none = { finalists: [] };
    const tried = defer(async () =>
      last && !skipFinalists ? tryFinalists(problem, conclusion, work) : none,
    );
    const finals = await firstValueFrom(tried.pipe(takeUntil(whenAborted(enough))), { defaultValue: none });
    const evaluations = last?.evaluations ?? 0;
    return { ...conclusion, ...finals, scenario: model.scenario, evaluations, searchSeconds };
  });
}
