import type { YardModel } from '../../model/scenario/model.js';
import { awaitResult } from '../../sim/jobs/long-work.js';
import { planning, type PlanResult } from '../../sim/jobs/planning.js';
import { DEFAULT_SEED } from '../usage/limits.js';
import { onThreads } from '../workers/threads.js';
import type { PlanOptions } from './types.js';

/** Plans on worker threads. */
export function searchInParallel(model: YardModel, options: PlanOptions): Promise<PlanResult> {
  const { seed = DEFAULT_SEED, workers, signal, onProgress } = options;
  return awaitResult(planning(model, { ...options, seed }, onThreads(workers), signal), onProgress);
}
