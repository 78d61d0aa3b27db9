import type { CellObject, ParsingOptions, WorkBook, WorkSheet } from '@e965/xlsx';
import { EPOCH_1900_MS } from '../../base/written-time.js';
import { numberText, styleOf, type NumberStyle } from './cell-text.js';
import { FAULTS, refuse } from './faults.js';
import { EPOCH_1904_MS } from './moment-text.js';
import type { SheetCollector } from './sheet-collector.js';
import type { SheetDraft } from './sheet-draft.js';

const OPTIONS: ParsingOptions = {
  type: 'array',
  dense: true,
  // Its dates shift with the machine's time zone, so we take serial numbers and their formats.
  cellDates: false,
  cellNF: true,
  // Without this it does not tell which rows are hidden.
  cellStyles: true,
  cellText: false,
  cellHTML: false,
  cellFormula: false,
};

const ERRORS: Readonly<Partial<Record<number, string>>> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
  0x2a: '#N/A',
  0x2b: '#GETTING_DATA',
};

export async function parseBook(bytes: Uint8Array): Promise<WorkBook> {
  const { read } = await import('@e965/xlsx');
  return read(bytes, { ...OPTIONS });
}

function cellReader(epochMs: number): (cell: CellObject) => string {
  const styles = new Map<CellObject['z'], NumberStyle>();
  return ({ t: type, v: value, z: format }) => {
    if (type === 'e') return ERRORS[Number(value)] ?? '#ERROR!';
    if (type !== 'n') return String(value ?? '');
    const style = styles.get(format) ?? styleOf(String(format ?? ''));
    styles.set(format, style);
    return numberText(Number(value), style, epochMs);
  };
}

/** Goes by the keys, because a list with a stray cell is nearly all holes. */
function copySheet(sheet: WorkSheet, draft: SheetDraft, textOf: (cell: CellObject) => string): void {
  for (const [row, cells] of Object.entries<CellObject[]>(sheet['!data'] ?? []))
    for (const column of Object.keys(cells).map(Number))
      draft.put(Number(row), column, textOf(cells[column]));
  for (const { s: start, e: end } of sheet['!merges'] ?? [])
    draft.merge({ top: start.r, left: start.c, bottom: end.r, right: end.c });
  for (const [row, { hidden }] of Object.entries(sheet['!rows'] ?? []))
    if (hidden) draft.hideRows(Number(row));
}

/** `recode` mends text that SheetJS has read in the wrong encoding. */
export function collectBook(
  book: WorkBook,
  sheets: SheetCollector,
  recode = (text: string): string => text,
): void {
  const { SheetNames: names, Sheets: byName, Workbook: about } = book;
  if (names.length === 0 || new Set(names).size < names.length) refuse(FAULTS.damaged);
  const textOf = cellReader(about?.WBProps?.date1904 ? EPOCH_1904_MS : EPOCH_1900_MS);
  for (const [index, name] of names.entries()) {
    // SheetJS leaves out a sheet that it fails to parse, and says nothing.
    const sheet = byName[name] || refuse(FAULTS.damaged);
    if ((sheet['!type'] ?? 'sheet') !== 'sheet') continue;
    const draft = sheets.add(recode(name));
    const tab = about?.Sheets?.find((each) => each.name === name) ?? about?.Sheets?.[index];
    draft.isHidden = Boolean(tab?.Hidden);
    copySheet(sheet, draft, (cell) => recode(textOf(cell)));
  }
}
