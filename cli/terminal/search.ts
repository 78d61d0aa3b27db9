import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import { awaitResult } from '../../sim/jobs/long-work.js';
import {
  DEFAULT_SECONDS,
  planning,
  type PlanProgress,
  type PlanRequest,
  type PlanResult,
} from '../../sim/jobs/planning.js';
import type { OpenPool } from '../../sim/jobs/pool.js';
import { describeGain } from '../../viz/text/figures.js';
import { counted } from '../../viz/text/format.js';
import { showBar } from './progress.js';

export function searchWithProgress(
  model: YardModel,
  request: PlanRequest,
  openPool: OpenPool<'plan'>,
  enough: AbortSignal,
): Promise<PlanResult> {
  const { seconds = DEFAULT_SECONDS, generations } = request;
  const length = generations ? counted(generations, 'generation') : t`${seconds} s`;
  process.stderr.write(t`Searching for ${length}. Ctrl-C stops early, with the best plans so far.` + '\n');
  const startMs = performance.now();
  let latest: PlanProgress | undefined;
  // By the clock, so that the bar moves during a long generation too.
  const shareDone = (): number =>
    generations ? (latest?.share ?? 0) : (performance.now() - startMs) / 1000 / seconds;
  const status = (): string =>
    latest
      ? `${counted(latest.evaluations, 'plan')}: ${describeGain(latest.baseline, latest.chosen)}`
      : t`starting`;
  const onProgress = (progress: PlanProgress): void => void (latest = progress);
  const stopBar = showBar(shareDone, status);
  return awaitResult(planning(model, request, openPool, enough), onProgress).finally(stopBar);
}
