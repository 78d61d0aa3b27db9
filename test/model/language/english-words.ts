import { z } from 'zod';
import { setLanguage } from '../../../model/base/language/language.js';
import { columnName } from '../../../model/base/spelling.js';
import { keysSchema } from '../../../model/formats/read-scenario.js';

const wordsOf = (text: string) => text.match(/[A-Za-z][A-Za-z_]+/g) ?? [];

/** The keys of a scenario and the words that they take, which a message may have to name. */
function keysIn(node): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const own = [
    ...Object.keys(node.properties ?? {}),
    ...(Array.isArray(node.enum) ? node.enum : []),
    node.const ?? '',
  ];
  return [...own.map(String), ...Object.values(node).flatMap(keysIn)];
}

const KEYS = keysIn(z.toJSONSchema(keysSchema, { io: 'input', unrepresentable: 'any' }));
const NAMES = 'humpyard Excel xlsx CSV YAML UTF UTC Europe Kyiv CP Windows csv yaml txt scenario';
const KNOWN = new Set([...KEYS, ...KEYS.map(columnName), NAMES].flatMap(wordsOf));

/** Words in Latin letters that are neither keys nor among what the user wrote. */
export function englishIn(message: string, written = ''): string[] {
  const own = new Set(wordsOf(written));
  return wordsOf(message).filter((word) => !KNOWN.has(word) && !own.has(word));
}

export async function inUkrainian<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  setLanguage('uk');
  try {
    return await work();
  } finally {
    setLanguage('en');
  }
}
