import type { Redis } from 'ioredis';
import type { Reply } from '../../../sim/jobs/reply.js';
import type { RunOutcome } from '../../../sim/studies/damage/outcome.js';

// A pool leaves its job under one key, and queues each batch. Workers answer in the pool's stream.

export const PREFIX = 'humpyard';

/** The keys of a study lapse this long after it was killed. */
export const KEEP_S = 60;

export interface Batch {
  /** The pool's id. */
  readonly pool: string;
  readonly number: number;
  readonly runs: readonly number[];
}

export interface BatchAnswer {
  readonly number: number;
  readonly reply: Reply<RunOutcome[]>;
}

interface WorkerCard {
  readonly version: string;
  readonly threads: number;
}

/** Each version has a queue of its own, so no other version can take its batches. */
export const queueName = (version: string): string => `runs-${version}`;
export const jobKey = (pool: string): string => `${PREFIX}:job:${pool}`;
export const answersKey = (pool: string): string => `${PREFIX}:answers:${pool}`;

/** A worker is known by the name of its connection, which ends with the worker however that ends. */
export async function announce(redis: Redis, { version, threads }: WorkerCard): Promise<void> {
  await redis.client('SETNAME', `${PREFIX}-worker/${version}/${threads}`);
}

/** Undefined if this Redis does not show its clients. */
export async function connectedWorkers(redis: Redis): Promise<WorkerCard[] | undefined> {
  const list = await redis.client('LIST').catch(() => undefined);
  if (typeof list !== 'string') return undefined;
  const card = new RegExp(` name=${PREFIX}-worker/(\\S+)/(\\d+) .* db=${redis.options.db ?? 0} `, 'g');
  return [...list.matchAll(card)].map(([, version, threads]) => ({ version, threads: Number(threads) }));
}
