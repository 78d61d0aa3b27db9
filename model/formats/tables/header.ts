import { LIMITS } from '../../base/limits.js';
import type { Merge } from '../workbook/workbook.js';
import { withoutUnit, type Meaning, type Vocabulary } from './vocabulary.js';

export const HEADER_WITHIN_ROWS = 50;
const MOST_HEADER_ROWS = 3;

type Cells = readonly (readonly string[])[];

export interface Heading {
  /** From all the rows of the header. */
  readonly text: string;
  readonly meanings: readonly Meaning[];
}

export interface Header {
  /** The indexes of its first and last rows. */
  readonly top: number;
  readonly bottom: number;
  readonly headings: readonly Heading[];
  /** More for a row that is more likely the header. */
  readonly score: number;
}

/** What may stand under a heading without changing its sense. */
const FILLER =
  /^(\(?(t|т|kg|кг|m|м|mm|мм|шт)\)?|№|N|no|номер|number|код|code|назва|название|наименование|name)\.?$/iu;

const OF_THE_WAGON =
  /вагон|ванта[жз]|груз|мас|ваг|вес|довж|длин|небезп|опас|дані|данные|відомост|сведени|характерист|параметр|wagon|cargo|goods|mass|weight|length|hazard|danger|data/i;
const OF_ANYTHING = /^(massT|netT|tareT|lengthM|conventionalLength|count|position|type|kind|condition)$/;

/** "Length" under "Container" is not the wagon's, nor is "Date" under "Repair" the train's. */
function mayStandAlone(upper: string, lower: string, vocabulary: Vocabulary): boolean {
  const key = vocabulary.meaningsOf(lower).at(0)?.key ?? '';
  if (key === 'date')
    return ['train', vocabulary.timeKey].includes(vocabulary.meaningsOf(upper).at(0)?.key ?? '');
  return !OF_ANYTHING.test(key) || (OF_THE_WAGON.test(upper) && !/контейнер|container/i.test(upper));
}

/** "Mass, t" over "gross" may be read as both together, either way round, or as the lower alone. */
function headingOf(parts: readonly string[], vocabulary: Vocabulary): Heading {
  const text = parts.join(' ');
  const [upper, lower] = [withoutUnit(parts.slice(0, -1).join(' ')), parts.at(-1) ?? ''];
  const readings = upper
    ? [text, `${upper} ${lower}`, `${lower} ${upper}`, FILLER.test(lower) ? upper : lower]
    : [text];
  if (upper && !FILLER.test(lower) && !mayStandAlone(upper, lower, vocabulary)) readings.pop();
  if (vocabulary.isIgnored(text)) readings.length = 1;
  const found = readings.map((reading) => vocabulary.meaningsOf(reading));
  const mapped = [...found, vocabulary.meaningsOf(lower)].find((meanings) => meanings.at(0)?.rank === -1);
  const at = found.findIndex((meanings) => meanings.length > 0);
  // Half a heading must not rival a whole one.
  const meanings =
    at < 3 ? (found[at] ?? []) : found[at].map((one) => ({ ...one, rank: one.rank + 1000, isGuess: true }));
  return { text, meanings: mapped ?? meanings };
}

/** An upper heading spans its merged cells or, where a file keeps no merges, the empty cells to its right. */
function stacked(rows: Cells, top: number, merges: readonly Merge[], vocabulary: Vocabulary): Heading[] {
  const width = Math.min(LIMITS.columns, Math.max(...rows.map((cells) => cells.length)));
  const spread = rows.map((cells) => [...cells]);
  spread.slice(0, -1).forEach((cells, at) => {
    const own = merges.filter((merge) => merge.top === top + at);
    for (let column = 1; column < width; column++) {
      const isOpen =
        !cells[column] &&
        rows.slice(at + 1).some((below) => below[column]) &&
        rows.slice(at + 1).some((below) => below[column - 1]);
      const isSpanned = own.length === 0 || own.some(({ left, right }) => left < column && column <= right);
      if (isOpen && isSpanned && rows.slice(0, at).every((above) => !above[column]))
        cells[column] = cells[column - 1];
    }
  });
  return Array.from({ length: width }, (_, column) =>
    headingOf(
      [...new Set(spread.flatMap((cells) => cells[column]?.trim().replace(/\s+/g, ' ') || []))],
      vocabulary,
    ),
  );
}

export function keysIn(header: Pick<Header, 'headings'> | undefined): Set<string> {
  return new Set(header?.headings.flatMap(({ meanings }) => meanings.map(({ key }) => key)));
}

function scoreOf(headings: readonly Heading[], { needs }: Vocabulary): number {
  const keys = keysIn({ headings });
  // The columns that the table cannot do without count twice.
  const known = keys.size + needs.filter((some) => some.some((key) => keys.has(key))).length;
  // A title such as "Block" above the table loses to a header that also has unknown columns.
  return known > 0 ? known + 1 - 1 / headings.filter(({ text }) => text).length : 0;
}

const isWords = (cells: readonly string[] = []): boolean =>
  cells.some(Boolean) && cells.every((cell) => !/^\W*\d/.test(cell) || /\p{L}{3}/u.test(cell));

function headerAt(cells: Cells, top: number, merges: readonly Merge[], vocabulary: Vocabulary): Header {
  const withRows = (count: number): Header => {
    const headings = stacked(cells.slice(top, top + count), top, merges, vocabulary);
    return { top, bottom: top + count - 1, headings, score: scoreOf(headings, vocabulary) };
  };
  let best = withRows(1);
  for (
    let count = 2;
    count <= MOST_HEADER_ROWS && isWords(cells[top]) && isWords(cells[top + count - 1]);
    count++
  ) {
    const [deeper, last] = [withRows(count), top + count - 1];
    const isMergedDown = merges.some((merge) => merge.top === top && merge.bottom === last);
    const isUnderUnknown =
      best.score > 0 &&
      best.headings.every(({ meanings }, column) => meanings.length === 0 || !cells[last][column]);
    const addsSense = deeper.headings.some(
      ({ meanings }, column) =>
        meanings.length > 0 && meanings[0].key !== best.headings[column]?.meanings[0]?.key,
    );
    if (
      ((isMergedDown || isUnderUnknown) && deeper.score > 0) ||
      (addsSense && Math.floor(deeper.score) >= Math.floor(best.score))
    )
      best = deeper;
  }
  return best;
}

/** The first rows that name the most known columns. */
export function findHeader(
  cells: Cells,
  merges: readonly Merge[],
  vocabulary: Vocabulary,
): Header | undefined {
  let best: Header | undefined;
  const near = merges.filter(({ top }) => top < HEADER_WITHIN_ROWS);
  for (let top = 0; top < Math.min(cells.length, HEADER_WITHIN_ROWS); top++) {
    const header = headerAt(cells, top, near, vocabulary);
    // Rows above it that add nothing are a title.
    const isEnough = best && top <= best.bottom && Math.floor(header.score) >= Math.floor(best.score);
    if (header.score > (best?.score ?? 0) || isEnough) best = header;
  }
  return best;
}
