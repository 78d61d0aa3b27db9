import writeExcelFile, { type CellObject, type Row } from 'write-excel-file/universal';
import type { SheetKey } from './scenario-workbook-sheets.js';
import { columnName } from '../base/spelling.js';

export interface SheetContent {
  readonly keys: readonly string[];
  readonly rows: readonly Record<string, unknown>[];
}

const HEADING_STYLE = { fontWeight: 'bold', backgroundColor: '#dde2e8', borderStyle: 'thin' } as const;
const LEAST_WIDTH = 10;

function textOf(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return Array.isArray(value) ? value.join(', ') : String(value ?? '');
}

/** Names are typed as text, so that Excel neither runs `=…` nor turns `007` into a number when it is edited. */
function cellOf(value: unknown): CellObject {
  return typeof value === 'number'
    ? { value, type: Number, align: 'left' }
    : { value: textOf(value), type: String, format: '@' };
}

export async function scenarioWorkbookXlsx(
  contents: Partial<Record<SheetKey, SheetContent>>,
): Promise<Uint8Array> {
  const sheets = Object.entries(contents).map(([name, { keys, rows }]) => {
    const header: Row = keys.map((key) => ({ ...cellOf(columnName(key)), ...HEADING_STYLE }));
    const widthOf = (key: string): number =>
      rows.reduce(
        (most, row) => Math.max(most, textOf(row[key]).length),
        Math.max(LEAST_WIDTH, columnName(key).length),
      );
    return {
      sheet: name[0].toUpperCase() + name.slice(1),
      data: [header, ...rows.map((row) => keys.map((key) => cellOf(row[key])))],
      columns: keys.map((key) => ({ width: widthOf(key) + 2 })),
      stickyRowsCount: 1,
      orientation: 'landscape' as const,
    };
  });
  const workbook = await writeExcelFile(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBlob();
  return new Uint8Array(await workbook.arrayBuffer());
}
