import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { t } from '../../../model/base/language/language.js';
import { InputError } from '../../../model/base/problems.js';
import type { Notify } from '../../../model/formats/text/source.js';
import type { Job } from '../../../sim/jobs/jobs.js';
import type { OpenPool, Pool } from '../../../sim/jobs/pool.js';
import { openReply } from '../../../sim/jobs/reply.js';
import type { RunOutcome } from '../../../sim/studies/damage/outcome.js';
import { simulatorVersion } from '../version.js';
import { connect, type Connection } from './connection.js';
import {
  answersKey,
  connectedWorkers,
  jobKey,
  KEEP_S,
  PREFIX,
  queueName,
  type Batch,
  type BatchAnswer,
} from './protocol.js';

const ROUND_MS = 1000;
const GIVE_UP_MS = 8000;
const TIDY_UP_MS = 2000;
/** Redis may have lost a batch, as in a restart. To offer one again that it still has does nothing. */
const OFFER_AGAIN_MS = 10_000;
/** Keeps work queued for workers that have yet to join, or that Redis does not show. */
const LEAST_THREADS = { shown: 4, hidden: 64 };

interface AwaitedBatch {
  readonly runs: readonly number[];
  offeredMs: number;
  readonly resolve: (reply: BatchAnswer['reply']) => void;
  readonly reject: (error: Error) => void;
}

class RedisPool implements Pool<'study'> {
  threads = LEAST_THREADS.shown;
  private readonly id = randomUUID();
  private readonly version = simulatorVersion();
  private readonly awaited = new Map<number, AwaitedBatch>();
  private readonly closing = new AbortController();
  private readonly queue: Queue<Batch>;
  private readonly listener: Redis;
  private batches = 0;
  private failure?: Error;
  private lastNotice = '';

  constructor(
    private readonly connection: Connection,
    private readonly job: Job<'study'>,
    private readonly notify: Notify,
  ) {
    this.queue = new connection.bullmq.Queue<Batch>(queueName(this.version), {
      connection: connection.redis,
      prefix: PREFIX,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: 100 } },
    });
    // Only the listener has a time limit. It hears from Redis every round, however long the scenario takes to upload.
    this.listener = connection.redis.duplicate({ commandTimeout: GIVE_UP_MS });
    // A lost connection is made again. If that takes too long, the listener's command fails.
    this.queue.on('error', () => undefined);
    this.listener.on('error', () => undefined);
    // Redis takes commands in order, so the job is there before any batch.
    this.uploadJob().catch((error) => this.fail(error));
    this.repeat(() => this.tend().then(() => sleep(ROUND_MS, undefined, { signal: this.closing.signal })));
    this.repeat(() => this.collect());
  }

  work(runs: readonly number[]): Promise<RunOutcome[]> {
    return new Promise<BatchAnswer['reply']>((resolve, reject) => {
      if (this.failure) throw this.failure;
      const number = this.batches++;
      this.awaited.set(number, { runs, offeredMs: performance.now(), resolve, reject });
      this.offer(number, runs).catch((error) => this.fail(error));
    }).then(openReply);
  }

  close(): void {
    this.closing.abort();
    this.listener.disconnect();
    void this.tidyUp();
  }

  private async tidyUp(): Promise<void> {
    const { redis } = this.connection;
    if (!this.failure && redis.status === 'ready') {
      const removed = Promise.allSettled([
        redis.del(jobKey(this.id), answersKey(this.id)),
        ...[...this.awaited.keys()].map((number) => this.queue.remove(this.queueId(number))),
      ]);
      await Promise.race([removed, sleep(TIDY_UP_MS, undefined, { ref: false })]);
    }
    redis.disconnect();
    await this.queue.close().catch(() => undefined);
  }

  private queueId(number: number): string {
    return `${this.id}-${number}`;
  }

  private async offer(number: number, runs: readonly number[]): Promise<void> {
    await this.queue.add('batch', { pool: this.id, number, runs }, { jobId: this.queueId(number) });
  }

  private repeat(step: () => Promise<void>): void {
    const loop = async (): Promise<void> => {
      while (!this.closing.signal.aborted) await step();
    };
    loop().catch((error) => this.fail(error));
  }

  private fail(error: Error): void {
    if (this.closing.signal.aborted) return;
    const { address, explain } = this.connection;
    this.failure ??= new InputError(t`Redis at ${address} has failed: ${explain(error)}.`);
    for (const { reject } of this.awaited.values()) reject(this.failure);
  }

  private async uploadJob(): Promise<void> {
    await this.connection.redis.set(jobKey(this.id), JSON.stringify(this.job), 'EX', KEEP_S);
  }

  private async tend(): Promise<void> {
    const isThere = await this.connection.redis.expire(jobKey(this.id), KEEP_S);
    if (this.closing.signal.aborted) return;
    if (!isThere) await this.uploadJob();
    for (const [number, awaited] of this.awaited) {
      if (performance.now() - awaited.offeredMs < OFFER_AGAIN_MS) continue;
      awaited.offeredMs = performance.now();
      await this.offer(number, awaited.runs);
    }
    await this.countWorkers();
  }

  private async countWorkers(): Promise<void> {
    const workers = await connectedWorkers(this.connection.redis);
    if (!workers) return void (this.threads = LEAST_THREADS.hidden);
    const own = workers.filter(({ version }) => version === this.version);
    const others = new Set(workers.map(({ version }) => version).filter((each) => each !== this.version));
    const threads = own.reduce((sum, worker) => sum + worker.threads, 0);
    this.threads = Math.max(LEAST_THREADS.shown, threads);
    const notice = [
      others.size > 0 &&
        t`Workers of version ${[...others].join(', ')} get no runs, since this is ${this.version}.`,
      own.length === 0 &&
        t`No worker is connected to ${this.connection.address}. Waiting for one: start \`humpyard worker --redis URL\`.`,
    ]
      .filter(Boolean)
      .join('\n');
    if (notice && notice !== this.lastNotice) this.notify(notice);
    this.lastNotice = notice;
  }

  /** An answer is deleted only once it is here, so a broken connection loses none. */
  private async collect(): Promise<void> {
    const key = answersKey(this.id);
    const entries = (await this.listener.xread('BLOCK', ROUND_MS, 'STREAMS', key, 0))?.[0][1] ?? [];
    for (const [, [, json]] of entries) {
      const { number, reply }: BatchAnswer = JSON.parse(json);
      this.awaited.get(number)?.resolve(reply);
      this.awaited.delete(number);
    }
    if (entries.length > 0) await this.listener.xdel(key, ...entries.map(([id]) => id));
  }
}

/** Has the runs worked by the `humpyard worker` processes that are connected to a Redis. */
export function onRedis(url: string, notify: Notify): OpenPool<'study'> {
  return (job) => {
    let pool: RedisPool | undefined;
    const connected = connect(url).then((connection) => (pool = new RedisPool(connection, job, notify)));
    return {
      get threads() {
        return pool?.threads ?? LEAST_THREADS.shown;
      },
      work: async (runs) => (await connected).work(runs),
      // A failure to connect has gone to whoever asked for work.
      close: () =>
        void connected.then(
          (opened) => opened.close(),
          () => undefined,
        ),
    };
  };
}
