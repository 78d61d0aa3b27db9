// Which of the columns that were not read may bear on a verdict.
import { t } from '../../base/language/language.js';
import { columnName } from '../../base/spelling.js';
import { placardsOfUnNumber } from '../../base/un-numbers.js';
import { WORST_BY_COVER_CODE } from '../../rules/cover-codes.js';
import type { Unread } from '../../scenario/schema/reading.js';
import { headingMeant, saysNothing, type Column } from './columns.js';
import type { DataRows } from './data-rows.js';
import type { Grid } from './grid.js';
import { isAboutOtherThings, SIGNS, signsIn, tellsOfDanger, type Sign } from './telling-words.js';
import type { Vocabulary } from './vocabulary.js';

export type Suspicion = Omit<Unread, 'table' | 'file'>;

const DIVISION = /^(1[.,][1-6]\p{Lu}?|2[.,][1-3]|4[.,][1-3]|[56][.,][12])$/u;

/** The cells of a column, and the row that was read beside each. */
type Cells = readonly { readonly cell: string; readonly row: Readonly<Record<string, string>> }[];

function showsDanger(cells: Cells): boolean {
  const unmarked = cells
    .filter(({ row }) => !(row.hazardClass ?? row.unNumber ?? WORST_BY_COVER_CODE[Number(row.coverCode)]))
    .map(({ cell }) => cell);
  const areClasses =
    unmarked.some((cell) => DIVISION.test(cell)) &&
    cells.every(({ cell }) => DIVISION.test(cell) || /^[1-9]$/.test(cell));
  const areUnNumbers = unmarked.length > 0 && cells.every(({ cell }) => placardsOfUnNumber(cell));
  return areClasses || areUnNumbers || unmarked.some(tellsOfDanger);
}

/** A column that is headed only "№" numbers the rows, unless it runs otherwise than they do. */
function runsOtherwise(cells: Cells): boolean {
  return cells.some(({ cell, row }, at) => {
    const before = at > 0 ? cells[at - 1] : undefined;
    const isSameHolder = before && before.row.train === row.train && before.row.track === row.track;
    return !row.position && isSameHolder && Number(cell) < Number(before.cell);
  });
}

/** A mass, a length, a count or an order is a number in most of its cells, perhaps with a unit. */
function fits({ subject, most = Infinity }: Sign, cells: Cells): boolean {
  if (subject === 'hazard') return true;
  const isNumber = (cell: string): boolean =>
    /^[\d\s.,/]+\p{L}{0,7}\.?$/u.test(cell) && parseFloat(cell.replace(/\s/g, '')) <= most;
  return 2 * cells.filter(({ cell }) => isNumber(cell)).length >= cells.length;
}

function suspicionOf(
  heading: string,
  cells: Cells,
  { keys }: Vocabulary,
  absent: readonly string[],
): Omit<Suspicion, 'place' | 'heading'> | undefined {
  const about = (subject: Unread['subject'], key: string): ReturnType<typeof suspicionOf> => ({
    subject,
    ...(keys.includes(key) && { column: columnName(key) }),
  });
  const isOfWagons = keys.includes('position');
  const found = signsIn(heading).find(
    (sign) => fits(sign, cells) && (sign.subject !== 'order' || isOfWagons),
  );
  if (found) return about(found.subject, found.key);
  const meant = headingMeant(heading, absent);
  if (meant) return about('misspelling', meant.key);
  if (isOfWagons && /^(№|#|N|No|Nr)\.?$/i.test(heading) && runsOtherwise(cells))
    return about('order', 'position');
  const isOfGoods = isOfWagons || keys.includes('arrival');
  return isOfGoods && !isAboutOtherThings(heading) && showsDanger(cells)
    ? about('hazard', 'hazardClass')
    : undefined;
}

export function suspicionsIn(
  { place, cells: grid, vocabulary, header, twinSheets }: Grid,
  columns: readonly Column[],
  { rows, gridIndexes }: DataRows,
): Suspicion[] {
  const absent = vocabulary.keys.filter((key) => !columns.some((column) => column.key === key));
  const ofColumns = header.headings.flatMap(({ text, meanings }, index): Suspicion | [] => {
    // A column with no heading goes by its number.
    const heading = text || t`column ${index + 1}`;
    if (columns.some((column) => column.index === index) || vocabulary.isIgnored(heading)) return [];
    const cells = gridIndexes.flatMap((at, row) =>
      saysNothing(grid[at][index] ?? '') ? [] : { cell: grid[at][index], row: rows[row] },
    );
    const key = meanings.at(0)?.key ?? '';
    if (cells.every(({ cell, row }) => cell === row[key])) return [];
    const known = SIGNS.find((one) => one.key === key);
    const suspicion = known
      ? { subject: known.subject, column: columnName(key) }
      : suspicionOf(text, cells, vocabulary, absent);
    return suspicion ? { place, heading, ...suspicion } : [];
  });
  return [...ofColumns, ...twinSheets.map((heading): Suspicion => ({ place, heading, subject: 'sheet' }))];
}
