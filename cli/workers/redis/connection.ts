import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis, RedisOptions } from 'ioredis';
import { t } from '../../../model/base/language/language.js';
import { InputError } from '../../../model/base/problems.js';
import type * as BullMq from 'bullmq';

const CONNECT_MS = 4000;
const RECONNECT_MS = 500;

const causes = (): (readonly [RegExp, string])[] => [
  [/ECONNREFUSED/, t`nothing listens there; check the address, and that Redis is running`],
  [/ENOTFOUND|EAI_AGAIN/, t`there is no such host`],
  [/WRONGPASS|NOAUTH|invalid password/, t`the user or password is wrong or missing`],
  [/ETIMEDOUT|timed out/, t`it does not answer`],
  [/Protocol error/, t`what answers there is not Redis`],
];

export interface Connection {
  readonly redis: Redis;
  readonly bullmq: typeof BullMq;
  /** Without the user and password, so that it may be shown. */
  readonly address: string;
  /** Restates a failure in a person's words. */
  readonly explain: (error: Error) => string;
}

/** A % that begins no escape, as in 100%sure, shows that the text is meant as it is written. */
function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The URL is left without the user and password. */
function parseAddress(text: string): { url: URL; login?: Pick<RedisOptions, 'username' | 'password'> } {
  const [, scheme, username, password = '', place] =
    /^(rediss?:\/\/)(?:([^:/?#]*)(?::([^/?#]*))?@)?([^@]+)$/i.exec(text.trim()) ?? [];
  const url = place && URL.canParse(scheme + place) ? new URL(scheme + place) : undefined;
  // The text is not repeated, since it may hold a password.
  if (!url?.hostname || !/^\/?\d*$/.test(url.pathname))
    throw new InputError(
      t`The Redis address must have the form redis://[USER:PASSWORD@]HOST[:PORT][/DATABASE]. In a password, write / as %2F, ? as %3F and # as %23.`,
    );
  if (!username && !password) return { url };
  return { url, login: { username: unescaped(username), password: unescaped(password) } };
}

async function loadPeers(): Promise<[typeof BullMq, { Redis: typeof Redis }]> {
  try {
    return await Promise.all([import('bullmq'), import('ioredis')]);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new InputError(
      t`Redis needs two more packages. Install them beside humpyard: npm install bullmq@6 ioredis@6`,
    );
  }
}

/** Fails within seconds if Redis cannot be reached now. A connection that is lost later is made again. */
export async function connect(text: string): Promise<Connection> {
  const { url, login } = parseAddress(text);
  const address = `${url.protocol}//${url.host}${url.pathname}`;
  const explain = ({ message, code }: NodeJS.ErrnoException): string =>
    causes().find(([sign]) => sign.test(`${code} ${message}`))?.[1] ??
    // Redis repeats the arguments of a command that it does not know, and they may be the password.
    message.replace(/,? with args beginning with.*/s, '');
  const [bullmq, { Redis }] = await loadPeers();
  // `href` has the scheme in small letters, and only so does ioredis take it for TLS.
  const redis = new Redis(url.href, {
    ...login,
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
    throw new InputError(t`Redis at ${address} cannot be reached: ${explain(error as Error)}.`);
  }
  return { redis, bullmq, address, explain };
}
