import type { Redis } from 'ioredis';
import type { RunOutcome } from '../../../sim/studies/damage/outcome.js';

// A study leaves its brief under one key and queues a job for each run. Workers answer in its stream.

export const PREFIX = 'humpyard';

/** The keys of a study lapse this long after it was killed. */
export const KEEP_S = 60;

export interface RunJob {
  readonly study: string;
  readonly run: number;
}

export type Answer = { readonly run: number } & (
  { readonly outcome: RunOutcome } | { readonly fault: string }
);

export interface WorkerCard {
  readonly version: string;
  readonly threads: number;
}

/** Each version has a queue of its own, so no other version can take its jobs. */
export const queueName = (version: string): string => `runs-${version}`;
export const briefKey = (study: string): string => `${PREFIX}:brief:${study}`;
export const answersKey = (study: string): string => `${PREFIX}:answers:${study}`;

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
