import type { YardModel } from '../../model/scenario/model.js';
import { validate } from '../studies/validation/study.js';
import { longWork, type LongWork } from './long-work.js';
import { shrinkingBatches, type OpenPool } from './pool.js';

/** Small enough for progress to show. */
const DAYS_A_BATCH = 5;

/** Its progress is the number of disturbed days that are done. */
export function validating(
  model: YardModel,
  request: Parameters<typeof validate>[1],
  openPool: OpenPool<'validate'>,
): LongWork<number, Awaited<ReturnType<typeof validate>>> {
  return longWork(openPool, (open, report) =>
    validate(model, request, async (setting, days) => {
      const pool = open({ name: 'validate', scenario: model.scenario, setting }, days.length);
      let done = 0;
      const batches = shrinkingBatches(days, pool.threads, DAYS_A_BATCH).map(async (batch) => {
        const outcomes = await pool.work(batch);
        report((done += batch.length));
        return outcomes;
      });
      return (await Promise.all(batches)).flat();
    }),
  );
}
