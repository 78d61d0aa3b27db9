import { availableParallelism } from 'node:os';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import type { RunOutcome } from '../../sim/studies/damage/outcome.js';
import type { StudySetting } from '../../sim/studies/damage/setting.js';
import { openPool } from '../workers/pool.js';

/** All that a worker needs to work any run of a study. */
export interface Brief {
  readonly scenario: Scenario;
  readonly setting: StudySetting;
}

export interface Workforce {
  /** How many runs it can work at once just now. */
  readonly threads: number;
  work(run: number): Promise<RunOutcome>;
  close(): Promise<void>;
}

/** Enough that no thread waits for a slow run before its own, and few enough that a stop loses little. */
const RUNS_AHEAD_A_THREAD = 4;

export function onThreads(brief: Brief, threads = availableParallelism()): Workforce {
  const pool = openPool('study', { ...brief, workers: threads });
  return {
    threads,
    // Through JSON, so that an outcome is the same as one from Redis or from the disk, down to a -0.
    work: async (run) => JSON.parse(JSON.stringify((await pool.map([run]))[0])),
    close: pool.close,
  };
}

function unlessAborted<Result>(work: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** The outcomes of the runs from `first` up to `end`, in order. Only a few are held at a time. */
export async function* outcomesInOrder(
  workforce: Workforce,
  { first, end, signal }: { first: number; end: number; signal?: AbortSignal },
): AsyncGenerator<RunOutcome> {
  const ahead: Promise<RunOutcome>[] = [];
  for (let run = first; run < end; run++) {
    while (run + ahead.length < end && ahead.length < RUNS_AHEAD_A_THREAD * workforce.threads) {
      const outcome = workforce.work(run + ahead.length);
      // A failure is thrown when its turn comes.
      outcome.catch(() => undefined);
      ahead.push(outcome);
    }
    yield await unlessAborted(ahead.splice(0, 1)[0], signal);
  }
}
