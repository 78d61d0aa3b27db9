import { t } from '../../base/language/language.js';
import { LIMITS, overLimit } from '../../base/limits.js';
import { deleteStrays, FAULTS, refuse } from './faults.js';
import type { Merge, Sheet } from './sheet.js';

export function checkSpan(cells: number): void {
  if (cells > LIMITS.cells) refuse(t`spans ${overLimit(LIMITS.cells, 'cells')}; ${deleteStrays()}`);
}

function checkPlaces(...indexes: number[]): void {
  if (!indexes.every((index) => Number.isInteger(index) && index >= 0)) refuse(FAULTS.damaged);
}

/** A sheet while it is read. It keeps only the cells with text, however far apart they are. */
export class SheetDraft {
  isHidden = false;
  height = 0;
  width = 0;
  /** Each run of equal cells, in four lists to save memory. */
  readonly #cells = {
    rows: [] as number[],
    columns: [] as number[],
    lengths: [] as number[],
    texts: [] as string[],
  };
  readonly #repeats = new Map<number, number>();
  readonly #merges: Merge[] = [];
  readonly #hidden: { row: number; count: number }[] = [];

  constructor(readonly name: string) {}

  get textCount(): number {
    return this.#cells.texts.length;
  }

  /** Puts the text in `across` cells side by side. */
  put(row: number, column: number, written: string, across = 1): void {
    const text = written.trim().normalize();
    if (!text) return;
    this.#reach(row, column + across - 1);
    this.#cells.rows.push(row);
    this.#cells.columns.push(column);
    this.#cells.lengths.push(across);
    this.#cells.texts.push(text);
  }

  /** Makes the row just filled stand for `count` equal rows. Empty rows cost nothing. */
  repeatRow(row: number, count: number): void {
    if (count === 1 || row !== this.height - 1) return;
    this.#reach(row + count - 1, 0);
    this.#repeats.set(row, count);
  }

  merge(merge: Merge): void {
    checkPlaces(merge.top, merge.left, merge.bottom, merge.right);
    if (merge.bottom === merge.top && merge.right === merge.left) return;
    if (this.#merges.push(merge) > LIMITS.rows)
      refuse(t`has ${overLimit(LIMITS.rows, 'merges')}; save the table as CSV`);
  }

  hideRows(row: number, count = 1): void {
    checkPlaces(row, count);
    this.#hidden.push({ row, count });
  }

  finish(): Sheet {
    const rows = this.#filledRows();
    this.#emptyCoveredCells(rows);
    this.#cutEmptyEdges(rows);
    const blank: readonly string[] = new Array<string>(this.width).fill('');
    const isRowHidden = new Uint8Array(this.height);
    for (const { row, count } of this.#hidden) isRowHidden.fill(1, row, row + count);
    return {
      name: this.name.normalize(),
      isHidden: this.isHidden,
      rows: Array.from({ length: this.height }, (_, row) => rows[row] ?? blank),
      merges: this.#clippedMerges(),
      hiddenRows: [...isRowHidden.keys()].filter((row) => isRowHidden[row]),
    };
  }

  #reach(row: number, column: number): void {
    checkPlaces(row, column);
    this.height = Math.max(this.height, row + 1);
    this.width = Math.max(this.width, column + 1);
    checkSpan(this.height * this.width);
    if (this.height > LIMITS.rows) refuse(t`has ${overLimit(LIMITS.rows, 'rows')}; ${deleteStrays()}`);
    if (this.width > LIMITS.columns)
      refuse(t`has ${overLimit(LIMITS.columns, 'columns')}; ${deleteStrays()}`);
  }

  #filledRows(): (string[] | undefined)[] {
    const filled = new Array<string[] | undefined>(this.height);
    const { rows, columns, lengths, texts } = this.#cells;
    texts.forEach((text, at) => {
      const cells = (filled[rows[at]] ??= new Array<string>(this.width).fill(''));
      cells.fill(text, columns[at], columns[at] + lengths[at]);
    });
    for (const [row, count] of this.#repeats) filled.fill(filled[row], row, row + count);
    return filled;
  }

  #clippedMerges(): Merge[] {
    return this.#merges
      .map(({ top, left, bottom, right }) => ({
        top,
        left,
        bottom: Math.min(bottom, this.height - 1),
        right: Math.min(right, this.width - 1),
      }))
      .filter(({ top, left, bottom, right }) => bottom >= top && right >= left && bottom + right > top + left)
      .sort((a, b) => a.top - b.top || a.left - b.left);
  }

  /** Some programs keep the values that a merge hides. */
  #emptyCoveredCells(rows: readonly (string[] | undefined)[]): void {
    let covered = 0;
    for (const { top, left, bottom, right } of this.#clippedMerges()) {
      covered += (bottom - top + 1) * (right - left + 1);
      // Only merges that overlap can cover so many.
      if (covered > LIMITS.cells) refuse(FAULTS.damaged);
      for (let row = top; row <= bottom; row++) rows[row]?.fill('', row === top ? left + 1 : left, right + 1);
    }
  }

  #cutEmptyEdges(rows: readonly (string[] | undefined)[]): void {
    this.height = rows.findLastIndex((cells) => cells?.some(Boolean)) + 1;
    this.width = rows.reduce((most, cells) => Math.max(most, (cells?.findLastIndex(Boolean) ?? -1) + 1), 0);
    for (const cells of rows) if (cells) cells.length = this.width;
  }
}
