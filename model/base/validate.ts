import { z } from 'zod';
import { DataError, type DataPath, type Problem } from './problems.js';
import { didYouMean } from './spelling.js';

const KINDS: Partial<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  array: 'a list',
  object: 'a set of "key: value" lines',
  record: 'a set of "key: value" lines',
};

const LONGEST_QUOTE = 40;

function oneOf(words: readonly unknown[]): string {
  return `must be ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(words.map(String))}`;
}

function listLength(bound: string, count: number | bigint): string {
  return `must have ${bound} ${count} ${count === 1 ? 'entry' : 'entries'}`;
}

/** Used where a schema has no message of its own. */
function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${KINDS[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return oneOf(issue.values);
    case 'invalid_union':
      return Array.isArray(issue.options) ? oneOf(issue.options) : undefined;
    case 'invalid_key':
      return `the key ${issue.issues[0].message}`;
    case 'too_small':
      if (issue.origin === 'array' && (issue.exact || issue.minimum > 1))
        return listLength(issue.exact ? 'exactly' : 'at least', issue.minimum);
      if (issue.origin === 'array' || issue.origin === 'string') return 'must not be empty';
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
    case 'too_big':
      if (issue.origin === 'array') return listLength(issue.exact ? 'exactly' : 'at most', issue.maximum);
      return `must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}`;
    case 'unrecognized_keys':
      // Only here is the schema at hand, so the known keys travel on in the message.
      return issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape).join(', ') : '';
    default:
      return undefined;
  }
}

function withValue({ code, message, input }: z.core.$ZodIssue): string {
  const quotable = typeof input === 'string' || typeof input === 'number';
  if (!quotable || code === 'invalid_key' || !/^must be /.test(message)) return message;
  const text = String(input);
  if (message === `must be ${text}`) return `${message}, without quotation marks`;
  return `${message}, not ${JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text)}`;
}

function problemsOf(issue: z.core.$ZodIssue, parent: DataPath): Problem[] {
  const path = [...parent, ...(issue.path as DataPath)];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => {
      const advice = didYouMean(key, issue.message.split(', ')) ?? `the keys here are ${issue.message}`;
      return { path: [...path, key], message: `is not a known key; ${advice}` };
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
  const ofVersion = problems.find(({ path, message }) => path[0] === 'version' && message.startsWith('is '));
  return { data, problems: ofVersion ? [ofVersion] : problems };
}

/** As `judged`, but the problems are thrown as a `DataError`. */
export function validated<Schema extends z.ZodType>(schema: Schema, given: unknown): z.output<Schema> {
  const { data, problems } = judged(schema, given);
  if (problems.length > 0) throw new DataError(problems);
  return data as z.output<Schema>;
}
