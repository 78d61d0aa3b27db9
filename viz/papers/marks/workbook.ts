import writeExcelFile, { type CellObject, type Row } from 'write-excel-file/universal';
import type { ClassMarks } from '../../../sim/training/class-marks.js';
import { markTables, type MarkCell, type MarkTable } from '../../text/marks.js';

/** In characters. */
const WIDTHS = { first: 36, figure: 13, last: 90 };
const LONGEST_SHEET_NAME = 31;

/** Text is typed as text, so that Excel does not run a name that begins with `=`. */
function cellOf(value: MarkCell, style: Partial<CellObject> = {}): CellObject {
  return typeof value === 'number'
    ? { value, type: Number, ...style }
    : { value, type: String, format: '@', ...style };
}

function rowsOf({ title, rows: [head, ...body], notes }: MarkTable): Row[] {
  return [
    [cellOf(title, { fontWeight: 'bold', fontSize: 14 })],
    head.map((name) => cellOf(name, { fontWeight: 'bold', backgroundColor: '#dde2e8' })),
    ...body.map((row) => row.map((value) => (value === '' ? null : cellOf(value)))),
    [],
    ...notes.map((note) => [cellOf(note)]),
  ];
}

/** The number keeps two names apart that Excel's limit cuts to one. */
const sheetName = (title: string, at: number): string =>
  `${at + 1} ${title.replace(/[[\]/\\:*?']/g, '')}`.slice(0, LONGEST_SHEET_NAME).trim();

/** A sheet for each table. */
export async function marksXlsx(marks: ClassMarks): Promise<Uint8Array> {
  const sheets = markTables(marks).map((table, at) => ({
    sheet: sheetName(table.label, at),
    data: rowsOf(table),
    columns: table.rows[0].map((_, column, all) => ({
      width: column === 0 ? WIDTHS.first : column === all.length - 1 ? WIDTHS.last : WIDTHS.figure,
    })),
    orientation: 'landscape' as const,
    stickyRowsCount: 2,
  }));
  const workbook = await writeExcelFile(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBlob();
  return new Uint8Array(await workbook.arrayBuffer());
}
