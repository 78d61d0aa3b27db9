// Dates as people and their programs write them.
import { t } from './language/language.js';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** How each month's name begins in English, Ukrainian and Russian. */
const MONTHS = [
  'jan|січ|янв',
  'feb|лют|фев',
  'mar|бер|мар',
  'apr|кві|апр',
  'may|тра|ма[йя]',
  'jun|чер|июн',
  'jul|лип|июл',
  'aug|сер|авг',
  'sep|вер|сен',
  'oct|жов|окт',
  'nov|лис|ноя',
  'dec|гру|дек',
].map((stems) => new RegExp(`^(${stems})`, 'i'));

const YEAR = String.raw`(?<year>\d{4}|\d\d)(?:\s?(?:р|г|року|года)\.?)?(?![\d:]|\.\d)`;
const MONTH_NAME = String.raw`(?<name>\p{L}{3,9})\.?`;
const PLAIN_FORMS = [
  String.raw`(?<day>\d\d?)\.(?<month>\d\d?)\.${YEAR}`,
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?!\d)`,
  String.raw`(?<day>\d\d?)[-\s./]?${MONTH_NAME}[-\s/,]*${YEAR}`,
  String.raw`${MONTH_NAME}\s(?<day>\d\d?),?\s${YEAR}`,
].map((form) => new RegExp(String.raw`(?<=^|\s)${form}`, 'u'));

const SLASHED = /(?<=^|\s)(\d\d?)([/-])(\d\d?)\2(\d{4}|\d\d)(?![\d:])/;

/** The order that a date with slashes must have. With `either`, the two orders give two dates. */
export function orderShownBy(text: string): DateOrder | 'either' | undefined {
  const parts = SLASHED.exec(text);
  // "06-05-30" is as likely a time.
  if (!parts || (parts[2] === '-' && parts[4].length < 4)) return undefined;
  const [first, second] = [Number(parts[1]), Number(parts[3])];
  if (first === second) return undefined;
  return first > 12 ? 'dmy' : second > 12 ? 'mdy' : 'either';
}

/** The text with its slashed date written with dots, if the order is given or makes no difference. */
export function inDateOrder(text: string, given?: DateOrder): string {
  const order = given ?? orderShownBy(text) ?? 'dmy';
  if (order === 'either') return text;
  return text.replace(SLASHED, (whole, first, mark, second, year) => {
    if (mark === '-' && year.length < 4) return whole;
    const [day, month] = order === 'dmy' ? [first, second] : [second, first];
    return Number(month) > 12 ? whole : `${day}.${month}.${year}`;
  });
}

/** Parts a text into its date, as `20.12.2026`, and the rest. */
export function splitDate(written: string): { date: string; rest: string } | undefined {
  const text = inDateOrder(written);
  // The first, since a time such as 09.00.00 has the look of a date too.
  const [found] = PLAIN_FORMS.flatMap((form) => [form.exec(text)].filter((one) => one !== null)).sort(
    (a, b) => a.index - b.index,
  );
  if (!found?.groups) return undefined;
  const { day, year, name, month = String(MONTHS.findIndex((stem) => stem.test(name)) + 1) } = found.groups;
  return {
    date: [day.padStart(2, '0'), month.padStart(2, '0'), year.padStart(4, '20')].join('.'),
    rest: text.replace(found[0], '').replace(/^[\s,T]+|[\s,]+$/g, ''),
  };
}

export function dateOrderDoubt(text: string): string | undefined {
  return orderShownBy(text) === 'either'
    ? t`"${text}" could have the day or the month first; ${dateOrderAdvice()}`
    : undefined;
}

const TIME_KEYS = new Set('start end from to at time arrival departure ready date outboundDate'.split(' '));

/** Rewrites, in place, the slashed dates of a scenario's or a plan's data. */
export function putDatesInOrder(data: unknown, order: DateOrder): void {
  if (typeof data !== 'object' || data === null) return;
  const holder = data as Record<string, unknown>;
  for (const [key, value] of Object.entries(holder)) {
    if (typeof value === 'string' && TIME_KEYS.has(key)) holder[key] = inDateOrder(value, order);
    else putDatesInOrder(value, order);
  }
}

export function dateOrderAdvice(): string {
  return t`set dateOrder to dmy or mdy in the scenario, or write the date as 20.12.2026`;
}
