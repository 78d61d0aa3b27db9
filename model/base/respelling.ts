import { ukrainianName } from './language/shown-name.js';
import { t } from './language/language.js';
import { shapeOf } from './spelling.js';
import type { Problem } from './problems.js';

const caselessShapeOf = (name: string): string => shapeOf(name.toUpperCase());

/** The same for all the spellings that are taken for one name. */
export function looseKeyOf(name: string): string {
  return caselessShapeOf(name)
    .replace(/\s/g, '')
    .replace(/[’‘ʼ`]/g, "'");
}

/** From the slightest on. */
const DIFFERENCES = [
  { keyOf: shapeOf, words: () => t`Latin and Cyrillic letters that look alike` },
  { keyOf: caselessShapeOf, words: () => t`letter case` },
  { keyOf: looseKeyOf, words: () => t`spaces or apostrophes` },
];

type Match = (typed: string) => { meant: string; words?: () => string } | undefined;

/** Finds the one name of which a text is another spelling. Where two names would fit, it finds neither. */
export function matcherOf(names: Iterable<string>): Match {
  const known = new Set(names);
  const lookUps = DIFFERENCES.map(({ keyOf, words }): Match => {
    const byKey = new Map<string, ReturnType<Match>>();
    for (const meant of known)
      byKey.set(keyOf(meant), byKey.has(keyOf(meant)) ? undefined : { meant, words });
    return (typed) => byKey.get(keyOf(typed));
  });
  // People are shown a made-up name in Ukrainian, so to write it that way is no slip, and has no words.
  const translated = [...known].filter((name) => ukrainianName(name) !== name);
  const shown = new Map(translated.map((meant) => [looseKeyOf(ukrainianName(meant)), { meant }]));
  lookUps.push((typed) => shown.get(looseKeyOf(typed)));
  return (typed) => (known.has(typed) ? undefined : lookUps.map((lookUp) => lookUp(typed)).find(Boolean));
}

/** The name that a text stands for, or else the text. */
export function meantAmong(names: Iterable<string>, typed: string): string {
  return matcherOf(names)(typed)?.meant ?? typed;
}

/** The names of one kind of thing, and the values that refer to them. */
export interface Kind {
  readonly names: readonly string[];
  /** Dotted paths, in which `*` stands for every entry, and a last `KEYS` for the keys of a map. */
  readonly references: readonly string[];
}

type Path = (string | number)[];
type Spell = (typed: string, path: Path) => string;

function spelt(value: unknown, steps: readonly string[], path: Path, spell: Spell): unknown {
  const step = steps.at(path.length);
  if (step === undefined) return typeof value === 'string' ? spell(value, path) : value;
  if (typeof value !== 'object' || value === null) return value;
  const holder = value as Record<string | number, unknown>;
  if (step === 'KEYS') {
    const entries = Object.entries(holder).map(([key, entry]) => [spell(key, [...path, key]), entry]);
    // Two spellings of one key are left to be refused.
    return new Set(entries.map(([key]) => key)).size < entries.length ? holder : Object.fromEntries(entries);
  }
  for (const key of step !== '*' ? [step] : Array.isArray(value) ? value.keys() : Object.keys(holder)) {
    path.push(key);
    const entry = spelt(holder[key], steps, path, spell);
    if (entry !== holder[key]) holder[key] = entry;
    path.pop();
  }
  return holder;
}

/** Changes each reference in `data` that is another spelling of one known name. Tells each change once. */
export function respell(data: object, kinds: readonly Kind[]): Problem[] {
  const notes = new Map<string, Problem>();
  for (const { names, references } of kinds) {
    const match = matcherOf(names);
    const spell: Spell = (typed, path) => {
      const found = match(typed);
      if (!found?.words) return found?.meant ?? typed;
      const message = t`read "${typed}" as "${found.meant}", which differs only in ${found.words()}`;
      if (!notes.has(message)) notes.set(message, { path: [...path], message });
      return found.meant;
    };
    for (const reference of references) spelt(data, reference.split('.'), [], spell);
  }
  return [...notes.values()];
}
