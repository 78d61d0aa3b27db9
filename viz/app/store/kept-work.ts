// Sessions in the browser's own database.
import { createStore, del, get, keys, promisifyRequest, set, type UseStore } from 'idb-keyval';
import { language, setLanguage, type Language } from '../../../model/base/language/language.js';
import { scenarioSchema } from '../../../model/scenario/schema/scenario.js';
import type { Session } from './session.js';

export const KEPT_VERSION = 1;

/** A text that follows the language is kept in each. */
type Words = Readonly<Record<Language, string>>;

interface PlainSession extends Omit<Session, 'title' | 'news'> {
  readonly title?: Words;
  readonly news?: readonly { readonly atS: number; readonly text: Words }[];
}

/** Every version must have the first four, so that an older release can tell what it may not open. */
export interface KeptWork {
  readonly version: number;
  /** The fingerprint of the data that its page came with. */
  readonly page: string;
  readonly name: string;
  readonly keptAtMs: number;
  readonly session: PlainSession;
}

export interface KeptEntry extends KeptWork {
  readonly key: string;
}

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('humpyard', 'work'));

/** All files on a disk share one database, so each key starts with its file's path. */
const keyOf = (kind: string): string => `${location.pathname.replace(/\/index\.html$/, '/')} ${kind}`;

/** Two 32-bit FNV hashes. The browser's own digests are missing from a page that is served without TLS. */
export function fingerprintOf(data: object): string {
  const text = JSON.stringify(data);
  let [one, other] = [0x811c9dc5, 0x811c9dc5];
  for (let at = 0; at < text.length; at++) {
    one = Math.imul(one ^ text.charCodeAt(at), 0x01000193);
    other = Math.imul(other, 0x01000193) ^ text.charCodeAt(at);
  }
  return [text.length, one >>> 0, other >>> 0].map((part) => part.toString(36)).join('-');
}

function wordsOf(text: string | (() => string)): Words {
  const chosen = language();
  const said = (wanted: Language): string => {
    setLanguage(wanted);
    try {
      return typeof text === 'string' ? text : text();
    } finally {
      setLanguage(chosen);
    }
  };
  return { en: said('en'), uk: said('uk') };
}

export function sessionOf({ session: { title, news, scenario, ...rest } }: KeptWork): Session {
  return {
    ...rest,
    // A later release may have more defaults to fill in.
    scenario: scenarioSchema.safeParse(scenario).data ?? scenario,
    title: title && (() => title[language()]),
    news: news?.map((item) => ({ ...item, text: () => item.text[language()] })),
  };
}

/** All that was kept at this address, the latest first. */
export async function readKeptWork(): Promise<KeptEntry[]> {
  const own = (await keys<string>(store())).filter((key) => key.startsWith(keyOf('work ')));
  const entries = await Promise.all(own.map(async (key) => ({ ...(await get(key, store())), key })));
  return entries.sort((a, b) => b.keptAtMs - a.keptAtMs);
}

/**
 * Each state gets a new key, and takes the place only of the one that this page held before. So the work of
 * another window, or of a newer release, is never written over.
 */
export function keepWork(
  page: string,
  { title, news, ...rest }: Session,
  replaced: string | undefined,
): { key: string; written: Promise<void> } {
  const work: KeptWork = {
    version: KEPT_VERSION,
    page,
    name: rest.scenario.name,
    keptAtMs: Date.now(),
    session: {
      ...rest,
      changes: undefined,
      resultBefore: undefined,
      title: title === undefined ? undefined : wordsOf(title),
      news: news?.map((item) => ({ ...item, text: wordsOf(item.text) })),
    },
  };
  const key = keyOf(`work ${crypto.getRandomValues(new Uint32Array(2)).join('-')}`);
  const written = store()('readwrite', (table) => {
    table.put(work, key);
    if (replaced) table.delete(replaced);
    // A reload would abort a transaction that still waits to commit by itself.
    table.transaction.commit();
    return promisifyRequest(table.transaction);
  });
  return { key, written };
}

export const deleteKeptWork = (key: string): Promise<void> => del(key, store());

/** A small thing beside the work, such as the open tab. One of another version is left alone. */
export function keptValue<Value>(name: string): {
  read: () => Promise<Value | undefined>;
  write: (value: Value | undefined) => Promise<void>;
} {
  const key = (): string => keyOf(`${name} version ${KEPT_VERSION}`);
  return {
    read: async () => get<Value>(key(), store()),
    write: async (value) => (value === undefined ? del(key(), store()) : set(key(), value, store())),
  };
}
