import { proxy, wrap, type Remote } from 'comlink';
import { language, t } from '../../../model/base/language/language.js';
import { openReply, type Reply } from '../../../sim/jobs/reply.js';
import type { Context, REQUESTS } from './requests.js';
import type { Page, Services } from './worker.js';
import InlineWorker from './worker.js?worker&inline';

type Requests = typeof REQUESTS;
type Result<Name extends keyof Requests> = Awaited<ReturnType<Requests[Name]>>;
type Report<Name extends keyof Requests> =
  Parameters<Requests[Name]>[1] extends Context<infer Progress> ? (progress: Progress) => unknown : never;

interface Thread {
  readonly worker: Worker;
  readonly services: Remote<Services>;
}

/** Each holds a model of its own, so memory sets a limit. */
const MOST_POOL_THREADS = 8;

/** A worker that has run before is several times quicker, so one is kept. */
let idle: Thread | undefined;

function newThread(): Thread {
  const worker = new InlineWorker();
  return { worker, services: wrap<Services>(worker) };
}

/** Gives each batch to the first of these workers that is free. */
function sharedAmong(free: Remote<Services>[]): Page['work'] {
  const waiting: ((worker: Remote<Services>) => void)[] = [];
  return (items) =>
    new Promise((resolve, reject) => {
      const workOn = (worker: Remote<Services>): void => {
        const takeNext = (): unknown => (waiting.length > 0 ? waiting.shift()?.(worker) : free.push(worker));
        void worker.work(items).then(resolve, reject).then(takeNext);
      };
      const worker = free.pop();
      if (worker) workOn(worker);
      else waiting.push(workOn);
    });
}

/**
 * Has a request answered off the page's thread. `cancelled` ends its workers, and the promise then rejects with
 * the signal's reason. `enough` ends a search early, with the best plans so far.
 */
export async function inBackground<Name extends keyof Requests>(
  name: Name,
  input: Parameters<Requests[Name]>[0],
  onProgress?: Report<Name>,
  cancelled?: AbortSignal,
  enough?: AbortSignal,
): Promise<Result<Name>> {
  cancelled?.throwIfAborted();
  const threads: Thread[] = [];
  const over = new AbortController();
  const reply = new Promise<Reply<unknown>>((resolve, reject) => {
    const enlist = (thread: Thread): Remote<Services> => {
      threads.push(thread);
      thread.worker.onerror = () =>
        reject(new Error(t`The browser stopped the work. It may be short of memory.`));
      void thread.services.setLanguage(language());
      return thread.services;
    };
    let workInPool: Page['work'];
    const page: Page = {
      report: (progress) => void (over.signal.aborted || onProgress?.(progress as never)),
      openPool(job, size) {
        const pool = Array.from({ length: over.signal.aborted ? 0 : size }, () => enlist(newThread()));
        for (const worker of pool) void worker.takeJob(job);
        workInPool = sharedAmong(pool);
      },
      work: (items) => workInPool(items),
    };
    const leader = enlist(idle ?? newThread());
    idle = undefined;
    cancelled?.addEventListener('abort', () => reject(cancelled.reason));
    enough?.addEventListener('abort', () => void leader.endEarly(), { signal: over.signal });
    // One core is left to the page.
    const cores = Math.max(1, Math.min(MOST_POOL_THREADS, navigator.hardwareConcurrency - 1));
    leader.answer(name, input, proxy(page), cores).then(resolve, reject);
  });
  try {
    const result = openReply(await reply);
    idle ??= threads.shift();
    return result as Result<Name>;
  } finally {
    over.abort();
    for (const { worker } of threads) worker.terminate();
  }
}
