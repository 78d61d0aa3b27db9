import { distance } from 'fastest-levenshtein';
import { t } from './language/language.js';

/** `length_m`, `Length (m)` and `lengthM` are one name. */
export function bareName(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

const LATIN = 'ABCEHIKMOPTXYaceiopxyÏï';
const CYRILLIC = 'АВСЕНІКМОРТХУасеіорхуЇї';
const LOOKALIKE = new RegExp(`[${LATIN}]`, 'g');

/** The same for names that differ only in Latin and Cyrillic letters that look alike. */
export function shapeOf(text: string): string {
  return text.replace(LOOKALIKE, (letter) => CYRILLIC[LATIN.indexOf(letter)]);
}

/** The same for a word in any letter case, punctuation and mixture of the two alphabets. */
export function wordKey(text: string): string {
  return shapeOf(bareName(text.replaceAll('ʼ', '').replaceAll('°', 'deg')).toUpperCase());
}

/** Finds the word for which a text stands, given each word's other spellings. */
export function meaningIn<Word extends string>(
  spellings: Partial<Record<Word, readonly string[]>>,
): (text: string) => Word | undefined {
  const words = Object.keys(spellings) as Word[];
  const byKey = new Map(
    words.flatMap((word) => (spellings[word] ?? []).map((text) => [wordKey(text), word] as const)),
  );
  return (text) => byKey.get(wordKey(text));
}

const SHORTEST_STEM = 4;

const letters = (word: string): string => [...word].sort().join('');

function resembles(typed: string, known: string): boolean {
  const shorter = Math.min(typed.length, known.length);
  return (
    distance(typed, known) <= Math.floor(known.length / 3) ||
    letters(typed) === letters(known) ||
    (shorter >= SHORTEST_STEM && (typed.includes(known) || known.includes(typed)))
  );
}

/** The known name that someone most likely meant, if any is close. */
export function nearestName(typed: string, known: readonly string[]): string | undefined {
  const bare = bareName(typed);
  return known
    .filter((name) => resembles(bare, bareName(name)))
    .sort((a, b) => distance(bare, bareName(a)) - distance(bare, bareName(b)))[0];
}

export function didYouMean(typed: string, known: readonly string[]): string | undefined {
  const nearest = nearestName(typed, known);
  return nearest && t`did you mean ${nearest}?`;
}

const LETTERS_PER_SLIP = 6;

/** Stricter than `nearestName`, for words of which many unrelated ones share a stem. */
export function isSlipFor(typed: string, known: string): boolean {
  const [typedKey, key] = [wordKey(typed), wordKey(known)];
  if (known.length > SHORTEST_STEM && letters(typedKey) === letters(key)) return true;
  return distance(typedKey, key) <= Math.min(2, Math.floor(key.length / LETTERS_PER_SLIP));
}

/** What we call a column or a table that has no name. A scenario that names one is read in either language. */
const inEnglishIfUnnamed = (heading: string): string =>
  heading.replace(/^стовпець(?= \d+$)/, 'column').replace(/^Таблиця(?= \d+$)/, 'Table');

/** Headings that differ only in letter case, punctuation or alphabet are one. */
export function headingKey(heading: string): string {
  return wordKey(inEnglishIfUnnamed(heading)) || heading.trim();
}

/** The header that we write for a key: `length_m` for `lengthM`. */
export function columnName(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
