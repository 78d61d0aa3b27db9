import { firstValueFrom, from, takeUntil } from 'rxjs';
import { studyOf } from '../../model/scenario/schema/study.js';
import type { RunOutcome } from '../studies/damage/outcome.js';
import type { StudyResult } from '../studies/damage/result.js';
import { StudyTally } from '../studies/damage/summary.js';
import type { Job } from './jobs.js';
import { longWork, whenAborted, type LongWork } from './long-work.js';
import { Pace } from './pace.js';
import type { OpenPool, Pool } from './pool.js';

/** Enough that no thread waits for a slow run before its own, and few enough that a stop loses little. */
const RUNS_AHEAD_A_THREAD = 4;

/** Where finished runs are kept, so that a stopped study can go on. */
export interface RunStore {
  /** The first runs, in order. */
  read(most: number): AsyncIterable<RunOutcome>;
  add(outcome: RunOutcome): void;
}

export interface StudyProgress {
  readonly done: number;
  /** Undefined while it is too early to tell. */
  readonly secondsLeft?: number;
}

/** The outcomes of the runs from `first` up to `end`, in order, until there is `enough`. Only a few are held at a time. */
export async function* outcomesInOrder(
  pool: Pool<'study'>,
  first: number,
  end: number,
  enough?: AbortSignal,
): AsyncGenerator<RunOutcome> {
  const ahead: Promise<RunOutcome[]>[] = [];
  for (let run = first; run < end; run++) {
    while (run + ahead.length < end && ahead.length < RUNS_AHEAD_A_THREAD * pool.threads) {
      const answers = pool.work([run + ahead.length]);
      // A failure is thrown when its turn comes.
      answers.catch(() => undefined);
      ahead.push(answers);
    }
    const next = from(ahead.splice(0, 1)[0]).pipe(takeUntil(whenAborted(enough)));
    const outcomes = await firstValueFrom(next, { defaultValue: undefined });
    if (!outcomes) return;
    // Through JSON, so that an outcome is the same from a thread, from Redis and from the disk, down to a -0.
    yield* JSON.parse(JSON.stringify(outcomes));
  }
}

/**
 * Works the runs that the store lacks, and sums up all of them in order. `enough` ends it at once with the runs so
 * far. Those are always the first ones, since the quickest to finish would be the least damaged. If there are none,
 * it fails with the signal's reason.
 */
export function studying(
  { scenario, setting }: Omit<Job<'study'>, 'name'>,
  runs: number,
  openPool: OpenPool<'study'>,
  { store, enough }: { readonly store?: RunStore; readonly enough?: AbortSignal } = {},
): LongWork<StudyProgress, StudyResult> {
  return longWork(openPool, async (open, report) => {
    const tally = new StudyTally(setting);
    let done = 0;
    for await (const outcome of store?.read(runs) ?? []) {
      tally.add(done++, outcome);
      report({ done });
      if (enough?.aborted) break;
    }
    if (done < runs && !enough?.aborted) {
      const slowRuns = setting.cases.some(({ replan }) => replan) ? studyOf(scenario).replanning.runs : 0;
      const pool = open({ name: 'study', scenario, setting }, runs - done);
      const pace = new Pace(runs, slowRuns, done + pool.threads);
      for await (const outcome of outcomesInOrder(pool, done, runs, enough)) {
        store?.add(outcome);
        tally.add(done++, outcome);
        report({ done, secondsLeft: pace.secondsLeft(done, performance.now()) });
      }
    }
    if (done === 0) throw enough?.reason;
    return { ...tally.read(), ...(done < runs && { runsAsked: runs }) };
  });
}
