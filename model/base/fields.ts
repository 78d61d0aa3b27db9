import { z } from 'zod';
import { oneOf } from './validate.js';
import { language, t } from './language/language.js';
import { meaningIn } from './spelling.js';
import { placardsOfUnNumber, UN_NUMBER } from './un-numbers.js';
import { doubtAbout, parseMoment, plainTime } from './written-time.js';

const DECIMAL = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

/** Three thousand in English, and three in Ukrainian. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

const THOUSANDS_APART = /^[+-]?[1-9]\d{0,2}(\s\d{3})+([.,]\d+)?$/;

/** Table cells arrive as text, with a decimal point or a decimal comma. */
function numberFromText(value: unknown, context: z.RefinementCtx): unknown {
  if (typeof value === 'string' && AMBIGUOUS.test(value)) {
    const message = t`could mean ${value.replace(',', '')} or ${Number(value.replace(',', '.'))}; write it without the comma`;
    context.addIssue({ code: 'custom', message, input: value });
  }
  const isNumber = typeof value === 'string' && (DECIMAL.test(value) || THOUSANDS_APART.test(value));
  return isNumber ? Number(value.replace(/\s/g, '').replace(',', '.')) : value;
}

export function numeric(schema: z.ZodNumber): z.ZodType<number, unknown> {
  return z.preprocess(numberFromText, schema);
}

export function between(least: number, most: number): z.ZodType<number, unknown> {
  return numeric(z.number().min(least).max(most));
}

export function whole(least: number, most: number): z.ZodType<number, unknown> {
  return numeric(z.number().int().min(least).max(most));
}

export const randomSeed = whole(0, 0xffff_ffff);
export const positive = numeric(z.number().positive());
export const nonNegative = numeric(z.number().nonnegative());
export const share = between(0, 1);
export const count = numeric(z.number().int().positive());

/** Not `String`, which throws on a map that has a key called toString. */
function textOf(value: unknown): string {
  return typeof value === 'object' && !Array.isArray(value) ? '' : String(value);
}

const YES = ['yes', 'y', 'true', '1', '+', 'так', 'істина', 'да', 'истина'];
const NO = ['no', 'n', 'false', '0', 'ні', 'хибність', 'нет', 'ложь'];
const mistyped = meaningIn({ yes: ['так'], no: ['ні'] });

export const flag = z.preprocess(
  (value) => {
    const word = mistyped(textOf(value)) ?? textOf(value).toLowerCase();
    return YES.includes(word) || (NO.includes(word) ? false : value);
  },
  z.boolean({ error: () => t`must be yes or no` }),
);

/** People mark a cell that has no value with a dash, so it is no name. */
export const DASH = /^[-–—−]$/;

export const FORMULA_ERROR = /^#(N\/A|Н\/[ДA]|\p{Lu}[\p{Lu}/0'’]+[!?])$/u;

/** A spreadsheet that takes an identifier for a number may save it as `1002.0` or `1.002E+03`. */
function plainName(value: string | number, context: z.RefinementCtx): string {
  const text = String(value);
  const refuse = (message: string): never => {
    context.addIssue({ code: 'custom', message, input: text });
    return z.NEVER;
  };
  if (DASH.test(text)) return refuse(t`must be a name or a number`);
  if (FORMULA_ERROR.test(text))
    return refuse(t`is a formula with no result (${text}); mend it, or type the value`);
  const [, first, rest = '', power] = /^(\d)(?:[.,](\d+))?E\+(\d\d)$/.exec(text) ?? [];
  if (!power) return /^(\d+)[.,]00?$/.exec(text)?.[1] ?? text;
  const digits = Number(power);
  if (rest.length >= digits && !/[1-9]/.test(rest.slice(digits))) return first + rest.slice(0, digits);
  return refuse(
    t`"${text}" is a number that a spreadsheet has shortened; format the column as text and put the numbers in again`,
  );
}

/** An identifier. YAML lets people write one as a bare number. */
export const name = z
  .union([z.string().trim().min(1), z.number()], {
    error: (issue) => (issue.input === undefined ? t`is missing` : t`must be a name or a number`),
  })
  .transform(plainName);

/** A word of the files as a message gives it: in Ukrainian, its first Ukrainian spelling. */
export function spellingFor(word: string, spellings: readonly string[] = []): string {
  return (language() === 'uk' && spellings.find((text) => /\p{Script=Cyrillic}/u.test(text))) || word;
}

/** One of a few words, in any letter case, or one of their other spellings. */
export function choice<const Word extends string>(
  words: readonly [Word, ...Word[]],
  spellings: Partial<Record<NoInfer<Word>, readonly string[]>> = {},
): z.ZodType<Word, unknown> {
  const other = meaningIn(spellings);

  const error = ({ input }: { input?: unknown }): string | undefined =>
    input === undefined ? undefined : oneOf(words.map((word) => spellingFor(word, spellings[word])));
  return z.preprocess(
    (value) => {
      const text = textOf(value);
      return words.find((word) => word.toLowerCase() === text.toLowerCase()) ?? other(text) ?? value;
    },
    z.enum(words, { error }),
  );
}

const momentHint = (): string => t`must be a time such as 14:20, "day 2 03:15" or "2026-01-05 14:20"`;

/** YAML reads `16.05` as a number. */
function timeFromText(value: unknown, context: z.RefinementCtx): unknown {
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  const doubt = doubtAbout(String(value));
  if (doubt) context.addIssue({ code: 'custom', message: doubt, input: value });
  return plainTime(String(value));
}

export const moment = z.preprocess(
  timeFromText,
  z
    .string({ error: (issue) => (issue.input === undefined ? t`is missing` : momentHint()) })
    .refine((text) => parseMoment(text) !== undefined, { error: momentHint }),
);

export const hazardClass = name
  .transform((text) => placardsOfUnNumber(text)?.[0] ?? text.replace(',', '.'))
  .refine((text) => /^[1-9](\.[1-6])?$/.test(text), {
    error: ({ input }) => {
      const text = String(input);
      if (UN_NUMBER.test(text))
        return t`UN number "${text}" is not among the common bulk goods; write its hazard class`;
      // A Ukrainian Excel takes 2.1 for the second of January.
      if (parseMoment(text))
        return t`"${text}" is a class that Excel has turned into a date; format the column as text and type it again`;
      return t`must be a hazard class such as 3 or 2.1`;
    },
  });

export const WAGON_TYPES = ['gondola', 'covered', 'flat', 'tank', 'hopper'] as const;
export type WagonType = (typeof WAGON_TYPES)[number];

export const WEEKDAYS = [
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
  'Sunday',
] as const;

export const weekday = choice(WEEKDAYS, {
  Monday: ['понеділок'],
  Tuesday: ['вівторок'],
  Wednesday: ['середа'],
  Thursday: ['четвер'],
  Friday: ['п’ятниця'],
  Saturday: ['субота'],
  Sunday: ['неділя'],
});

/** The `version` key of a file. A newer file is refused before its other keys can confuse anyone. */
export const version = z.literal(1, {
  error: (issue) =>
    typeof issue.input === 'number' && issue.input > 1
      ? t`is ${issue.input}, a newer format than this release reads (1); update humpyard`
      : t`must be 1`,
});
