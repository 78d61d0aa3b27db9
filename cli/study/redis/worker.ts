import { availableParallelism } from 'node:os';
import type { Notify } from '../../../model/formats/text/source.js';
import { simulatorVersion } from '../version.js';
import { onThreads, type Workforce } from '../workforce.js';
import { connect } from './connection.js';
import { announce, answersKey, briefKey, KEEP_S, PREFIX, queueName } from './protocol.js';
import type { Answer, RunJob } from './protocol.js';

/** The runs are on other threads, so this one is free to renew a short lock however long a run takes. */
const TAKEOVER = { lockDuration: 3000, lockRenewTime: 750, stalledInterval: 1000, maxStalledCount: 1000 };
const IDLE_MS = 5000;

export interface RedisWorker {
  readonly address: string;
  readonly version: string;
  readonly threads: number;
  /** Finishes the runs in hand, and gives how many were worked in all. */
  readonly stop: () => Promise<number>;
}

/** The threads that hold one study's scenario. */
interface Gang {
  readonly workforce: Promise<Workforce | undefined>;
  runsInHand: number;
  idle?: NodeJS.Timeout;
}

/** Works the runs of any study of this version that is queued in a Redis. */
export async function startWorker(
  url: string,
  notify: Notify,
  threads = availableParallelism(),
): Promise<RedisWorker> {
  const { redis, bullmq, address } = await connect(url, {});
  const version = simulatorVersion();
  const gangs = new Map<string, Gang>();
  let worked = 0;

  const hire = async (study: string): Promise<Workforce | undefined> => {
    const brief = await redis.get(briefKey(study));
    return brief ? onThreads(JSON.parse(brief), threads) : undefined;
  };
  const dismiss = async (study: string): Promise<void> => {
    const gang = gangs.get(study);
    gangs.delete(study);
    clearTimeout(gang?.idle);
    await gang?.workforce.then((workforce) => workforce?.close()).catch(() => undefined);
  };
  const answerFor = async ({ study, run }: RunJob): Promise<Answer | undefined> => {
    const gang = gangs.get(study) ?? { workforce: hire(study), runsInHand: 0 };
    gangs.set(study, gang);
    clearTimeout(gang.idle);
    gang.runsInHand++;
    try {
      const outcome = await (await gang.workforce)?.work(run);
      return outcome && { run, outcome };
    } catch (error) {
      return { run, fault: String((error as Error).stack ?? error) };
    } finally {
      if (--gang.runsInHand === 0) gang.idle = setTimeout(() => void dismiss(study), IDLE_MS);
    }
  };
  const workJob = async ({ data }: { data: RunJob }): Promise<void> => {
    const isWanted = (): Promise<number> => redis.exists(briefKey(data.study));
    const answer = (await isWanted()) && (await answerFor(data));
    if (!answer || !(await isWanted())) return;
    const key = answersKey(data.study);
    await redis.multi().xadd(key, '*', 'answer', JSON.stringify(answer)).expire(key, KEEP_S).exec();
    worked++;
  };

  const worker = new bullmq.Worker<RunJob>(queueName(version), workJob, {
    connection: redis,
    prefix: PREFIX,
    concurrency: threads,
    runRetryDelay: 1000,
    ...TAKEOVER,
  });
  // A lost connection is told of once, below. The job of a lost lock goes to another worker.
  worker.on('error', () => undefined);
  // Where Redis refuses the name, the worker is only not counted.
  const sayWho = (): Promise<void> => announce(redis, { version, threads }).catch(() => undefined);
  const tellOfLoss = (): void => notify(`Lost Redis at ${address}. Trying again until it is back.`);
  redis.once('reconnecting', tellOfLoss).on('ready', () => {
    notify(`Redis at ${address} is back.`);
    redis.once('reconnecting', tellOfLoss);
    void sayWho();
  });
  await sayWho();

  const stop = async (): Promise<number> => {
    await worker.close(redis.status !== 'ready');
    redis.disconnect();
    await Promise.all([...gangs.keys()].map(dismiss));
    return worked;
  };
  return { address, version, threads, stop };
}
