import { language, LANGUAGES, t, type Language } from '../../model/base/language/language.js';

/** What --lang says. It is read ahead of the other words, since a fault in any of them is told in that language. */
export function languageIn(args: readonly string[]): Language {
  const words = args.flatMap((word) => (word.startsWith('--lang=') ? word.split('=') : word));
  const at = words.lastIndexOf('--lang');
  return LANGUAGES.find((each) => at >= 0 && each === words[at + 1]) ?? 'en';
}

const PHRASES: readonly (readonly [RegExp, (...parts: string[]) => string])[] = [
  [/^error: missing required argument '(.*)'/, (name) => t`error: missing required argument '${name}'`],
  [/^error: option '(.*)' argument missing/, (flags) => t`error: option '${flags}' argument missing`],
  [
    /^error: required option '(.*)' not specified/,
    (flags) => t`error: required option '${flags}' not specified`,
  ],
  [
    /^error: option '(.*)' cannot be used with option '(.*)'/,
    (one, other) => t`error: option '${one}' cannot be used with option '${other}'`,
  ],
  [/^error: unknown option '(.*)'/, (flag) => t`error: unknown option '${flag}'`],
  [/^error: unknown command '(.*)'/, (name) => t`error: unknown command '${name}'`],
  [
    /^error: too many arguments.* Expected (\d+) arguments? but got (\d+)/,
    (due, given) => t`error: too many arguments. Expected ${due} but got ${given}`,
  ],
  [
    /^error: option '(.*?)' argument '(.*)' is invalid/,
    (flags, value) => t`error: option '${flags}' argument '${value}' is invalid`,
  ],
  [
    /^error: command-argument value '(.*)' is invalid for argument '(.*?)'/,
    (value, name) => t`error: command-argument value '${value}' is invalid for argument '${name}'`,
  ],
  [/Allowed choices are (.*)\./, (choices) => t`Allowed choices are ${choices}.`],
  [/\(Did you mean (?:one of )?(.*)\?\)/, (names) => `(${t`did you mean ${names}?`})`],
];

/** Commander words its errors only in English. */
export function usageError(english: string): string {
  if (language() === 'en') return english;
  return PHRASES.reduce(
    (text, [phrase, say]) => text.replace(phrase, (_, ...parts) => say(...parts)),
    english,
  );
}
