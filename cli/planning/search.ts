import { availableParallelism } from 'node:os';
import { fromEvent, merge, NEVER, of, takeUntil, timer, type Observable } from 'rxjs';
import type { YardModel } from '../../model/scenario/model.js';
import { concludeSearch, tryFinalists } from '../../sim/planner/conclusion.js';
import { PlanningProblem, ROBUST_DAYS } from '../../sim/planner/problem.js';
import { prepareReplanning } from '../../sim/planner/replanning.js';
import { searchPlans, type SearchProgress } from '../../sim/planner/search.js';
import { DEFAULT_SECONDS, DEFAULT_SEED } from '../usage/limits.js';
import { openPool } from '../workers/pool.js';
import type { PlanOptions, PlanResult } from './types.js';

/** The search ends itself after a generation. This is for one that takes far longer than the time allowed. */
const OVERRUN = { share: 1.1, leastS: 1 };

function stopCue({ generations, seconds = DEFAULT_SECONDS, signal }: PlanOptions): Observable<unknown> {
  if (signal?.aborted) return of(true);
  const overrun = generations ? NEVER : timer(1000 * (seconds * OVERRUN.share + OVERRUN.leastS));
  return merge(overrun, signal ? fromEvent(signal, 'abort') : NEVER);
}

/** Runs the search on worker threads until its time or generations are up, or it is told to stop. */
export async function searchInParallel(given: YardModel, options: PlanOptions): Promise<PlanResult> {
  const {
    generations,
    seconds = DEFAULT_SECONDS,
    workers = availableParallelism(),
    replan,
    signal,
  } = options;
  const { model, history } = replan ? prepareReplanning(given, replan) : { model: given, history: undefined };
  const setting = {
    seed: options.seed ?? DEFAULT_SEED,
    robustDays: options.robust ? ROBUST_DAYS : undefined,
    history,
  };
  const problem = new PlanningProblem(model, setting);
  const startMs = performance.now();
  const pool = openPool('plan', { scenario: model.scenario, setting, workers });
  try {
    let last: SearchProgress | undefined;
    await searchPlans(problem, generations ? { generations } : { seconds, workers }, pool.map)
      .pipe(takeUntil(stopCue(options)))
      .forEach((progress) => {
        last = progress;
        const { generations: done, evaluations, baseline, chosen } = progress;
        options.onProgress?.({ generations: done, evaluations, baseline, chosen: chosen.fitness.figures });
      });
    const searchSeconds = Math.round(performance.now() - startMs) / 1000;
    const conclusion = concludeSearch(problem, last);
    const finalists =
      last && !signal?.aborted ? await tryFinalists(problem, last, conclusion.landmarks, pool.map) : [];
    return {
      ...conclusion,
      finalists,
      scenario: model.scenario,
      evaluations: last?.evaluations ?? 0,
      searchSeconds,
    };
  } finally {
    await pool.close();
  }
}
