import { nextTurn } from '../search/next-turn.js';
import { createBatchWorker, type Answer, type Item, type Job, type JobName } from './jobs.js';

/** Threads that have all been given one job. */
export interface Pool<Name extends JobName> {
  /** How many batches it can work at once just now. */
  readonly threads: number;
  /** Works one batch, as soon as a thread is free. */
  work(items: readonly Item<Name>[]): Promise<Answer<Name>[]>;
  /** Drops the work in hand. */
  close(): void;
}

/** Where a job is done. `mostThreads` is as many as it could keep busy. */
export type OpenPool<Name extends JobName> = (job: Job<Name>, mostThreads?: number) => Pool<Name>;

/** A place where any of the jobs can be done. */
export type OpenAnyPool = <Name extends JobName>(job: Job<Name>, mostThreads?: number) => Pool<Name>;

/** For a setting that holds a function, which cannot be sent to another thread. */
export function onCallingThread<Name extends JobName>(job: Job<Name>): Pool<Name> {
  const workBatch = createBatchWorker(job);
  const closing = new AbortController();
  let previous: Promise<unknown> = Promise.resolve();
  return {
    threads: 1,
    work(items) {
      // The event loop turns between batches, so that progress is shown and a cancellation is heard.
      const answers = previous.then(nextTurn).then(() => {
        closing.signal.throwIfAborted();
        return workBatch(items);
      });
      previous = answers;
      return answers;
    },
    close: () => closing.abort(),
  };
}

/** Each batch takes a share of what is left, so the last are small and the threads finish together. */
export function shrinkingBatches<Each>(
  items: readonly Each[],
  threads: number,
  largest = Infinity,
): Each[][] {
  const rest = [...items];
  const batches: Each[][] = [];
  while (rest.length > 0)
    batches.push(rest.splice(0, Math.min(largest, Math.ceil(rest.length / (2 * threads - 1)))));
  return batches;
}
