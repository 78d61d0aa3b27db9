import { deserialize } from 'node:v8';
import { setLanguage } from '../../model/base/language/language.js';
import { createBatchWorker } from '../../sim/jobs/jobs.js';
import { replyOf, type Reply } from '../../sim/jobs/reply.js';
import type { Batch, Briefing } from './threads.js';

let workBatch: ((items: never[]) => unknown[]) | undefined;

function takeUp(briefing: Uint8Array): NonNullable<typeof workBatch> {
  const { job, language }: Briefing = deserialize(briefing);
  setLanguage(language);
  return createBatchWorker(job);
}

export default function answer({ briefing, items }: Batch): Promise<Reply<unknown[]>> {
  return replyOf(() => (workBatch ??= takeUp(briefing))(items as never[]));
}
