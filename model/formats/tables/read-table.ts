import type { z } from 'zod';
import { t } from '../../base/language/language.js';
import { headingFor } from './headings.js';
import { columnName } from '../../base/spelling.js';
import type { DateOrder } from '../../base/written-date.js';
import { refusal, type Locate, type Notify } from '../text/source.js';
import { chooseColumns, type Column } from './columns.js';
import { dataRowsOf, type DataRows } from './data-rows.js';
import { readGrid, type Grid, type TableFile } from './grid.js';
import { settleTimes } from './row-times.js';
import { suspicionsIn, type Suspicion } from './unread-columns.js';
import { Vocabulary, type Mapping } from './vocabulary.js';

export interface Table {
  /** The file, and in a workbook the sheet. */
  readonly place: string;
  /** Cells as text under the row schema's keys. Empty cells are left out. */
  readonly rows: Record<string, string>[];
  /** Of each row, as a spreadsheet shows it. */
  readonly rowNumbers: readonly number[];
  readonly columns: readonly Column[];
  readonly suspicions: readonly Suspicion[];
  /** The values above the header, under the settings schema's keys. */
  readonly settings: Record<string, string | undefined>;
  /** Takes `[row index, key]`, the start of that, or `[setting]`. */
  readonly locate: Locate;
}

export interface TableOptions extends Mapping {
  readonly sheet?: string;
  readonly dateOrder?: DateOrder;
  /** What may stand above the header. */
  readonly settings?: z.ZodObject;
  /** The caller passes the table's suspicions on to the verdict. Otherwise a misspelt heading is refused. */
  readonly keepsSuspicions?: boolean;
}

type Settings = Map<string, { value: string | undefined; index: number }>;

/** The rows above the header that start with the name of a setting. Other text there is ignored, with a notice. */
function findSettings({ place, cells: grid, header }: Grid, notify: Notify, schema?: z.ZodObject): Settings {
  const vocabulary = schema && new Vocabulary(schema);
  const settings: Settings = new Map();
  let hasOtherText = false;
  for (const [index, cells] of grid.slice(0, header.top).entries()) {
    const [label = '', value] = cells.filter(Boolean);
    const key = vocabulary?.meaningsOf(label).at(0)?.key;
    if (key && settings.has(key)) throw refusal([t`${place}, row ${index + 1}: "${label}" is given twice`]);
    if (key) settings.set(key, { value, index });
    else if (label) hasOtherText = true;
  }
  if (hasOtherText) notify(t`${place}, row ${header.top + 1}: is the header; ignored the text above it`);
  return settings;
}

/** Made apart from the reading, so that it keeps none of the table's cells in memory. */
function locator(
  place: string,
  columns: readonly Column[],
  { gridIndexes, covered }: DataRows,
  settings: Settings,
): Locate {
  return ([index, key]) => {
    const setting = settings.get(String(index));
    if (setting) return t`${place}, row ${setting.index + 1} (${columnName(String(index))})`;
    if (typeof index !== 'number' || !(index in gridIndexes)) return place;
    const column = columns.find((one) => one.key === key);
    const row = t`${place}, row ${(covered.get(`${gridIndexes[index]},${column?.index}`)?.top ?? gridIndexes[index]) + 1}`;
    return typeof key === 'string' ? t`${row}, column ${column?.heading ?? headingFor(key)}` : row;
  };
}

const HIDDEN_ROWS_LISTED = 10;

function noteHiddenRows({ place, hiddenRows }: Grid, gridIndexes: readonly number[], notify: Notify): void {
  const hidden = new Set(hiddenRows);
  const numbers = gridIndexes.filter((index) => hidden.has(index)).map((index) => index + 1);
  if (numbers.length === 0) return;
  const more = numbers.length - HIDDEN_ROWS_LISTED;
  const listed = numbers.slice(0, HIDDEN_ROWS_LISTED).join(', ') + (more > 0 ? t` and ${more} more` : '');
  const rows = numbers.length > 1 ? t`${place}, rows ${listed}` : t`${place}, row ${listed}`;
  notify(t`${rows}: hidden or filtered out, and read all the same; delete what is not meant`);
}

/** Reads a CSV file or a workbook as people save it. Rows are numbered as a spreadsheet shows them. */
export async function readTable(
  file: TableFile,
  rowSchema: z.ZodObject,
  notify: Notify,
  options: TableOptions = {},
): Promise<Table> {
  const vocabulary = new Vocabulary(rowSchema, options);
  const grid = await readGrid(file, options.sheet, vocabulary, notify);
  const { place } = grid;
  const columns = chooseColumns(grid, notify);
  const settings = findSettings(grid, notify, options.settings);
  const dataRows = dataRowsOf(grid, columns, notify);
  const { rows, gridIndexes } = dataRows;
  noteHiddenRows(grid, gridIndexes, notify);
  const suspicions = suspicionsIn(grid, columns, dataRows);
  const slips = options.keepsSuspicions ? [] : suspicions.filter(({ subject }) => subject === 'misspelling');
  if (slips.length > 0) {
    throw refusal(
      slips.map(
        ({ heading, column }) =>
          t`${place}, row ${grid.header.top + 1}: the column "${heading}" is unknown; call it ${String(column)} if that is what it holds, or else something less alike`,
      ),
    );
  }
  const locate = locator(place, columns, dataRows, settings);
  settleTimes(rows, vocabulary, options.dateOrder, locate);
  const values = Object.fromEntries([...settings].map(([key, { value }]) => [key, value]));
  const rowNumbers = gridIndexes.map((index) => index + 1);
  return { place, rows, rowNumbers, columns, suspicions, settings: values, locate };
}
