import { t } from '../../base/language/language.js';
import { refusal, type Notify } from '../text/source.js';
import type { Merge } from '../workbook/workbook.js';
import { isEmptyFor, valueIn, type Column } from './columns.js';
import type { Grid } from './grid.js';
import { isNumbersRow, isSignatureRow, isTotalsRow, isUnitsRow, wrongUnits } from './side-rows.js';

type Row = Record<string, string>;

export interface DataRows {
  readonly rows: Row[];
  /** Where each is in the grid. */
  readonly gridIndexes: number[];
  /** The merge that gives a read cell its value, by `row,column`. */
  readonly covered: ReadonlyMap<string, Merge>;
}

/** A merge does not spread from one read column to another. */
function coveredCells({ merges, header }: Grid, columns: readonly Column[]): Map<string, Merge> {
  const covered = new Map<string, Merge>();
  for (const merge of merges.filter(({ top }) => top > header.bottom)) {
    const [first] = columns
      .map(({ index }) => index)
      .filter((index) => merge.left <= index && index <= merge.right)
      .sort((a, b) => a - b);
    for (let row = merge.top; row <= merge.bottom && first !== undefined; row++)
      covered.set(`${row},${first}`, merge);
  }
  return covered;
}

/** Tells the rows of data under a header from the rest, and gives their cells under our keys. */
class RowReader implements DataRows {
  readonly rows: Row[] = [];
  readonly gridIndexes: number[] = [];
  readonly complaints: string[] = [];
  readonly covered: ReadonlyMap<string, Merge>;
  /** A gap or a row of totals has come since the last row of data. */
  private isBelowTable = false;

  constructor(
    private readonly grid: Grid,
    private readonly columns: readonly Column[],
    private readonly notify: Notify,
  ) {
    this.covered = coveredCells(grid, columns);
  }

  read(index: number): void {
    const { cells: grid, header } = this.grid;
    const cells = grid[index];
    const row = this.rowAt(index);
    if (!cells.some(Boolean) && Object.keys(row).length === 0)
      return void (this.isBelowTable = this.rows.length > 0);
    const repeats = (heading: readonly string[]): boolean =>
      heading.every((text, column) => text === cells[column]);
    if (grid.slice(header.top, header.bottom + 1).some(repeats)) return;
    const kind = this.sideKind(cells, row, index);
    if (kind) return this.notify(t`${this.place(index)}: ignored this ${kind}`);
    const stray = cells.findIndex((cell, column) => cell && column >= header.headings.length);
    if (stray >= 0) {
      this.complaints.push(
        t`${this.place(index)}, column ${stray + 1}: "${cells[stray]}" is beyond the last heading; a value that contains the separator needs quotation marks`,
      );
    }
    this.isBelowTable = false;
    this.rows.push(row);
    this.gridIndexes.push(index);
  }

  private place(index: number): string {
    return t`${this.grid.place}, row ${index + 1}`;
  }

  private rowAt(index: number): Row {
    const row: Row = {};
    for (const column of this.columns) {
      const merge = this.covered.size > 0 ? this.covered.get(`${index},${column.index}`) : undefined;
      const cell = this.grid.cells[merge?.top ?? index][merge?.left ?? column.index] ?? '';
      if (column.key === 'count' && merge && merge.bottom > merge.top)
        this.checkTally(merge, index, column, cell);
      else if (!isEmptyFor(column.key, cell)) row[column.key] = valueIn(column, cell);
    }
    return row;
  }

  /** A count that is merged down several rows counts those rows. */
  private checkTally({ top, bottom }: Merge, index: number, { heading }: Column, cell: string): void {
    if (index === top && cell && Number(cell) !== bottom - top + 1)
      this.complaints.push(
        t`${this.place(top)}, column ${heading}: ${cell} is merged down ${bottom - top + 1} rows; give each row its own count`,
      );
  }

  private sideKind(cells: readonly string[], row: Row, index: number): string | undefined {
    const { vocabulary } = this.grid;
    if (!cells.some(Boolean)) return undefined;
    if (this.rows.length === 0 && Object.keys(row).length > 0 && isUnitsRow(row, vocabulary.rowSchema)) {
      for (const [key, unit] of wrongUnits(row)) {
        const column = this.columns.find((one) => one.key === key);
        if (column?.perUnit === 1)
          this.complaints.push(
            t`${this.place(index)}, column ${column.heading}: the unit must be ${unit}, not "${row[key]}"; convert the column`,
          );
      }
      return t`row of units`;
    }
    if (isNumbersRow(cells) && this.standsUnderHeader(index) && !this.passesForData(row, index))
      return t`row of column numbers`;
    if (isTotalsRow(cells, row, vocabulary, this.rows)) {
      this.isBelowTable = true;
      return t`row of totals`;
    }
    return isSignatureRow(cells, row, vocabulary, this.isBelowTable) ? t`line of text` : undefined;
  }

  /** A printed form repeats its column numbers on every page. */
  private standsUnderHeader(index: number): boolean {
    const { cells, header } = this.grid;
    const first = cells.slice(header.bottom + 1, this.gridIndexes[0]).find(isNumbersRow);
    return this.rows.length === 0 || first?.join() === cells[index].join();
  }

  /** Train 1 may have wagon 2 for block 3, but then the next row has short numbers too. */
  private passesForData(row: Row, index: number): boolean {
    const next = this.grid.cells.at(index + 1) ?? [];
    return (
      this.rows.length === 0 &&
      this.grid.vocabulary.rowSchema.safeParse(row).success &&
      next.every((cell) => /^\d{0,2}$/.test(cell))
    );
  }
}

export function dataRowsOf(grid: Grid, columns: readonly Column[], notify: Notify): DataRows {
  const reader = new RowReader(grid, columns, notify);
  for (let index = grid.header.bottom + 1; index < grid.cells.length; index++) reader.read(index);
  if (reader.complaints.length > 0) throw refusal(reader.complaints);
  return reader;
}
