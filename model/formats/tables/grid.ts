import Papa from 'papaparse';
import { t } from '../../base/language/language.js';
import { headingFor } from './headings.js';
import { DASH } from '../../base/fields.js';
import { LIMITS, overLimit } from '../../base/limits.js';
import { InputError } from '../../base/problems.js';
import { decodeText } from '../text/decode.js';
import { unguarded } from '../text/formula-guard.js';
import { checkSize, type InputFile, type Notify } from '../text/source.js';
import { isWorkbook, readWorkbook, type Merge, type Sheet } from '../workbook/workbook.js';
import { findHeader, HEADER_WITHIN_ROWS, type Header } from './header.js';
import { bestReading, mayContinue, readingOf, sheetCalled } from './sheet-choice.js';
import type { Vocabulary } from './vocabulary.js';

/** One sheet of a workbook that has been read. */
export interface SheetFile {
  readonly name: string;
  readonly sheet: Sheet;
}

export type TableFile = InputFile | SheetFile;

/** The cells of a table as text, whatever kind of file held them. */
export interface Grid {
  /** The file, and in a workbook the sheet. */
  readonly place: string;
  readonly cells: readonly (readonly string[])[];
  /** By which the header was found. */
  readonly vocabulary: Vocabulary;
  readonly header: Header;
  readonly merges: readonly Merge[];
  readonly hiddenRows: readonly number[];
  /** Other visible sheets that may go on with the table. */
  readonly twinSheets: readonly string[];
}

const DELIMITERS = [',', ';', '\t'];

function noHeader(place: string, { rowSchema, mapping }: Vocabulary, hint = ''): InputError {
  const mapped = Object.values(mapping.columns ?? {}).map((heading) => `"${heading}"`);
  const known = mapped.length > 0 ? mapped : Object.keys(rowSchema.shape).map((key) => headingFor(key));
  return new InputError(
    t`${place}: has no header row; it should name columns out of ${known.join(', ')}${hint}`,
  );
}

/** What databases print for no value. */
const NULL = /^(NULL|null|\\N|[(<[](NULL|null)[)>\]])$/;

function orEmpty(text: string, nullIsText = false): string {
  return DASH.test(text) || (!nullIsText && NULL.test(text)) ? '' : text;
}

function cleaned(cell: string): string {
  const text = orEmpty(cell.trim());
  // Quotes after a stray space are beyond the parser, and ="007" is how exports keep leading zeros.
  return unguarded(/^="([^"]*)"$/.exec(text)?.[1] ?? /^\s+"([^"]*)"\s*$/.exec(cell)?.[1] ?? text);
}

function checkExtent(name: string, text: string): void {
  let [rows, columns, cells] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const letter = text[at];
    if (letter === '\n') [rows, columns] = [rows + 1, 0];
    else if (DELIMITERS.includes(letter)) [columns, cells] = [columns + 1, cells + 1];
    else continue;
    if (rows > LIMITS.rows) throw new InputError(t`${name}: has ${overLimit(LIMITS.rows, 'rows')}`);
    if (cells > LIMITS.cells) throw new InputError(t`${name}: has ${overLimit(LIMITS.cells, 'cells')}`);
    if (columns >= LIMITS.columns)
      throw new InputError(t`${name}, row ${rows + 1}: has ${overLimit(LIMITS.columns, 'columns')}`);
  }
}

const MOST_SHARED_TEXTS = 100_000;

/** Equal cells share one string, since a million wagons have few blocks, trains and types between them. */
function parseCells(name: string, text: string, delimiter: string): Grid['cells'] {
  const shared = new Map<string, string>();
  const share = (cell: string): string => {
    const clean = shared.get(cell) ?? cleaned(cell);
    if (shared.size < MOST_SHARED_TEXTS) shared.set(cell, clean);
    return clean;
  };
  const cells: string[][] = [];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors }) {
      if (errors.length > 0)
        throw new InputError(
          t`${name}, row ${cells.length + 1}: a quotation mark is not closed, or text follows it`,
        );
      cells.push(data.map(share));
    },
  });
  return cells;
}

function textGrid(file: InputFile, vocabulary: Vocabulary, notify: Notify): Grid {
  checkSize(file.name, file.bytes.length);
  const text = decodeText(file, notify);
  checkExtent(file.name, text);
  const readings = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text, {
      delimiter,
      newline: '\n',
      fastMode: false,
      preview: HEADER_WITHIN_ROWS,
    });
    const firstRows = data.map((cells) => cells.map(cleaned));
    const header = findHeader(firstRows, [], vocabulary);
    return { delimiter, header, hasColumns: data.some((cells) => cells.length > 1) };
  });
  const [found] = readings.toSorted((a, b) => (b.header?.score ?? 0) - (a.header?.score ?? 0));
  const hint = readings.some(({ hasColumns }) => hasColumns) ? '' : t`, parted by commas, semicolons or tabs`;
  const { header, delimiter } = found;
  if (!header) throw noHeader(file.name, vocabulary, hint);
  const cells = parseCells(file.name, text, delimiter);
  return { place: file.name, cells, vocabulary, header, merges: [], hiddenRows: [], twinSheets: [] };
}

function sheetGrid(fileName: string, sheets: readonly Sheet[], vocabulary: Vocabulary, notify: Notify): Grid {
  const placeOf = ({ name }: Sheet): string => t`${fileName}, sheet "${name}"`;
  const readings = sheets.map((sheet) => readingOf(sheet, vocabulary));
  const found = bestReading(readings);
  if (!found?.header) throw noHeader(sheets.length === 1 ? placeOf(sheets[0]) : fileName, vocabulary);
  const { sheet, header } = found;
  if (sheets.filter(({ rows }) => rows.length > 0).length > 1)
    notify(t`${placeOf(sheet)}: is the table; ignored the other sheets`);
  if (sheet.isHidden) notify(t`${placeOf(sheet)}: is hidden, and was read all the same`);
  const twins = readings.filter((other) => mayContinue(found, other, vocabulary));
  const nullIsText = vocabulary.rowSchema.meta()?.nullIsText === true;
  return {
    place: placeOf(sheet),
    cells: sheet.rows.map((cells) => cells.map((cell) => orEmpty(cell, nullIsText))),
    vocabulary,
    header,
    merges: sheet.merges,
    hiddenRows: sheet.hiddenRows,
    twinSheets: twins.map((twin) => twin.sheet.name),
  };
}

export async function readGrid(
  file: TableFile,
  sheetName: string | undefined,
  vocabulary: Vocabulary,
  notify: Notify,
): Promise<Grid> {
  if ('sheet' in file) return sheetGrid(file.name, [file.sheet], vocabulary, notify);
  // A sheet that is saved as CSV is still the table that was meant.
  if (!isWorkbook(file)) return textGrid(file, vocabulary, notify);
  const sheets = await readWorkbook(file);
  const wanted = sheetName === undefined ? sheets : [sheetCalled(sheetName, sheets, file.name)];
  return sheetGrid(file.name, wanted, vocabulary, notify);
}
