import type { z } from 'zod';
import { headingKey, wordKey } from '../../base/spelling.js';
import { HEADINGS } from './headings.js';
import { USUAL_HEADINGS } from './usual-headings.js';

export interface Meaning {
  readonly key: string;
  /** Of two headings for one key, the lower wins. A mapped one has -1, and the column's own name 0. */
  readonly rank: number;
  /** It is read only if its cells fit. */
  readonly isGuess?: boolean;
}

/** What the user has said of a table's headings. */
export interface Mapping {
  /** Their heading for each of our keys. */
  readonly columns?: Readonly<Record<string, string>>;
  readonly ignoreColumns?: readonly string[];
  /** For a key whose cells name something in the yard, the names that there are. */
  readonly names?: Readonly<Partial<Record<string, readonly string[]>>>;
}

/** A table with one of these may have a column of dates beside it. */
const TIME_KEYS = ['arrival', 'departure', 'time', 'start', 'at'];

const DATE_HEADINGS: Readonly<Partial<Record<string, readonly string[]>>> = {
  arrival: ['дата прибуття', 'arrival date', 'дата прибытия'],
  departure: ['дата відправлення', 'departure date', 'дата отправления'],
};

const FIRST_GUESS_RANK = 100;

/** Such as `, т` or ` (kg)` at the end of a heading. */
const UNIT = /[\s,_(]+(t|т|тн|тонн|tonnes|kg|кг|m|м|mm|мм|шт|pcs)[.)]*$/iu;

export function withoutUnit(heading: string): string {
  return heading.replace(UNIT, '');
}

/** The headings by which the columns of one table may go. */
export class Vocabulary {
  /** Those of the schema, and `date` where there is a time for it to complete. */
  readonly keys: readonly string[];
  readonly timeKey: string | undefined;
  /** Each entry is a column that every row needs, or several of which one is enough. */
  readonly needs: readonly (readonly string[])[];
  private readonly known = new Map<string, Meaning>();
  private readonly guessed = new Map<string, Meaning>();
  private readonly ignored: ReadonlySet<string>;

  constructor(
    readonly rowSchema: z.ZodObject,
    readonly mapping: Mapping = {},
  ) {
    const { shape } = rowSchema;
    this.timeKey = TIME_KEYS.find((key) => key in shape);
    this.keys = [...new Set([...Object.keys(shape), ...(this.timeKey ? ['date'] : [])])];
    const required = Object.keys(shape).filter((key) => !shape[key].safeParse(undefined).success);
    this.needs = [...required.map((key) => [key]), ...((rowSchema.meta()?.needs ?? []) as string[][])];
    this.ignored = new Set(mapping.ignoreColumns?.map(headingKey));
    for (const key of this.keys) {
      const own: string[] = shape[key]?.meta()?.headings ?? [];
      [key, ...own, ...this.otherHeadings(key)].forEach((text, at) =>
        this.known.set(wordKey(text), { key, rank: Math.max(0, at - own.length) }),
      );
      USUAL_HEADINGS[key]?.forEach((text, at) =>
        this.guessed.set(wordKey(text), { key, rank: FIRST_GUESS_RANK + at, isGuess: true }),
      );
    }
  }

  isIgnored(heading: string): boolean {
    return this.ignored.has(headingKey(heading));
  }

  /** One heading may be mapped to several keys. */
  meaningsOf(heading: string): Meaning[] {
    if (!heading) return [];
    const mapped = Object.entries(this.mapping.columns ?? {}).filter(
      ([, theirs]) => headingKey(theirs) === headingKey(heading),
    );
    if (mapped.length > 0) return mapped.map(([key]) => ({ key, rank: -1 }));
    if (this.isIgnored(heading)) return [];
    const meaning =
      this.known.get(wordKey(heading)) ?? this.guessed.get(wordKey(heading)) ?? this.withOtherUnit(heading);
    return meaning ? [meaning] : [];
  }

  private withOtherUnit(heading: string): Meaning | undefined {
    const key = wordKey(withoutUnit(heading));
    const meaning = this.known.get(key) ?? this.guessed.get(key);
    // "Conventional length, m" is in metres after all.
    if (!meaning || (meaning.key === 'conventionalLength' && key !== wordKey(heading))) return undefined;
    return { ...meaning, rank: FIRST_GUESS_RANK + meaning.rank, isGuess: true };
  }

  private otherHeadings(key: string): readonly string[] {
    // A wagon's date is its train's, and has no time beside it.
    const isTheTime = key === this.timeKey && !('date' in this.rowSchema.shape);
    const dates =
      DATE_HEADINGS[this.timeKey ?? ''] ?? Object.values(DATE_HEADINGS).flatMap((texts) => texts ?? []);
    if (key === 'date') return ['дата', ...dates, 'доба'];
    return [...(HEADINGS[key] ?? []), ...(isTheTime ? ['час', 'time', 'время'] : [])];
  }
}
