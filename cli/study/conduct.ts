import { availableParallelism } from 'node:os';
import type { Notify } from '../../model/formats/text/source.js';
import type { RunOutcome } from '../../sim/studies/damage/outcome.js';
import type { StudyResult } from '../../sim/studies/damage/result.js';
import { StudyTally } from '../../sim/studies/damage/summary.js';
import type { StudyFolder } from './folder.js';
import { onRedis } from './redis/workforce.js';
import { onThreads, outcomesInOrder, type Brief } from './workforce.js';

export const DEFAULT_STUDY_RUNS = 100;
export const MAX_STUDY_RUNS = 1_000_000;

export interface Conduct {
  readonly runs: number;
  readonly workers?: number;
  readonly redis?: string;
  readonly folder?: StudyFolder;
  readonly signal?: AbortSignal;
  readonly notify: Notify;
  /** Hears how many runs are finished. */
  readonly onProgress?: (runs: number) => void;
}

/** Works the runs that the folder lacks, and sums up all of them in order. */
export async function conductStudy(brief: Brief, conduct: Conduct): Promise<StudyResult> {
  const { runs, workers = availableParallelism(), redis, folder, signal, notify } = conduct;
  const tally = new StudyTally(brief.setting);
  let done = 0;
  const count = async (outcome: RunOutcome): Promise<void> => {
    tally.add(done++, outcome);
    await folder?.addRows(outcome);
    conduct.onProgress?.(done);
  };

  for await (const outcome of folder?.journal.read(runs) ?? []) await count(outcome);
  if (done > 0) notify(`${done} of ${runs} runs are already finished, and are not done again`);
  if (done === runs) return tally.read();

  signal?.throwIfAborted();
  const workforce =
    redis === undefined
      ? onThreads(brief, Math.min(workers, runs - done))
      : await onRedis(redis, brief, notify);
  try {
    for await (const outcome of outcomesInOrder(workforce, { first: done, end: runs, signal })) {
      await folder?.journal.append(done, outcome);
      await count(outcome);
    }
  } finally {
    await workforce.close();
  }
  return tally.read();
}
