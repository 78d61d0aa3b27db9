// What people call the keys of a scenario, and the words that those hold.
import { COLUMN_NAMES } from './language/column-names.js';
import { language, LANGUAGES, type Language } from './language/language.js';
import { SETTING_NAMES } from './language/setting-names.js';
import { VALUE_NAMES } from './language/value-names.js';
import type { DataPath } from './problems.js';
import { wordKey } from './spelling.js';

type Names = Readonly<Record<Language, string>>;

function namesIn(lines: string): Map<string, Names> {
  const rows = lines.split('\n').flatMap((line) => (line ? [line.split(' | ')] : []));
  return new Map(rows.map(([path, en, uk]) => [path, { en, uk }]));
}

const SETTINGS = namesIn(SETTING_NAMES);
const COLUMNS = namesIn(COLUMN_NAMES);

/** The paths of all the settings that have a name, in the order in which people are shown them. */
export const NAMED_SETTINGS: readonly string[] = [...SETTINGS.keys()];

/** The tables that lie deeper in a scenario. */
const TABLE_PATHS = {
  tracks: /^yard\.\w+\.tracks/,
  flows: /^traffic\.flows/,
  strikes: /^damage\.events/,
  threats: /^damage\.random\b/,
};

function namesOf(path: string | DataPath): Names | undefined {
  const dotted = typeof path === 'string' ? path : path.filter((step) => typeof step === 'string').join('.');
  const column = Object.entries(TABLE_PATHS).reduce(
    (text, [table, start]) => text.replace(start, table),
    dotted,
  );
  return SETTINGS.get(dotted) ?? COLUMNS.get(column);
}

export const hasName = (path: string | DataPath): boolean => namesOf(path) !== undefined;

/**
 * The name of a setting, a table or a column, with its unit. One that has none goes by its path.
 *
 * @example
 * settingName('norms.brakeTestMin'); // "Brake test, min"
 * settingName(['yard', 'sorting', 'tracks', 3, 'lengthM']); // "Useful length, m"
 */
export function settingName(path: string | DataPath, wanted: Language = language()): string {
  return namesOf(path)?.[wanted] ?? (typeof path === 'string' ? path : path.join('.'));
}

let pathsByName: ReadonlyMap<string, string> | undefined;

/** The path of the setting that has this name in any language. */
export function settingCalled(name: string): string | undefined {
  pathsByName ??= new Map(
    [...SETTINGS].flatMap(([path, names]) => LANGUAGES.map((one) => [wordKey(names[one]), path] as const)),
  );
  return pathsByName.get(wordKey(name));
}

const wordsOf = (key: string): [word: string, ukrainian: string][] =>
  Object.entries(VALUE_NAMES[key.slice(key.lastIndexOf('.') + 1)] ?? {});

/** A value as it is written in a cell or a field under this key, which may be a whole path. */
export function valueText(key: string, value: unknown, wanted: Language = language()): string {
  if (Array.isArray(value)) return value.map((entry) => valueText(key, entry, wanted)).join(', ');
  if (typeof value === 'boolean') return (wanted === 'uk' ? ['ні', 'так'] : ['no', 'yes'])[Number(value)];
  const text = String(value ?? '');
  if (wanted === 'en') return text;
  return (
    wordsOf(key).find(([word]) => word === text)?.[1] ?? text.replace(/^day(?= -?\d+ \d\d?:\d\d)/, 'доба')
  );
}

/** Our word for a Ukrainian one that `valueText` gives. Any other text stays as it is. */
export function valueMeant(key: string, text: string): string {
  return wordsOf(key).find(([, ukrainian]) => wordKey(ukrainian) === wordKey(text))?.[0] ?? text;
}
