// The cells of a file before anybody knows what table it is.
import Papa from 'papaparse';
import { textFile } from '../../../model/formats/amend-scenario.js';
import { decodeText } from '../../../model/formats/text/decode.js';
import { checkSize, type InputFile } from '../../../model/formats/text/source.js';
import { HEADER_WITHIN_ROWS, type Header } from '../../../model/formats/tables/header.js';
import { readingOf } from '../../../model/formats/tables/sheet-choice.js';
import type { Vocabulary } from '../../../model/formats/tables/vocabulary.js';
import { isWorkbook, readWorkbook, type Sheet } from '../../../model/formats/workbook/workbook.js';

type Cells = Sheet['rows'];

const DELIMITERS = ['\t', ';', ','];

function textSheet(text: string, delimiter: string, preview = 0): Sheet {
  const { data } = Papa.parse<string[]>(text, { delimiter, newline: '\n', fastMode: false, preview });
  const rows = data.map((cells) => cells.map((cell) => cell.trim()));
  return { name: '', rows, merges: [], hiddenRows: [], isHidden: false };
}

/** The sheets that have cells, or a text as one sheet with no name. */
export async function sheetsOf(file: InputFile, vocabularies: readonly Vocabulary[]): Promise<Sheet[]> {
  const isFilled = ({ rows }: Sheet): boolean => rows.some((cells) => cells.some(Boolean));
  if (isWorkbook(file)) {
    const sheets = (await readWorkbook(file)).filter(isFilled);
    return sheets.some(({ isHidden }) => !isHidden) ? sheets.filter(({ isHidden }) => !isHidden) : sheets;
  }
  checkSize(file.name, file.bytes.length);
  const text = decodeText(file, () => undefined);
  const [{ delimiter }] = DELIMITERS.map((delimiter) => {
    const start = textSheet(text, delimiter, HEADER_WITHIN_ROWS);
    const known = Math.max(0, ...vocabularies.map((one) => readingOf(start, one).header?.score ?? 0));
    return { delimiter, known, parted: start.rows.filter(({ length }) => length > 1).length };
  }).sort((a, b) => b.known - a.known || b.parted - a.parted);
  return [textSheet(text, delimiter)].filter(isFilled);
}

const filledIn = (cells: readonly string[]): number => cells.filter(Boolean).length;
const isFigure = (cell: string): boolean => /^\W*\d/.test(cell) && !/\p{L}{3}/u.test(cell);

/** Where no heading is known, the table starts at its first row that is not a title. */
export function firstRowOf(rows: Cells): number {
  const widest = Math.max(...rows.slice(0, HEADER_WITHIN_ROWS).map(filledIn));
  return rows.findIndex((cells) => 2 * filledIn(cells) > widest);
}

/** Words, over columns of which some hold figures. */
export function looksLikeHeadings(rows: Cells, top: number): boolean {
  return (
    !rows[top].some(isFigure) &&
    rows.slice(top + 1, top + HEADER_WITHIN_ROWS).some((cells) => cells.some(isFigure))
  );
}

/** One known word among figures is a value, such as a park called "departure". */
export function isBelievable(header: Header | undefined, rows: Cells): header is Header {
  const known = header?.headings.filter(({ meanings }) => meanings.length > 0).length ?? 0;
  return (
    header !== undefined &&
    (known > 1 || (header.top <= firstRowOf(rows) && !rows[header.top].some(isFigure)))
  );
}

export function tabbedFile(name: string, rows: Cells): InputFile {
  const text = Papa.unparse(rows as string[][], { delimiter: '\t', newline: '\n' });
  return textFile(name, text);
}
