import { z } from 'zod';
import { language, t, theirsOrOurs, translated } from './language/language.js';
import { DataError, type DataPath, type Problem } from './problems.js';
import { didYouMean } from './spelling.js';

const KINDS = translated((): Partial<Record<string, string>> => ({
  string: t`text ## must be`,
  number: t`a number ## must be`,
  int: t`a whole number ## must be`,
  array: t`a list ## must be`,
  object: t`a set of "key: value" lines`,
  record: t`a set of "key: value" lines`,
}));

const LONGEST_QUOTE = 40;

const mustBe = (what: string): string => t`must be ${what}`;

/** Such a message can go on to quote what was written. In every language they all begin alike. */
const isDemand = (message: string): boolean => message.startsWith(mustBe(''));

export function oneOf(words: readonly unknown[]): string {
  const locale = language() === 'en' ? 'en-GB' : language();
  return mustBe(new Intl.ListFormat(locale, { type: 'disjunction' }).format(words.map(String)));
}

function entries(count: number | bigint): string {
  return count === 1 ? t`1 entry` : t`${Number(count)} entries`;
}

function tooSmall({
  origin,
  exact,
  inclusive,
  minimum,
}: z.core.$ZodRawIssue<z.core.$ZodIssueTooSmall>): string {
  if (origin === 'array' && exact) return t`must have exactly ${entries(minimum)}`;
  if (origin === 'array' && minimum > 1) return t`must have at least ${entries(minimum)}`;
  if (origin === 'array' || origin === 'string') return t`must not be empty`;
  return inclusive ? t`must be at least ${Number(minimum)}` : t`must be more than ${Number(minimum)}`;
}

function tooBig({ origin, exact, inclusive, maximum }: z.core.$ZodRawIssue<z.core.$ZodIssueTooBig>): string {
  if (origin === 'array')
    return exact ? t`must have exactly ${entries(maximum)}` : t`must have at most ${entries(maximum)}`;
  return inclusive ? t`must be at most ${Number(maximum)}` : t`must be less than ${Number(maximum)}`;
}

const otherFault = (): string | undefined => theirsOrOurs(undefined, t`cannot have this value`);

/** Used where a schema has no message of its own. */
function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return t`is missing`;
  switch (issue.code) {
    case 'invalid_type':
      return issue.expected in KINDS
        ? mustBe(KINDS[issue.expected] ?? '')
        : (otherFault() ?? mustBe(issue.expected));
    case 'invalid_value':
      return oneOf(issue.values);
    case 'invalid_union':
      return Array.isArray(issue.options) ? oneOf(issue.options) : otherFault();
    case 'invalid_key':
      return t`the key ${issue.issues[0].message}`;
    case 'too_small':
      return tooSmall(issue);
    case 'too_big':
      return tooBig(issue);
    case 'unrecognized_keys':
      // Only here is the schema at hand, so the known keys travel on in the message.
      return issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape).join(', ') : '';
    default:
      return otherFault();
  }
}

function withValue({ code, message, input }: z.core.$ZodIssue): string {
  const quotable = typeof input === 'string' || typeof input === 'number';
  if (!quotable || code === 'invalid_key' || !isDemand(message)) return message;
  const text = String(input);
  if (message === mustBe(text)) return t`${message}, without quotation marks`;
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return t`${message}, not "${JSON.stringify(short).slice(1, -1)}"`;
}

function problemsOf(issue: z.core.$ZodIssue, parent: DataPath): Problem[] {
  const path = [...parent, ...(issue.path as DataPath)];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => {
      const advice = didYouMean(key, issue.message.split(', ')) ?? t`the keys here are ${issue.message}`;
      return { path: [...path, key], message: t`is not a known key; ${advice}` };
    });
  }
  if (issue.code === 'invalid_union') {
    // An alternative that fails only further in is the one that was meant.
    const meant = issue.errors.find((issues) => issues.every((inner) => inner.path.length > 0));
    if (meant) return meant.flatMap((inner) => problemsOf(inner, path));
  }
  return [{ path, message: withValue(issue) }];
}

/** The data with its defaults filled in, or else every problem in plain words. */
export function judged<Schema extends z.ZodType>(
  schema: Schema,
  given: unknown,
): { data?: z.output<Schema>; problems: Problem[] } {
  const { data, error } = schema.safeParse(given, { error: plainMessage, reportInput: true });
  const problems = error?.issues.flatMap((issue) => problemsOf(issue, [])) ?? [];
  // In a file of another format version, every other complaint may be beside the point.
  const ofVersion = problems.find(({ path, message }) => path[0] === 'version' && !isDemand(message));
  return { data, problems: ofVersion ? [ofVersion] : problems };
}

/** As `judged`, but the problems are thrown as a `DataError`. */
export function validated<Schema extends z.ZodType>(schema: Schema, given: unknown): z.output<Schema> {
  const { data, problems } = judged(schema, given);
  if (problems.length > 0) throw new DataError(problems);
  return data as z.output<Schema>;
}
