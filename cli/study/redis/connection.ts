import { setTimeout as sleep } from 'node:timers/promises';
import type * as BullMq from 'bullmq';
import type { Redis, RedisOptions } from 'ioredis';
import { InputError } from '../../../model/base/problems.js';

const CONNECT_MS = 4000;
const RECONNECT_MS = 500;

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/ECONNREFUSED/, 'nothing listens there; check the address, and that Redis is running'],
  [/ENOTFOUND|EAI_AGAIN/, 'there is no such host'],
  [/WRONGPASS|NOAUTH|invalid password/, 'the user or password is wrong or missing'],
  [/ETIMEDOUT|timed out/, 'it does not answer'],
  [/Protocol error/, 'what answers there is not Redis'],
];

export interface Connection {
  readonly redis: Redis;
  readonly bullmq: typeof BullMq;
  /** Without the user and password, so that it may be shown. */
  readonly address: string;
  /** Restates a failure in a person's words. */
  readonly explain: (error: Error) => string;
}

function parseAddress(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.hostname && /^rediss?:$/.test(url.protocol) && /^\/?\d*$/.test(url.pathname)) return url;
  // The text is not repeated, since it may hold a password.
  throw new InputError(
    'The Redis address must have the form redis://[USER:PASSWORD@]HOST[:PORT][/DATABASE].',
  );
}

async function loadPeers(): Promise<[typeof BullMq, { Redis: typeof Redis }]> {
  try {
    return await Promise.all([import('bullmq'), import('ioredis')]);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new InputError(
      'Redis needs two more packages. Install them beside humpyard: npm install bullmq@6 ioredis@6',
    );
  }
}

/** Fails within seconds if Redis cannot be reached now. A connection that is lost later is made again. */
export async function connect(
  text: string,
  options: Pick<RedisOptions, 'commandTimeout'>,
): Promise<Connection> {
  const url = parseAddress(text);
  const address = `${url.protocol}//${url.host}${url.pathname}`;
  const explain = ({ message, code }: NodeJS.ErrnoException): string =>
    CAUSES.find(([sign]) => sign.test(`${code} ${message}`))?.[1] ??
    // Redis repeats the arguments of a command that it does not know, and they may be the password.
    message.replace(/,? with args beginning with.*/s, '');
  const [bullmq, { Redis }] = await loadPeers();
  const redis = new Redis(text, {
    ...options,
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => RECONNECT_MS,
    disconnectTimeout: RECONNECT_MS,
  });
  try {
    await new Promise((resolve, reject) => {
      redis.on('error', reject);
      redis
        .connect()
        .then(() => redis.ping())
        .then(resolve, reject);
      void sleep(CONNECT_MS, undefined, { ref: false }).then(() => reject(new Error('timed out')));
    });
  } catch (error) {
    redis.disconnect();
    throw new InputError(`Redis at ${address} cannot be reached: ${explain(error as Error)}.`);
  }
  return { redis, bullmq, address, explain };
}
