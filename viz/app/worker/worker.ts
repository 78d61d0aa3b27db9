import { expose } from 'comlink';
import { setLanguage } from '../../../model/base/language/language.js';
import { createBatchWorker, type Job } from '../../../sim/jobs/jobs.js';
import { openReply, replyOf, type Reply } from '../../../sim/jobs/reply.js';
import { REQUESTS, type Context } from './requests.js';

/** What the page does for the worker that has its request. It holds the pool's workers, so that it can end them. */
export interface Page {
  report(progress: unknown): void;
  openPool(job: Job, threads: number): void;
  work(items: readonly unknown[]): Promise<Reply<unknown[]>>;
}

let enough: AbortController;
let workBatch: (items: never[]) => unknown[];

const services = {
  setLanguage,

  // As the worker that has a request
  answer(name: keyof typeof REQUESTS, input: unknown, page: Page, cores: number): Promise<Reply<unknown>> {
    enough = new AbortController();
    const context: Context<unknown> = {
      report: (progress) => page.report(progress),
      enough: enough.signal,
      openPool(job, mostThreads = Infinity) {
        const threads = Math.min(cores, mostThreads);
        page.openPool(job, threads);
        // The page ends the pool's workers when the request ends.
        return { threads, work: async (items) => openReply(await page.work(items)) as never, close() {} };
      },
    };
    return replyOf<unknown>(() => REQUESTS[name](input as never, context));
  },
  endEarly: (): void => enough.abort(),

  // As one of a pool
  takeJob: (job: Job): void => void (workBatch = createBatchWorker(job)),
  work: (items: readonly unknown[]): Promise<Reply<unknown[]>> => replyOf(() => workBatch(items as never[])),
};

export type Services = typeof services;

expose(services);
