import type { RunOutcome } from '../studies/damage/outcome.js';
import type { StudyResult } from '../studies/damage/result.js';
import { StudyTally } from '../studies/damage/summary.js';
import type { Job } from './jobs.js';
import { longWork, type LongWork } from './long-work.js';
import type { OpenPool, Pool } from './pool.js';

/** Enough that no thread waits for a slow run before its own, and few enough that a stop loses little. */
const RUNS_AHEAD_A_THREAD = 4;

/** Where finished runs are kept, so that a stopped study can go on. */
export interface RunStore {
  /** The first runs, in order. */
  read(most: number): AsyncIterable<RunOutcome>;
  add(outcome: RunOutcome): void;
}

/** The outcomes of the runs from `first` up to `end`, in order. Only a few are held at a time. */
export async function* outcomesInOrder(
  pool: Pool<'study'>,
  first: number,
  end: number,
): AsyncGenerator<RunOutcome> {
  const ahead: Promise<RunOutcome[]>[] = [];
  for (let run = first; run < end; run++) {
    while (run + ahead.length < end && ahead.length < RUNS_AHEAD_A_THREAD * pool.threads) {
      const answers = pool.work([run + ahead.length]);
      // A failure is thrown when its turn comes.
      answers.catch(() => undefined);
      ahead.push(answers);
    }
    // Through JSON, so that an outcome is the same from a thread, from Redis and from the disk, down to a -0.
    yield* JSON.parse(JSON.stringify(await ahead.shift()));
  }
}

/** Works the runs that the store lacks, and sums up all of them in order. Its progress is the number finished. */
export function studying(
  { scenario, setting }: Omit<Job<'study'>, 'name'>,
  runs: number,
  openPool: OpenPool<'study'>,
  store?: RunStore,
): LongWork<number, StudyResult> {
  return longWork(openPool, async (open, report) => {
    const tally = new StudyTally(setting);
    let done = 0;
    const count = (outcome: RunOutcome): void => {
      tally.add(done, outcome);
      report(++done);
    };
    for await (const outcome of store?.read(runs) ?? []) count(outcome);
    if (done === runs) return tally.read();

    const pool = open({ name: 'study', scenario, setting }, runs - done);
    for await (const outcome of outcomesInOrder(pool, done, runs)) {
      store?.add(outcome);
      count(outcome);
    }
    return tally.read();
  });
}
