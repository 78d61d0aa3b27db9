import type { YardModel } from '../../model/scenario/model.js';
import type { Replicate } from '../../sim/studies/validation/study.js';
import { openPool } from './pool.js';

/** Small enough for progress to show. */
const DAYS_A_BATCH = 5;

/** Works disturbed days on worker threads. `onDays` hears how many are done so far. */
export function onWorkers(
  { scenario }: YardModel,
  workers?: number,
  onDays?: (done: number) => void,
): Replicate {
  return async (setting, runs) => {
    let done = 0;
    const pool = openPool('replicate', {
      scenario,
      setting,
      workers: workers && Math.min(workers, runs.length),
      largestBatch: DAYS_A_BATCH,
      onBatch: (days) => onDays?.((done += days)),
    });
    try {
      return await pool.map(runs);
    } finally {
      await pool.close();
    }
  };
}
