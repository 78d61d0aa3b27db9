import writeExcelFile, { type CellObject, type Row } from 'write-excel-file/universal';
import { language, type Language } from '../base/language/language.js';
import { hasName, settingName, valueText } from '../base/names.js';
import { columnName } from '../base/spelling.js';
import { MORE_ENTRIES, type SheetKey } from './scenario-workbook-sheets.js';

type Cells = Readonly<Record<string, unknown>>;

export interface SheetContent {
  readonly keys: readonly string[];
  readonly rows: readonly Cells[];
}

/** Under our own keys and words, whatever the language of the workbook. */
export type WorkbookContents = Partial<Record<SheetKey, SheetContent>>;

const HEADING_STYLE = { fontWeight: 'bold', backgroundColor: '#dde2e8', borderStyle: 'thin' } as const;
const [LEAST_WIDTH, MOST_WIDTH] = [10, 90];

function written(key: string, value: unknown, wanted: Language): string | number {
  if (typeof value === 'number') return value;
  const hasCommas = Array.isArray(value) && value.some((entry) => /[,;\n]/.test(entry));
  return hasCommas ? JSON.stringify(value) : valueText(key, value, wanted);
}

/** Names are typed as text, so that Excel neither runs `=…` nor turns `007` into a number when it is edited. */
function cellOf(value: string | number): CellObject {
  return typeof value === 'number'
    ? { value, type: Number, align: 'left' }
    : { value, type: String, format: '@' };
}

/** In English a setting goes by its path, as in YAML, and its name only explains it. */
function settingRow({ setting, value, meaning }: Cells, wanted: Language): Cells {
  const whole = String(setting);
  const path = whole.endsWith(MORE_ENTRIES) ? whole.slice(0, -MORE_ENTRIES.length) : whole;
  const name = settingName(path, wanted);
  const cell = written(path, value, wanted);
  if (wanted === 'en') return { setting, value: cell, meaning: meaning ?? (hasName(path) ? name : '') };
  return { setting: name + whole.slice(path.length), value: cell, meaning };
}

export async function scenarioWorkbookXlsx(
  contents: WorkbookContents,
  wanted: Language = language(),
): Promise<Uint8Array> {
  const sheets = Object.entries(contents).map(([sheet, { keys, rows }]) => {
    const headings = keys.map((key) =>
      wanted === 'en' ? columnName(key) : settingName(`${sheet}.${key}`, wanted),
    );
    const cells = rows
      .map((row) => (sheet === 'settings' ? settingRow(row, wanted) : row))
      .map((row) => keys.map((key) => written(key, row[key], wanted)));
    const widthOf = (heading: string, at: number): number =>
      cells.reduce(
        (most, row) => Math.max(most, String(row[at]).length),
        Math.max(LEAST_WIDTH, heading.length),
      );
    const header: Row = headings.map((heading) => ({ ...cellOf(heading), ...HEADING_STYLE }));
    return {
      sheet: wanted === 'en' ? sheet[0].toUpperCase() + sheet.slice(1) : settingName(sheet, wanted),
      data: [header, ...cells.map((row) => row.map(cellOf))],
      columns: headings.map((heading, at) => ({ width: Math.min(MOST_WIDTH, widthOf(heading, at)) + 2 })),
      stickyRowsCount: 1,
      orientation: 'landscape' as const,
    };
  });
  const workbook = await writeExcelFile(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBlob();
  return new Uint8Array(await workbook.arrayBuffer());
}
