import { LIMITS, overLimit } from '../../scenario/limits.js';
import { DAMAGED, refuse } from './faults.js';

/** Counted from 0, both ends included, and clipped to the rows and columns that hold data. */
export interface Merge {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** From A1 to the last row and column with text, all equally long. Empty and covered cells are `''`. */
  readonly rows: readonly (readonly string[])[];
  readonly merges: readonly Merge[];
  /** Counted from 0. Rows that a filter leaves out are among them. */
  readonly hiddenRows: readonly number[];
}

const DELETE_STRAYS = 'delete the stray rows and columns beyond the table';
/** A larger span must be one part in a hundred filled, or a few bytes of file could take 400 MB to hold. */
const MOST_CELLS_IF_SPARSE = 10_000_000;
const MOST_CELLS_PER_TEXT = 100;

function checkSpan(cells: number): void {
  if (cells > LIMITS.cells) refuse(`spans ${overLimit(LIMITS.cells, 'cells')}; ${DELETE_STRAYS}`);
}

function checkPlaces(...indexes: number[]): void {
  if (!indexes.every((index) => Number.isInteger(index) && index >= 0)) refuse(DAMAGED);
}

/** A sheet while it is read. It keeps only the cells with text, however far apart they are. */
export class SheetDraft {
  isHidden = false;
  height = 0;
  width = 0;
  /** The row, column and text of each cell, in three lists to save memory. */
  readonly #cells = { rows: [] as number[], columns: [] as number[], texts: [] as string[] };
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
    for (let at = column; at < column + across; at++) {
      this.#cells.rows.push(row);
      this.#cells.columns.push(at);
      this.#cells.texts.push(text);
    }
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
      refuse(`has ${overLimit(LIMITS.rows, 'merged areas')}; save the table as CSV`);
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
    const hiddenRows = new Set<number>();
    for (const { row, count } of this.#hidden)
      for (let at = row; at < Math.min(row + count, this.height); at++) hiddenRows.add(at);
    return {
      name: this.name.normalize(),
      isHidden: this.isHidden,
      rows: Array.from({ length: this.height }, (_, row) => rows[row] ?? blank),
      merges: this.#clippedMerges(),
      hiddenRows: [...hiddenRows].sort((a, b) => a - b),
    };
  }

  #reach(row: number, column: number): void {
    checkPlaces(row, column);
    this.height = Math.max(this.height, row + 1);
    this.width = Math.max(this.width, column + 1);
    checkSpan(this.height * this.width);
    if (this.height > LIMITS.rows) refuse(`has ${overLimit(LIMITS.rows, 'rows')}; ${DELETE_STRAYS}`);
    if (this.width > LIMITS.columns) refuse(`has ${overLimit(LIMITS.columns, 'columns')}; ${DELETE_STRAYS}`);
  }

  #filledRows(): (string[] | undefined)[] {
    const filled = new Array<string[] | undefined>(this.height);
    const { rows, columns, texts } = this.#cells;
    texts.forEach((text, at) => {
      (filled[rows[at]] ??= new Array<string>(this.width).fill(''))[columns[at]] = text;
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
      if (covered > LIMITS.cells) refuse(DAMAGED);
      for (let row = top; row <= bottom; row++) rows[row]?.fill('', row === top ? left + 1 : left, right + 1);
    }
  }

  #cutEmptyEdges(rows: readonly (string[] | undefined)[]): void {
    this.height = rows.findLastIndex((cells) => cells?.some(Boolean)) + 1;
    this.width = rows.reduce((most, cells) => Math.max(most, (cells?.findLastIndex(Boolean) ?? -1) + 1), 0);
    for (const cells of rows) if (cells) cells.length = this.width;
  }
}

/** The sheets of one workbook, which share the limit on cells. */
export class SheetCollector {
  readonly #drafts: SheetDraft[] = [];

  add(name: string): SheetDraft {
    const draft = new SheetDraft(name);
    this.#drafts.push(draft);
    return draft;
  }

  finish(): Sheet[] {
    const span = this.#drafts.reduce((sum, { height, width }) => sum + height * width, 0);
    const texts = this.#drafts.reduce((sum, { textCount }) => sum + textCount, 0);
    checkSpan(span);
    if (span > Math.max(MOST_CELLS_IF_SPARSE, texts * MOST_CELLS_PER_TEXT))
      refuse(`spans ${span.toLocaleString('en-GB')} cells, nearly all empty or repeated; ${DELETE_STRAYS}`);
    return this.#drafts.map((draft) => draft.finish());
  }
}
