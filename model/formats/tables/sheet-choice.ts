import { t } from '../../base/language/language.js';
import { InputError } from '../../base/problems.js';
import { headingKey } from '../../base/spelling.js';
import type { Sheet } from '../workbook/workbook.js';
import { findHeader, HEADER_WITHIN_ROWS, keysIn, type Header } from './header.js';
import type { Vocabulary } from './vocabulary.js';

export function sheetCalled(wanted: string, sheets: readonly Sheet[], fileName: string): Sheet {
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => headingKey(name) === headingKey(wanted));
  if (sheet) return sheet;
  throw new InputError(
    t`${fileName}: has no sheet "${wanted}"; its sheets are ${sheets.map(({ name }) => `"${name}"`).join(', ')}`,
  );
}

export interface Reading {
  readonly sheet: Sheet;
  readonly header: Header | undefined;
}

export function readingOf(sheet: Sheet, vocabulary: Vocabulary): Reading {
  return { sheet, header: findHeader(sheet.rows.slice(0, HEADER_WITHIN_ROWS), sheet.merges, vocabulary) };
}

const scoreOf = ({ header }: Reading): number => header?.score ?? 0;

/** The sheet with the most known columns, a visible one if it can be. */
export function bestReading(readings: readonly Reading[]): Reading | undefined {
  // One known word on a visible sheet is a title, and no table.
  const rank = (reading: Reading): number =>
    Number(!reading.sheet.isHidden && keysIn(reading.header).size > 1);
  const isHidden = ({ sheet }: Reading): number => Number(sheet.isHidden);
  return readings
    .toSorted((a, b) => rank(b) - rank(a) || scoreOf(b) - scoreOf(a) || isHidden(a) - isHidden(b))
    .at(0);
}

const CELLS_COMPARED = 3;
const kindsOf = (cells: readonly string[] = []): string =>
  cells
    .slice(0, CELLS_COMPARED)
    .map((cell) => cell.replace(/\d/g, '9').replace(/^\p{L}.*/u, 'a'))
    .join();

/** Whether a visible sheet may go on with the table: it has most of its columns, or no header and rows like its own. */
export function mayContinue(table: Reading, { sheet, header }: Reading, vocabulary: Vocabulary): boolean {
  if (sheet === table.sheet || sheet.isHidden) return false;
  const [own, other] = [keysIn(table.header), keysIn(header)];
  if (other.size > 1) {
    // Such as a list of the wagons that are dangerous.
    if (other.has('wagon')) return true;
    const shared = [...other].filter((key) => own.has(key)).length;
    const isWhole = vocabulary.needs.every((keys) => keys.some((key) => other.has(key)));
    return (
      isWhole && 2 * shared > Math.min(own.size, other.size) && sheet.rows.length > (header?.bottom ?? 0) + 1
    );
  }
  const kinds = kindsOf(table.sheet.rows[(table.header?.bottom ?? 0) + 1]);
  const lastKinds = kindsOf(table.sheet.rows.at(-1));
  return sheet.rows
    .slice(0, HEADER_WITHIN_ROWS)
    .some((cells) => /9/.test(kindsOf(cells)) && [kinds, lastKinds].includes(kindsOf(cells)));
}
