import { SHIPPED } from './uk/shipped.js';
import { UKRAINIAN } from './uk/index.js';
import { NOUNS } from './uk/nouns.js';

export const LANGUAGES = ['en', 'uk'] as const;
export type Language = (typeof LANGUAGES)[number];

// One language a thread. Words are made deep inside a run, and it changes none of the figures.
let current: Language = 'en';

export function language(): Language {
  return current;
}

export function setLanguage(chosen: Language): void {
  current = chosen;
}

/** For code that must tell one message from another by its words, whatever the reader's language. */
export function inEnglish<Result>(work: () => Result): Result {
  const before = current;
  current = 'en';
  try {
    return work();
  } finally {
    current = before;
  }
}

/** A library or the system words its errors only in English, so other languages get our own words. */
export function theirsOrOurs<Theirs>(theirs: Theirs, ours: string): Theirs | string {
  return current === 'en' ? theirs : ours;
}

const UKRAINIAN_PLURALS = new Intl.PluralRules('uk');
const FORM_AT: Readonly<Partial<Record<Intl.LDMLPluralRule, number>>> = { one: 0, few: 1, many: 2 };

/** Of the forms for 1, 2 and 5. A fraction takes a fourth if there is one, and else the second. */
function ukrainianForm(count: number, forms: readonly string[]): string {
  return forms[FORM_AT[UKRAINIAN_PLURALS.select(count)] ?? 3] ?? forms[1];
}

/** The noun as it stands after this number. `noun` is an English singular that takes an s. */
export function nounFor(count: number, noun: string): string {
  if (current === 'uk' && Object.hasOwn(NOUNS, noun)) return ukrainianForm(Math.round(count), NOUNS[noun]);
  return count === 1 ? noun : `${noun}s`;
}

/** A text that comes with the product as data, such as a bundled yard's name. One that a user wrote stays as it is. */
export function shipped(text: string): string {
  return current === 'uk' && Object.hasOwn(SHIPPED, text) ? SHIPPED[text] : text;
}

/** A table of texts that can be a module's constant: each entry is read in the language of the moment. */
export function translated<Table extends object>(make: () => Table): Readonly<Table> {
  const tables: Partial<Record<Language, Table>> = {};
  const table = (): Table => (tables[current] ??= make());
  const getters = Object.keys(table()).map((key) => [
    key,
    { enumerable: true, get: () => table()[key as keyof Table] },
  ]);
  return Object.defineProperties({} as Table, Object.fromEntries(getters));
}

function english(parts: TemplateStringsArray, values: readonly (string | number)[]): string {
  let text = '';
  for (let at = 0; at < values.length; at++) text += parts[at] + values[at];
  const last = parts[values.length];
  const hintAt = last.indexOf(' ## ');
  return text + (hintAt < 0 ? last : last.slice(0, hintAt));
}

function inflected(value: string, forms: string): string {
  const number = /^\d+(?:\s\d{3})*(?:,\d+)?/.exec(value)?.[0] ?? value;
  const count = Number(number.replace(/\s/g, '').replace(',', '.'));
  return ukrainianForm(count, forms.split('|')).replace('#', number);
}

/**
 * Text for people. The English is the key of its translation, with `{0}`, `{1}` and so on for the values.
 * In a translation, `{0|a|b|c}` is the form for 1, 2 or 5 that agrees with the number at the start of the value,
 * and `#` in a form is that number: `{0|# вагона|# вагонів|# вагонів}` puts "21 вагон" in the genitive.
 * Where the same English needs two translations, end it in ` ## ` and a hint, which is never shown.
 *
 * @example
 * t`Train ${id} can't be humped`; // key: "Train {0} can't be humped"
 */
export function t(parts: TemplateStringsArray, ...values: readonly (string | number)[]): string {
  if (current === 'en') return english(parts, values);
  const key = parts.reduce((text, part, at) => `${text}{${at - 1}}${part}`);
  if (!Object.hasOwn(UKRAINIAN, key)) return english(parts, values);
  const filled = UKRAINIAN[key].replace(
    /\{(\d+)(?:\|([^}]*))?\}/g,
    (_, at: string, forms: string | undefined) => {
      const value = values[Number(at)];
      const text = typeof value === 'number' ? String(value).replace('.', ',') : value;
      return forms === undefined ? text : inflected(text, forms);
    },
  );
  // "Eleven" begins with a vowel, so "at 11:00" is "об 11:00".
  return filled.replace(/(?<=(?:^|\s)[оО]) (?=11:)/g, 'б ');
}
