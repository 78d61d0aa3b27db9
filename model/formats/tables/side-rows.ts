// Rows of a table that hold no data: units or column numbers under the header, totals and signatures.
import type { z } from 'zod';
import { language } from '../../base/language/language.js';
import { parseMoment, plainTime } from '../../base/written-time.js';
import { wordKey } from '../../base/spelling.js';
import type { Vocabulary } from './vocabulary.js';

const wordSet = (words: string): Set<string> => new Set(words.split(' ').map(wordKey));

/** By the ending of a column's key. */
const OWN_UNITS = Object.entries({ M: 'm м', T: 't т', Mps: 'm/s м/с', Deg: '° deg degrees град' });
const OTHER_UNITS = 'kg кг lb ft mm мм cm см km/h км/год knots mph rad hh:mm h:mm гг:хх год:хв шт pcs';
const UNITS = wordSet([...OWN_UNITS.map(([, units]) => units), OTHER_UNITS].join(' '));

/** A block or an owner may be called Total, but hardly by any of the Cyrillic words. */
const TOTAL = /^((grand |sub)?totals?|sum)(?!\p{L})/iu;
const CYRILLIC_TOTAL =
  /^(\S+ )?(разом|загалом|[ув]сього|підсумок|итого?|всего|[ув] т\. ?ч\.|[ув] тому? числ[іе]|з них|из них|порожн[іи]х|навантажених|груж[её]ных)(?!\p{L})/iu;

type Row = Readonly<Record<string, string | undefined>>;

export function isUnit(cell: string): boolean {
  return UNITS.has(wordKey(cell));
}

export function isUnitsRow(row: Row, rowSchema: z.ZodObject): boolean {
  const cells = Object.entries(row);
  // A block may well be called M, so some unit must stand where it makes no sense as a value.
  return (
    cells.every(([, cell = '']) => isUnit(cell)) &&
    cells.some(([key, cell]) => key === 'at' || rowSchema.shape[key]?.safeParse(cell).success === false)
  );
}

/** The columns whose unit is not the one that is read, each with the one that is. */
export function wrongUnits(row: Row): [key: string, unit: string][] {
  return Object.entries(row).flatMap(([key, cell = '']): [string, string][] => {
    const [, own] = OWN_UNITS.find(([ending]) => key.endsWith(ending)) ?? [];
    return own && !wordSet(own).has(wordKey(cell))
      ? [[key, own.split(' ')[language() === 'uk' ? own.split(' ').length - 1 : 0]]]
      : [];
  });
}

/** Such as 1, 2, 3 under the headings of a printed form. */
export function isNumbersRow(cells: readonly string[]): boolean {
  const numbers = cells.filter(Boolean).filter((cell, at) => at > 2 || !/^[АБВABC]$/.test(cell));
  return numbers.length > 1 && numbers.every((cell, at) => cell.replace(/[().]/g, '') === String(at + 1));
}

const hasWagonNumber = ({ wagon = '' }: Row): boolean => /^\d{8}/.test(wagon);

function hasTime({ arrival, departure, time, at, start }: Row): boolean {
  return [arrival, departure, time, at, start].some((cell) => cell && parseMoment(plainTime(cell)));
}

function isComplete(row: Row, { rowSchema, needs }: Vocabulary): boolean {
  return needs.every((keys) => keys.some((key) => row[key])) && rowSchema.safeParse(row).success;
}

/** `above` are the rows of data so far. */
export function isTotalsRow(
  cells: readonly string[],
  row: Row,
  vocabulary: Vocabulary,
  above: readonly Row[],
): boolean {
  const label = cells.find((cell) => TOTAL.test(cell) || CYRILLIC_TOTAL.test(cell));
  if (!label || hasWagonNumber(row)) return false;
  const isInName = [row.wagon, row.train, row.track, row.block, row.station].includes(label);
  const isFirst = label === cells.find(Boolean);
  if (CYRILLIC_TOTAL.test(label) && (isInName || (isFirst && !hasTime(row)))) return true;
  const isNowhere = 'train' in vocabulary.rowSchema.shape && !row.train && !row.track;
  if (isNowhere || !isComplete(row, vocabulary)) return !hasTime(row) && (isInName || isFirst || isNowhere);
  if ([row.wagon, row.train].includes(label)) return !hasTime(row);
  const countAbove = (): number =>
    above.reduce((sum, { train, count }) => sum + (train === row.train ? Number(count) : 0), 0);
  return isInName && row.count !== undefined && Number(row.count) === countAbove();
}

const SIGNED = new RegExp(
  String.raw`_{3}|^\(?(підпис|подпись|signature|signed|склав|склала|составил|виконав|исполнит|перевірив|проверил|здав|сдал|прийняв|принял|` +
    String.raw`начальник|черговий|чергова|дежурн|оператор|диспетчер|відповідальн|ответствен|агент|прийомоздав|при[её]мосдат|затвердж|утвержд|` +
    String.raw`(prepared|checked|approved|compiled|printed) |П\.?І\.?Б|Ф\.?И\.?О|М\.П\.|ДС[ПЦ]{0,2}(?!\p{L})|сформовано|сформирован|` +
    String.raw`(над|роз)руковано|(сторінка|страница|стор\.|стр\.|page) ?\d)`,
  'iu',
);

const isSigned = (cell = ''): boolean =>
  SIGNED.test(cell) || /^\p{L}+ (диспетчер|оператор)|^(дата|date):|^(вик|исп)\. /iu.test(cell);

/** A short name with a digit, such as 2101А, 11а or S1, that is no date. */
const ID = /^(?!\d\d[./]\d\d[./])(?=.*\d)[^\s_]{1,10}$/;

/**
 * A line for a signature, or a page's footer. Under the last row of data, so is any line of words. A row that
 * has a wagon, a train, a track, a figure or a class is never one.
 */
export function isSignatureRow(
  cells: readonly string[],
  row: Row,
  vocabulary: Vocabulary,
  isBelowTable: boolean,
): boolean {
  if (hasWagonNumber(row) || [row.train, row.track, row.id].some((id = '') => ID.test(id))) return false;
  if (Object.values(row).some((cell = '') => /^\d+([.,]\d+)?$/.test(cell))) return false;
  if ([row.train, row.wagon, row.position].some(isSigned)) return true;
  const texts = cells.filter(Boolean);
  if (isComplete(row, vocabulary)) return isBelowTable && row.train !== undefined && SIGNED.test(texts[0]);
  return texts.some(isSigned) || (isBelowTable && texts.length === 1 && /\p{L}{2}.*\s/u.test(texts[0]));
}
