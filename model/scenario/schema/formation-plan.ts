import { z } from 'zod';
import { t } from '../../base/language/language.js';
import { name } from '../../base/fields.js';
import { looseKeyOf } from '../../base/respelling.js';

const OTHER = /^(others?|інші|решта|прочие|остальные)$/i;
const RANGE = /^(\d+)\s*(?:[-–—]|\.\.)\s*(\d+)$/;

/** The five digits that tell a station. A sixth is a check digit, and a spreadsheet drops a leading zero. */
function codeIn(text: string): number | undefined {
  return /^\d{4,6}$/.test(text) ? Number(text.slice(0, 5)) : undefined;
}

interface Range {
  readonly first: number;
  readonly last: number;
}

function rangeIn(text: string): Range | undefined {
  const [first, last] = (RANGE.exec(text)?.slice(1) ?? [text, text]).map(codeIn);
  return first !== undefined && last !== undefined && first <= last ? { first, last } : undefined;
}

const stationEntry = name.refine((text) => rangeIn(text) !== undefined || /\p{L}/u.test(text), {
  error: () => t`must be a station code such as 45001, a range such as 45000-45999, a name, or other`,
});

/** The names in a cell or an answer such as `Lviv, Odesa`. */
export function listedNames(text: string): string[] {
  return text.split(/[,;\n]/).flatMap((part) => part.trim() || []);
}

export const blockSchema = z.strictObject({
  id: name,
  stations: z
    .union([name.transform(listedNames), z.array(z.unknown())], {
      error: (issue) => (issue.input === undefined ? t`is missing` : t`must be a list of stations, or other`),
    })
    .pipe(z.array(stationEntry).min(1))
    .describe('Codes, ranges such as 45000-45999 and names, or other for the rest.'),
});

type Blocks = readonly z.output<typeof blockSchema>[];

const width = ({ first, last }: Range): number => last - first;
const within = (inner: Range, outer: Range): boolean =>
  outer.first <= inner.first && inner.last <= outer.last;

/** Which block takes the wagons for each destination station. A narrower range wins over one that contains it. */
export class FormationPlan {
  /** Stations that two blocks claim alike. */
  readonly clashes: { index: number; message: string }[] = [];
  private readonly ranges: (Range & { block: string })[] = [];
  private readonly byName = new Map<string, string>();
  private readonly ids: ReadonlyMap<string, string>;

  constructor(blocks: Blocks) {
    this.ids = new Map(blocks.map(({ id }) => [looseKeyOf(id), id]));
    blocks.forEach(({ id, stations }, index) => {
      for (const text of stations) {
        const rival = this.claim(id, text);
        if (rival)
          this.clashes.push({ index, message: t`${text} overlaps the stations of block "${rival}"` });
      }
    });
    this.ranges.sort((a, b) => width(a) - width(b));
  }

  hasBlock(id: string): boolean {
    return this.ids.has(looseKeyOf(id));
  }

  blockFor(station: string): string | undefined {
    // Exports often print both: "45001 Одеса-Сортувальна".
    const code = codeIn(/(?<!\d)\d{5,6}(?!\d)/.exec(station)?.[0] ?? station) ?? NaN;
    const key = looseKeyOf(station);
    return (
      this.ranges.find(({ first, last }) => first <= code && code <= last)?.block ??
      this.byName.get(key) ??
      this.ids.get(key) ??
      this.byName.get('')
    );
  }

  /** Gives the other block that has as good a claim, if there is one. */
  private claim(block: string, text: string): string | undefined {
    const range = rangeIn(text);
    if (!range) {
      const key = OTHER.test(text) ? '' : looseKeyOf(text);
      if (!this.byName.has(key)) this.byName.set(key, block);
      return this.byName.get(key) === block ? undefined : this.byName.get(key);
    }
    const overlaps = (other: Range): boolean =>
      other.first <= range.last && range.first <= other.last && within(range, other) === within(other, range);
    const rival = this.ranges.find((other) => other.block !== block && overlaps(other));
    this.ranges.push({ ...range, block });
    return rival?.block;
  }
}

export const blocksSchema = z.array(blockSchema).check(({ value, issues }) => {
  if (issues.length > 0) return;
  for (const { index, message } of new FormationPlan(value).clashes)
    issues.push({ code: 'custom', path: [index, 'stations'], message, input: undefined });
});
