import { workerData } from 'piscina';
import { setLanguage } from '../../model/base/language/language.js';
import { createBatchWorker } from '../../sim/jobs/jobs.js';
import { replyOf, type Reply } from '../../sim/jobs/reply.js';

setLanguage(workerData.language);
const workBatch = createBatchWorker(workerData.job);

export default function answer(items: never[]): Promise<Reply<unknown[]>> {
  return replyOf(() => workBatch(items));
}
