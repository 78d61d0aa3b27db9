import type { DataPath } from '../../base/problems.js';
import type { Locate } from '../text/source.js';

/** A row as it was written, which the schema has not judged yet. */
export type RawRow = Record<string, unknown>;

/** Rows, and where each was written. `locate` takes `[row index, key]` or the start of that. */
export interface PlacedRows {
  readonly rows: readonly RawRow[];
  readonly locate: Locate;
}

/** Takes what is wrong at a path among the rows. */
export type Complain = (path: DataPath, message: string) => void;

/** The places of rows that were made from others. */
export function viaSources(locate: Locate, sourceIndexes: readonly number[]): Locate {
  return ([index, ...rest]) => locate(typeof index === 'number' ? [sourceIndexes[index], ...rest] : []);
}

export function joinRows(first: PlacedRows, second: PlacedRows): PlacedRows {
  const [count, locateFirst, locateSecond] = [first.rows.length, first.locate, second.locate];
  return {
    rows: [...first.rows, ...second.rows],
    locate: ([index, ...rest]) => {
      if (typeof index !== 'number') return (count > 0 ? locateFirst : locateSecond)([]);
      return index < count ? locateFirst([index, ...rest]) : locateSecond([index - count, ...rest]);
    },
  };
}

/** NaN for a cell that holds no number. */
export function numberIn(cell: unknown): number {
  return typeof cell === 'number' ? cell : typeof cell === 'string' ? Number(cell.replace(',', '.')) : NaN;
}

/** What tells the wagons of one train or track from the others. */
export function holderOf({ train, track, date, arrival }: RawRow): string {
  return JSON.stringify(train === undefined ? [track] : [train, date, arrival]);
}
