import { proxy, wrap, type Remote } from 'comlink';
import { language, t } from '../../../model/base/language/language.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import type { JOBS } from './jobs.js';
import type { PlanOptions, PlanProgress, PlanResult } from './plan.js';
import type { Helpers } from './team.js';
import type { Services } from './worker.js';
import InlineWorker from './worker.js?worker&inline';

type Jobs = typeof JOBS;
type Answer<Job extends keyof Jobs> = Awaited<ReturnType<Jobs[Job]>>;

interface Thread {
  readonly worker: Worker;
  readonly services: Remote<Services>;
}

/** Each holds a model of its own, so memory sets a limit. */
const MOST_HELPERS = 8;

/** A worker that has run before is several times quicker, so one is kept. */
let idle: Thread | undefined;

function newThread(): Thread {
  const worker = new InlineWorker();
  return { worker, services: wrap<Services>(worker) };
}

/** Does a job off the page's thread. The signal ends its workers, and the promise then rejects with its reason. */
export async function inBackground<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
  onProgress?: Parameters<Jobs[Job]>[1],
  signal?: AbortSignal,
): Promise<Answer<Job>> {
  signal?.throwIfAborted();
  const threads: Thread[] = [];
  let isOver = false;
  const answer = new Promise<unknown>((resolve, reject) => {
    const enlist = (thread: Thread): Remote<Services> => {
      threads.push(thread);
      thread.worker.onerror = () =>
        reject(new Error(t`The browser stopped the work. It may be short of memory.`));
      void thread.services.setLanguage(language());
      return thread.services;
    };
    const helpers: Helpers = {
      async hire(...brief) {
        // One core is left to the page.
        const size = isOver ? 0 : Math.max(1, Math.min(MOST_HELPERS, navigator.hardwareConcurrency - 1));
        await Promise.all(Array.from({ length: size }, () => enlist(newThread()).learn(...brief)));
        return size;
      },
      work: (helper, items) => threads[helper + 1].services.work(items),
    };
    const report = (progress: never): unknown => !isOver && onProgress?.(progress);
    const leader = enlist(idle ?? newThread());
    idle = undefined;
    signal?.addEventListener('abort', () => reject(signal.reason));
    leader.run(job, input, proxy(report), proxy(helpers)).then(resolve, reject);
  });
  try {
    const value = await answer;
    idle ??= threads.shift();
    return value as Answer<Job>;
  } finally {
    isOver = true;
    for (const { worker } of threads) worker.terminate();
  }
}

export const background = {
  plan: (
    scenario: Scenario,
    options: PlanOptions,
    onProgress?: (progress: PlanProgress) => unknown,
    signal?: AbortSignal,
  ): Promise<PlanResult> => inBackground('plan', { scenario, options }, onProgress, signal),
};
