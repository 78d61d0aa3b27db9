import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { language } from '../../model/base/language/language.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import type { JOBS } from './jobs.js';

const FROM_SOURCE = import.meta.url.endsWith('.ts');
export const WORKER_URL = new URL(FROM_SOURCE ? 'worker.ts' : 'worker.js', import.meta.url);

type Jobs = typeof JOBS;
type Item<Job extends keyof Jobs> = Parameters<ReturnType<Jobs[Job]>>[0];
type Answer<Job extends keyof Jobs> = ReturnType<ReturnType<Jobs[Job]>>;

export interface PoolOptions<Job extends keyof Jobs> {
  readonly scenario: Scenario;
  readonly setting?: Parameters<Jobs[Job]>[1];
  /** Default: one for each core. */
  readonly workers?: number;
  readonly largestBatch?: number;
  /** Hears how many more items are done. */
  readonly onBatch?: (items: number) => void;
}

export interface Pool<Job extends keyof Jobs> {
  /** The answers are in the order of the items, however many workers there are. */
  readonly map: (items: readonly Item<Job>[]) => Promise<Answer<Job>[]>;
  readonly close: () => Promise<void>;
}

/** Each batch takes a share of what is left, so the last are small and the workers finish together. */
function shrinkingBatches<Each>(items: readonly Each[], workers: number, largest: number): Each[][] {
  const rest = [...items];
  const batches: Each[][] = [];
  while (rest.length > 0)
    batches.push(rest.splice(0, Math.min(largest, Math.ceil(rest.length / (2 * workers - 1)))));
  return batches;
}

export function openPool<Job extends keyof Jobs>(job: Job, options: PoolOptions<Job>): Pool<Job> {
  const { scenario, setting, workers = availableParallelism(), largestBatch = Infinity, onBatch } = options;
  const pool = new Piscina<Item<Job>[], Answer<Job>[]>({
    filename: WORKER_URL.href,
    execArgv: FROM_SOURCE ? ['--import', 'tsx'] : [],
    workerData: { job, scenario, setting, language: language() },
    minThreads: workers,
    maxThreads: workers,
  });
  const work = async (batch: Item<Job>[]): Promise<Answer<Job>[]> => {
    const answers = await pool.run(batch);
    onBatch?.(batch.length);
    return answers;
  };
  return {
    map: async (items) =>
      (await Promise.all(shrinkingBatches(items, workers, largestBatch).map(work))).flat(),
    close: () => pool.destroy(),
  };
}
