import { t } from '../../base/language/language.js';
import { InputError } from '../../base/problems.js';
import { bareName } from '../../base/spelling.js';
import type { Sheet } from '../workbook/workbook.js';

interface SheetRow {
  readonly cells: readonly string[];
  /** File, sheet and row, for messages. */
  readonly place: string;
}

export interface FoundSheet {
  readonly place: string;
  readonly headings: readonly string[];
  /** The rows under the header that are not empty. */
  readonly rows: readonly SheetRow[];
}

/** NaN for a cell that holds no number. */
export function numberOf(cell: string): number {
  return cell === '' ? NaN : Number(cell.replace(',', '.'));
}

/** Sheet names differ between the data sets, so a sheet is known by a word in its first row. */
export function findSheet(fileName: string, sheets: readonly Sheet[], words: readonly string[]): FoundSheet {
  for (const sheet of sheets) {
    const place = t`${fileName}, sheet "${sheet.name}"`;
    const [header, ...rows] = sheet.rows
      .map((cells, index) => ({ cells, place: t`${place}, row ${index + 1}` }))
      .filter(({ cells }) => cells.some(Boolean));
    const headings = header?.cells.map((cell) => bareName(cell)) ?? [];
    if (words.some((word) => headings.includes(bareName(word)))) return { place, headings, rows };
  }
  throw new InputError(
    t`${fileName}: no sheet has the heading "${words[0]}", so this is not a RAS 2013 workbook`,
  );
}
