import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { language, t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Answer, Item, Job, JobName } from '../../sim/jobs/jobs.js';
import { awaitResult } from '../../sim/jobs/long-work.js';
import { planning, type PlanRequest, type PlanResult } from '../../sim/jobs/planning.js';
import type { OpenAnyPool, Pool } from '../../sim/jobs/pool.js';
import { openReply, type Reply } from '../../sim/jobs/reply.js';
import type { PlanOptions } from '../library/options.js';

const FROM_SOURCE = import.meta.url.endsWith('.ts');
export const WORKER_URL = new URL(FROM_SOURCE ? 'worker.ts' : 'worker.js', import.meta.url);

/** Piscina would `require` the worker, and Node aborts the whole process if a thread is stopped in the middle of that. */
const BY_IMPORT = ['--no-experimental-require-module'].filter((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);

function explainDeath(error: NodeJS.ErrnoException): never {
  if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
  throw new InputError(
    t`A worker thread ran out of memory. Ask for fewer days, or raise --max-old-space-size (in MB) in NODE_OPTIONS.`,
  );
}

/** Does jobs on worker threads: by default, one for each core. */
export function onThreads(workers = availableParallelism()): OpenAnyPool {
  return <Name extends JobName>(job: Job<Name>, mostThreads = Infinity): Pool<Name> => {
    const threads = Math.min(workers, mostThreads);
    const piscina = new Piscina<readonly Item<Name>[], Reply<Answer<Name>[]>>({
      filename: WORKER_URL.href,
      execArgv: FROM_SOURCE ? ['--import', 'tsx'] : BY_IMPORT,
      workerData: { job, language: language() },
      minThreads: threads,
      maxThreads: threads,
    });
    // A thread that dies idle has lost no work, and Piscina replaces it. If none will start, nothing would ever answer.
    let failure: Error | undefined;
    const close = (): void => void piscina.destroy();
    piscina.on('error', (error: Error) => {
      if (piscina.threads.length > 0) return;
      failure = error;
      close();
    });
    return {
      threads,
      async work(items) {
        if (failure) explainDeath(failure);
        return openReply(await piscina.run(items).catch((error) => explainDeath(failure ?? error)));
      },
      close,
    };
  };
}

export function searchInParallel(model: YardModel, options: PlanOptions & PlanRequest): Promise<PlanResult> {
  const { workers, signal, onProgress } = options;
  return awaitResult(planning(model, options, onThreads(workers), signal), onProgress);
}
