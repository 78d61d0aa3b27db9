import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Notify } from '../../../model/formats/text/source.js';
import { InputError } from '../../../model/base/problems.js';
import type { RunOutcome } from '../../../sim/studies/damage/outcome.js';
import { simulatorVersion } from '../version.js';
import type { Brief, Workforce } from '../workforce.js';
import { connect, type Connection } from './connection.js';
import { answersKey, briefKey, connectedWorkers, KEEP_S, PREFIX, queueName } from './protocol.js';
import type { Answer, RunJob } from './protocol.js';

const ROUND_MS = 1000;
const GIVE_UP_MS = 8000;
/** Redis may have lost a job, as in a restart. To offer one again that it still has does nothing. */
const OFFER_AGAIN_MS = 10_000;
/** Keeps work queued for workers that have yet to join, or that Redis does not show. */
const LEAST_THREADS = { shown: 4, hidden: 64 };

interface AwaitedRun {
  offeredMs: number;
  readonly resolve: (outcome: RunOutcome) => void;
  readonly reject: (error: Error) => void;
}

class RedisWorkforce implements Workforce {
  threads = LEAST_THREADS.shown;
  private readonly study = randomUUID();
  private readonly version = simulatorVersion();
  private readonly awaited = new Map<number, AwaitedRun>();
  private readonly closing = new AbortController();
  private readonly queue: Queue<RunJob>;
  private readonly listener: Redis;
  private failure?: Error;
  private lastNotice = '';

  constructor(
    private readonly connection: Connection,
    private readonly brief: Brief,
    private readonly notify: Notify,
  ) {
    this.queue = new connection.bullmq.Queue<RunJob>(queueName(this.version), {
      connection: connection.redis,
      prefix: PREFIX,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: 100 } },
    });
    this.listener = connection.redis.duplicate();
    // A lost connection is made again. If that takes too long, a command fails.
    this.queue.on('error', () => undefined);
    this.listener.on('error', () => undefined);
    // Redis takes commands in order, so the brief is there before any job.
    this.leaveBrief().catch((error) => this.fail(error));
    this.repeat(() => this.tend().then(() => sleep(ROUND_MS, undefined, { signal: this.closing.signal })));
    this.repeat(() => this.collect());
  }

  work(run: number): Promise<RunOutcome> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      this.awaited.set(run, { offeredMs: performance.now(), resolve, reject });
      this.offer(run).catch((error) => this.fail(error));
    });
  }

  async close(): Promise<void> {
    const { redis } = this.connection;
    this.closing.abort();
    this.listener.disconnect();
    if (!this.failure && redis.status === 'ready') {
      await Promise.allSettled([
        redis.del(briefKey(this.study), answersKey(this.study)),
        ...[...this.awaited.keys()].map((run) => this.queue.remove(this.jobId(run))),
      ]);
    }
    redis.disconnect();
    await this.queue.close().catch(() => undefined);
  }

  private jobId(run: number): string {
    return `${this.study}-${run}`;
  }

  private async offer(run: number): Promise<void> {
    await this.queue.add('run', { study: this.study, run }, { jobId: this.jobId(run) });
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
    this.failure ??= new InputError(`Redis at ${address} has failed: ${explain(error)}.`);
    for (const { reject } of this.awaited.values()) reject(this.failure);
  }

  private async leaveBrief(): Promise<void> {
    await this.connection.redis.set(briefKey(this.study), JSON.stringify(this.brief), 'EX', KEEP_S);
  }

  private async tend(): Promise<void> {
    if (!(await this.connection.redis.expire(briefKey(this.study), KEEP_S))) await this.leaveBrief();
    for (const [run, awaited] of this.awaited) {
      if (performance.now() - awaited.offeredMs < OFFER_AGAIN_MS) continue;
      awaited.offeredMs = performance.now();
      await this.offer(run);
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
        `Workers of version ${[...others].join(', ')} get no runs, since this is ${this.version}.`,
      own.length === 0 &&
        `No worker is connected to ${this.connection.address}. Waiting for one: start \`humpyard worker --redis URL\`.`,
    ]
      .filter(Boolean)
      .join('\n');
    if (notice && notice !== this.lastNotice) this.notify(notice);
    this.lastNotice = notice;
  }

  /** An answer is deleted only once it is here, so a broken connection loses none. */
  private async collect(): Promise<void> {
    const key = answersKey(this.study);
    const entries = (await this.listener.xread('BLOCK', ROUND_MS, 'STREAMS', key, 0))?.[0][1] ?? [];
    for (const [, [, json]] of entries) {
      const answer: Answer = JSON.parse(json);
      const awaited = this.awaited.get(answer.run);
      this.awaited.delete(answer.run);
      if ('outcome' in answer) awaited?.resolve(answer.outcome);
      else awaited?.reject(new Error(`A worker failed: ${answer.fault}`));
    }
    if (entries.length > 0) await this.listener.xdel(key, ...entries.map(([id]) => id));
  }
}

/** Has the runs worked by the `humpyard worker` processes that are connected to a Redis. */
export async function onRedis(url: string, brief: Brief, notify: Notify): Promise<Workforce> {
  return new RedisWorkforce(await connect(url, { commandTimeout: GIVE_UP_MS }), brief, notify);
}
