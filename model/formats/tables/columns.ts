import { t } from '../../base/language/language.js';
import { FORMULA_ERROR } from '../../base/fields.js';
import { columnName, isSlipFor, nearestName, wordKey } from '../../base/spelling.js';
import { refusal, type Notify } from '../text/source.js';
import type { Grid } from './grid.js';
import { headingFor, HEADINGS } from './headings.js';
import { isUnit } from './side-rows.js';
import type { Meaning } from './vocabulary.js';

/** A column of the file that is read. */
export interface Column extends Meaning {
  readonly index: number;
  readonly heading: string;
  /** How many of its units make one of ours: 1000 for kilograms. */
  readonly perUnit: number;
}

const SAMPLE_ROWS = 200;

function unitsPerOurs(key: string, heading: string): number {
  const small = key.endsWith('T')
    ? /(?<!\p{L})(kg|кг)(?!\p{L})/iu
    : key.endsWith('M') && /(?<!\p{L})(mm|мм)(?!\p{L})/iu;
  return small && small.test(heading) ? 1000 : 1;
}

/** A number that is written with its thousands apart, as kilograms often are, is read too. */
export function valueIn({ perUnit }: Column, cell: string): string {
  const digits = perUnit === 1 ? '' : cell.replace(/\s|,(?=\d{3}$)/g, '').replace(',', '.');
  return digits && Number.isFinite(Number(digits)) ? String(Number(digits) / perUnit) : cell;
}

const NOTHING = /^(0+|n|no|none|false|н|ні|нет|немає|відсутн\p{L}+|отсутствует)$/iu;
const HAZARD_KEYS = ['hazardClass', 'placards', 'unNumber', 'coverCode', 'returnHazardClass'];

/** How exports say that there is nothing to say. */
export function saysNothing(cell: string): boolean {
  return cell === '' || NOTHING.test(cell);
}

export function isEmptyFor(key: string, cell: string): boolean {
  return cell === '' || (HAZARD_KEYS.includes(key) && saysNothing(cell));
}

function cellsFit(column: Column, { cells, header, vocabulary: { rowSchema, mapping } }: Grid): boolean {
  const sample = new Array<string>();
  for (let row = header.bottom + 1; row < cells.length && sample.length < SAMPLE_ROWS; row++)
    if (!saysNothing(cells[row][column.index] ?? '')) sample.push(cells[row][column.index]);
  const schema = rowSchema.shape[column.key];
  const names = mapping.names?.[column.key]?.map(wordKey);
  const isMisfit = (cell: string): boolean =>
    names ? !names.includes(wordKey(cell)) : schema?.safeParse(valueIn(column, cell)).success === false;
  // A formula's error or a wrong unit is to be reported, and says nothing of the column.
  const misfits = sample.filter((cell) => !FORMULA_ERROR.test(cell) && !isUnit(cell) && isMisfit(cell));
  return misfits.length <= sample.length / 2 || !schema.safeParse(undefined).success;
}

/** The heading of an absent column that an unknown one may be a misspelling of. */
export function headingMeant(
  heading: string,
  absent: readonly string[],
): { key: string; name: string } | undefined {
  for (const key of absent.filter((one) => one !== 'date')) {
    const name = [columnName(key), ...(HEADINGS[key] ?? [])].find((known) => isSlipFor(heading, known));
    if (name) return { key, name };
  }
  return undefined;
}

function lacking(columns: readonly Column[], { header, cells, vocabulary }: Grid): string[] {
  const { rowSchema, mapping } = vocabulary;
  const unknown = header.headings
    .filter(({ text, meanings }) => text && meanings.length === 0)
    .map(({ text }) => text);
  const hint = (name: string): string => {
    const nearest = nearestName(name, unknown);
    return nearest ? t`; is it "${nearest}"?` : '';
  };
  const unmapped = Object.entries(mapping.columns ?? {}).filter(
    ([key]) => !columns.some((column) => column.key === key && column.rank < 0),
  );
  const hasRows = cells.some((row, index) => index > header.bottom && row.some(Boolean));
  const accountedFor = new Set([...columns.map(({ key }) => key), ...unmapped.map(([key]) => key)]);
  const absent = vocabulary.needs
    .filter((keys) => hasRows || keys.length === 1)
    .filter((keys) => !keys.some((key) => accountedFor.has(key)));
  return [
    ...unmapped.map(
      ([key, heading]) =>
        t`there is no column "${heading}", which the scenario gives for ${columnName(key)}${hint(heading)}`,
    ),
    ...absent.map((keys) => {
      const names = keys.map((key): string => headingFor(key, rowSchema.shape[key].meta()?.headings));
      const slip = unknown.find((heading) => headingMeant(heading, keys));
      return t`there is no column ${names.map((name) => t`${name} ## a heading`).join(t` or `)}${slip ? t`; is it "${slip}"?` : hint(names[0])}`;
    }),
  ];
}

/** Of two headings for one key, such as a gross mass and a mass, only the more exact is read. */
export function chooseColumns(grid: Grid, notify: Notify): Column[] {
  const place = t`${grid.place}, row ${grid.header.top + 1}`;
  const candidates = grid.header.headings
    .flatMap(({ text, meanings }, index) =>
      meanings.map((meaning): Column => ({
        ...meaning,
        index,
        heading: text,
        perUnit: unitsPerOurs(meaning.key, text),
      })),
    )
    .filter((column) => !column.isGuess || cellsFit(column, grid));
  const complaints: string[] = [];
  const columns = candidates.filter((column) => {
    const [best] = candidates.filter(({ key }) => key === column.key).sort((a, b) => a.rank - b.rank);
    if (best === column) return true;
    if (best.rank === column.rank && !column.isGuess)
      complaints.push(t`the column "${column.heading}" appears twice`);
    else notify(t`${place}: ignored the column "${column.heading}", since there is "${best.heading}"`);
    return false;
  });
  complaints.push(...lacking(columns, grid));
  if (complaints.length > 0) throw refusal(complaints.map((complaint) => `${place}: ${complaint}`));
  return columns;
}
