import { defer, fromEvent, NEVER, Observable, of, takeUntil } from 'rxjs';
import type { JobName } from './jobs.js';
import type { OpenPool } from './pool.js';

/** Tells of its progress, and ends with its result. Subscribing starts it, and unsubscribing cancels it. */
export type LongWork<Progress, Result> = Observable<
  { readonly progress: Progress } | { readonly result: Result }
>;

/** The pools that `drive` opens are closed however the work ends. Once it is cancelled, `open` and `report` throw. */
export function longWork<Name extends JobName, Progress, Result>(
  openPool: OpenPool<Name>,
  drive: (open: OpenPool<Name>, report: (progress: Progress) => void) => Promise<Result>,
): LongWork<Progress, Result> {
  return new Observable((subscriber) => {
    const throwIfCancelled = (): void => {
      if (subscriber.closed) throw new Error('The work was cancelled');
    };
    const open: OpenPool<Name> = (job, mostThreads) => {
      throwIfCancelled();
      const pool = openPool(job, mostThreads);
      subscriber.add(() => pool.close());
      return pool;
    };
    const report = (progress: Progress): void => {
      subscriber.next({ progress });
      throwIfCancelled();
    };
    drive(open, report).then(
      (result) => {
        subscriber.next({ result });
        subscriber.complete();
      },
      (error: unknown) => subscriber.error(error),
    );
  });
}

/** Emits when the signal aborts, or at once if it has. */
export function whenAborted(signal: AbortSignal | undefined): Observable<unknown> {
  return signal ? defer(() => (signal.aborted ? of(true) : fromEvent(signal, 'abort'))) : NEVER;
}

/** Does the work. If `signal` cancels it, the promise rejects with the signal's reason. */
export async function awaitResult<Progress, Result>(
  work: LongWork<Progress, Result>,
  onProgress?: (progress: Progress) => unknown,
  signal?: AbortSignal,
): Promise<Result> {
  let last: { readonly result: Result } | undefined;
  await work.pipe(takeUntil(whenAborted(signal))).forEach((update) => {
    if ('result' in update) last = update;
    else onProgress?.(update.progress);
  });
  if (!last) throw signal?.reason;
  return last.result;
}
