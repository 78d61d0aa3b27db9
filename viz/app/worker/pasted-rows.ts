// Rows for a table of the forms, from a paste or a file.
import type { Unread } from '../../../model/scenario/schema/reading.js';
import type { RowSheet } from '../../../model/formats/scenario-workbook-sheets.js';
import { readTable, type Table } from '../../../model/formats/tables/read-table.js';
import { refusal, type InputFile } from '../../../model/formats/text/source.js';
import { settleColumnSenses } from '../../../model/formats/wagons/column-senses.js';
import type { Complain, RawRow } from '../../../model/formats/wagons/placed-rows.js';
import { trainsOfWagons } from '../../../model/formats/wagons/trains-of-wagons.js';
import type { Sheet } from '../../../model/formats/workbook/workbook.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { columnsOfTrains, givesArrivals } from './new-tables.js';
import { sheetsOf } from './table-cells.js';
import type { TableQuestion } from './table-kinds.js';
import { mappedFile, surveyFile, type ColumnChoice } from './table-survey.js';
import { formSchema } from './yard-draft.js';

export interface Paste {
  readonly file: InputFile;
  readonly table: RowSheet;
}

export interface ChosenPaste extends Paste, Pick<Scenario, 'dateOrder'> {
  readonly choice: ColumnChoice;
}

export interface PastedRows {
  readonly rows: readonly RawRow[];
  /** Those whose arrivals the rows of wagons gave. */
  readonly trains: readonly RawRow[];
  readonly unread: readonly Unread[];
  readonly notices: readonly string[];
}

export async function surveyPaste({ file, table }: Paste): Promise<TableQuestion[]> {
  const sheets = await surveyFile(file, { [table]: formSchema(table) });
  return sheets.map(({ survey }) => {
    const { keys, needs } = survey.fits[table];
    const isWhole = needs.every((some) => some.some((key) => keys.includes(key)));
    return { ...survey, likely: table, isUnknown: !isWhole || keys.includes('') || sheets.length > 1 };
  });
}

/** Every line, empty ones too, since each is laid over a row that is there. */
export async function pastedCells(file: InputFile): Promise<Sheet['rows']> {
  const [{ rows }] = await sheetsOf(file, []);
  const width = rows.reduce((most, cells) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
  return rows
    .slice(0, rows.findLastIndex((cells) => cells.some(Boolean)) + 1)
    .map((cells) => cells.slice(0, width));
}

export async function readPaste(request: ChosenPaste): Promise<PastedRows> {
  const { table, choice, dateOrder } = request;
  const sheets = await surveyFile(request.file, { [table]: formSchema(table) });
  const [sheet] = sheets.filter(({ survey }) => survey.sheet === choice.sheet);
  const mapped = mappedFile(request.file, sheet, choice);
  const [notices, complaints] = [new Set<string>(), new Array<string>()];
  const notify = (notice: string): void => void notices.add(notice);
  const readAs = (as: RowSheet, columns: typeof mapped.columns): Promise<Table> =>
    readTable(mapped.file, formSchema(as), notify, { ...mapped, columns, dateOrder, keepsSuspicions: true });
  const read = await readAs(table, mapped.columns);
  const complain: Complain = (path, message) => void complaints.push(`${read.locate(path)}: ${message}`);
  const hasTrains =
    table === 'wagons' &&
    givesArrivals([...sheet.body, ...(choice.hasHeadings ? [] : [sheet.survey.headings])], choice.keys);
  const trains = hasTrains
    ? trainsOfWagons(await readAs('trains', columnsOfTrains(mapped)), read, complain, notify).rows
    : [];
  const doubts = table === 'wagons' ? settleColumnSenses(read, notify, complain) : [];
  if (complaints.length > 0) throw refusal(complaints);
  const unread = [...read.suspicions, ...doubts].map((suspicion) => ({ table, ...suspicion }));
  return { rows: read.rows, trains, unread, notices: [...notices] };
}
