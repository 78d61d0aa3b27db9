import { t } from '../../base/language/language.js';
import { LIMITS, overLimit } from '../../base/limits.js';
import { judged } from '../../base/validate.js';
import { standInSchema } from '../../scenario/schema/table.js';
import {
  holderOf,
  numberIn,
  viaSources,
  type Complain,
  type PlacedRows,
  type RawRow,
} from './placed-rows.js';

const countSchema = standInSchema.pick({ count: true });

/** A count that is refused stands for one wagon, so that nothing else is reported for it. */
function countOf(row: RawRow, index: number, complain: Complain): number {
  if (row.count === undefined) return 1;
  const { data, problems } = judged(countSchema, row);
  for (const { message } of problems) complain([index, 'count'], message);
  const count = data?.count ?? 1;
  if (count <= 1 || row.wagon === undefined) return count;
  complain([index, 'count'], t`is ${count}, but a row with a wagon's number stands for that wagon alone`);
  return 1;
}

/** The place of each group's first wagon. Two groups with one position still share theirs, to be refused. */
function firstPositions(rows: readonly RawRow[], counts: readonly number[]): Map<number, number> {
  const positionOf = (index: number): number => numberIn(rows[index].position);
  const placed = [...rows.keys()].filter(
    (index) => Number.isInteger(positionOf(index)) && positionOf(index) > 0,
  );
  const last = new Map<string, { written: number; first: number; next: number }>();
  const firsts = new Map<number, number>();
  for (const index of placed.sort((a, b) => positionOf(a) - positionOf(b))) {
    const [holder, written] = [holderOf(rows[index]), positionOf(index)];
    const before = last.get(holder) ?? { written: 0, first: 0, next: 1 };
    const first = before.written === written ? before.first : before.next;
    last.set(holder, { written, first, next: Math.max(before.next, first + counts[index]) });
    firsts.set(index, first);
  }
  return firsts;
}

/** A row with a `count` becomes so many wagons. */
export function oneRowEach(wagons: PlacedRows, complain: Complain): PlacedRows {
  const { rows, locate } = wagons;
  if (rows.every(({ count }) => count === undefined)) return wagons;
  let counts = rows.map((row, index) => countOf(row, index, complain));
  if (counts.reduce((sum, count) => sum + count, 0) > LIMITS.rows) {
    complain([], t`its counts come to ${overLimit(LIMITS.rows, 'wagons')}`);
    counts = counts.map(() => 1);
  }
  const firsts = firstPositions(rows, counts);
  const sourceIndexes: number[] = [];
  const single = rows.flatMap((group, index) =>
    Array.from({ length: counts[index] }, (_, at) => {
      const [row, first] = [{ ...group }, firsts.get(index)];
      delete row.count;
      if (first !== undefined) row.position = first + at;
      sourceIndexes.push(index);
      return row;
    }),
  );
  return { rows: single, locate: viaSources(locate, sourceIndexes) };
}
