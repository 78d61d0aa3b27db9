import { LIMITS } from '../../base/limits.js';
import type { SheetDraft } from './sheet-draft.js';
import type { Merge } from './sheet.js';
import type { Attributes } from './xml.js';

/** Browsers take no more. */
const MOST_COLSPAN = 1000;

export function isHiddenElement({ hidden, style = '' }: Attributes): boolean {
  return hidden !== undefined || /display\s*:\s*none|visibility\s*:\s*(collapse|hidden)/i.test(style);
}

function spanOf(attribute: string | undefined, most: number): number {
  return Math.min(Math.max(parseInt(attribute ?? '') || 1, 1), most);
}

/** Lays out the cells of one table as a browser does. End tags may be missing. */
export class HtmlTable {
  #row = -1;
  #isInRow = false;
  #column = 0;
  #cell?: { column: number; text: string };
  /** For each column, the first row that no cell from above reaches into. */
  readonly #freeFrom: number[] = [];
  /** Cells reach no further than the end of their group of rows, which comes later. */
  #spans: Merge[] = [];
  #isGroupHidden = false;

  constructor(private readonly draft: SheetDraft) {}

  openRow(attributes: Attributes): void {
    this.closeCell();
    [this.#row, this.#column, this.#isInRow] = [this.#row + 1, 0, true];
    if (this.#isGroupHidden || isHiddenElement(attributes)) this.draft.hideRows(this.#row);
  }

  openCell({ colspan, rowspan }: Attributes): void {
    this.closeCell();
    if (!this.#isInRow) this.openRow({});
    while (this.#freeFrom[this.#column] > this.#row) this.#column++;
    const [top, left] = [this.#row, this.#column];
    const bottom = top + (rowspan === '0' ? LIMITS.rows : spanOf(rowspan, LIMITS.rows)) - 1;
    const right = left + spanOf(colspan, MOST_COLSPAN) - 1;
    if (bottom > top)
      for (let at = left; at <= Math.min(right, LIMITS.columns); at++) this.#freeFrom[at] = bottom + 1;
    if (bottom > top || right > left) this.#spans.push({ top, left, bottom, right });
    this.#cell = { column: left, text: '' };
    this.#column = right + 1;
  }

  write(text: string): void {
    if (this.#cell) this.#cell.text += text;
  }

  closeCell(): void {
    const text = this.#cell?.text
      .replace(/ +/g, ' ')
      .replace(/ ?\n ?/g, '\n')
      .replaceAll('\u00A0', ' ');
    if (this.#cell && text) this.draft.put(this.#row, this.#cell.column, text);
    this.#cell = undefined;
  }

  closeRow(): void {
    this.closeCell();
    this.#isInRow = false;
  }

  /** Ends a group of rows such as `<thead>`, and starts the next. */
  nextGroup(attributes: Attributes = {}): void {
    this.closeRow();
    for (const span of this.#spans) this.draft.merge({ ...span, bottom: Math.min(span.bottom, this.#row) });
    [this.#spans, this.#freeFrom.length, this.#isGroupHidden] = [[], 0, isHiddenElement(attributes)];
  }
}
