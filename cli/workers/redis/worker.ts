import { availableParallelism } from 'node:os';
import { t } from '../../../model/base/language/language.js';
import type { Notify } from '../../../model/formats/text/source.js';
import type { Pool } from '../../../sim/jobs/pool.js';
import { replyOf } from '../../../sim/jobs/reply.js';
import type { RunOutcome } from '../../../sim/studies/damage/outcome.js';
import { onThreads } from '../threads.js';
import { simulatorVersion } from '../version.js';
import { connect } from './connection.js';
import {
  announce,
  answersKey,
  jobKey,
  KEEP_S,
  PREFIX,
  queueName,
  type Batch,
  type BatchAnswer,
} from './protocol.js';

/** The runs are on other threads, so this one is free to renew a short lock however long a run takes. */
const TAKEOVER = { lockDuration: 3000, lockRenewTime: 750, stalledInterval: 1000, maxStalledCount: 1000 };
const IDLE_MS = 5000;

interface RedisWorker {
  readonly address: string;
  readonly version: string;
  readonly threads: number;
  /** Finishes the runs in hand, and gives how many were worked in all. */
  readonly stop: () => Promise<number>;
}

/** The threads that hold one study's scenario. Undefined if the study has ended. */
interface LocalPool {
  readonly opened: Promise<Pool<'study'> | undefined>;
  batchesInHand: number;
  idle?: NodeJS.Timeout;
}

/** Works the runs of any study of this version that is queued in a Redis. */
export async function startWorker(
  url: string,
  notify: Notify,
  threads = availableParallelism(),
): Promise<RedisWorker> {
  const { redis, bullmq, address } = await connect(url);
  const version = simulatorVersion();
  const pools = new Map<string, LocalPool>();
  let worked = 0;

  const open = async (id: string): LocalPool['opened'] => {
    const job = await redis.get(jobKey(id));
    return job ? onThreads(threads)<'study'>(JSON.parse(job)) : undefined;
  };
  const close = async (id: string): Promise<void> => {
    const local = pools.get(id);
    pools.delete(id);
    clearTimeout(local?.idle);
    await local?.opened.then((pool) => pool?.close()).catch(() => undefined);
  };
  const work = async ({ pool: id, runs }: Batch): Promise<RunOutcome[]> => {
    const local = pools.get(id) ?? { opened: open(id), batchesInHand: 0 };
    pools.set(id, local);
    clearTimeout(local.idle);
    local.batchesInHand++;
    try {
      return (await (await local.opened)?.work(runs)) ?? [];
    } finally {
      if (--local.batchesInHand === 0) local.idle = setTimeout(() => void close(id), IDLE_MS);
    }
  };
  const answer = async ({ data: batch }: { data: Batch }): Promise<void> => {
    const isWanted = (): Promise<number> => redis.exists(jobKey(batch.pool));
    if (!(await isWanted())) return;
    const reply = await replyOf(() => work(batch));
    if (('value' in reply && reply.value.length === 0) || !(await isWanted())) return;
    const key = answersKey(batch.pool);
    const json = JSON.stringify({ number: batch.number, reply } satisfies BatchAnswer);
    await redis.multi().xadd(key, '*', 'answer', json).expire(key, KEEP_S).exec();
    worked += batch.runs.length;
  };

  const worker = new bullmq.Worker<Batch>(queueName(version), answer, {
    connection: redis,
    prefix: PREFIX,
    concurrency: threads,
    runRetryDelay: 1000,
    ...TAKEOVER,
  });
  // A lost connection is told of once, below. The batch of a lost lock goes to another worker.
  worker.on('error', () => undefined);
  // Where Redis refuses the name, the worker is only not counted.
  const sayWho = (): Promise<void> => announce(redis, { version, threads }).catch(() => undefined);
  const tellOfLoss = (): void => notify(t`Lost Redis at ${address}. Trying again until it is back.`);
  redis.once('reconnecting', tellOfLoss).on('ready', () => {
    notify(t`Redis at ${address} is back.`);
    redis.once('reconnecting', tellOfLoss);
    void sayWho();
  });
  await sayWho();

  const stop = async (): Promise<number> => {
    await worker.close(redis.status !== 'ready');
    redis.disconnect();
    await Promise.all([...pools.keys()].map(close));
    return worked;
  };
  return { address, version, threads, stop };
}
