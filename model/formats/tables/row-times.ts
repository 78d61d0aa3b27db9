import { t } from '../../base/language/language.js';
import { dateOrderDoubt, inDateOrder, orderShownBy, type DateOrder } from '../../base/written-date.js';
import { onDay } from '../../base/written-time.js';
import { refusal, type Locate } from '../text/source.js';
import type { Vocabulary } from './vocabulary.js';

type Row = Record<string, string>;

const DATED_KEYS = ['date', 'outboundDate', 'arrival', 'departure', 'time', 'start', 'end', 'at', 'ready'];

/** With no order given, one date such as 25/03/2026 settles it for the whole table. */
function putInOrder(
  rows: readonly Row[],
  keys: readonly string[],
  given: DateOrder | undefined,
  locate: Locate,
): void {
  const firstShowing = new Map<ReturnType<typeof orderShownBy>, [index: number, key: string]>();
  rows.forEach((row, index) => {
    for (const key of keys) {
      const order = row[key] ? orderShownBy(row[key]) : undefined;
      if (order && !firstShowing.has(order)) firstShowing.set(order, [index, key]);
    }
  });
  const order = given ?? (['dmy', 'mdy'] as const).find((one) => firstShowing.has(one));
  const [index, key = ''] = firstShowing.get(order ? (order === 'dmy' ? 'mdy' : 'dmy') : 'either') ?? [];
  if (index !== undefined) {
    const cell = rows[index][key];
    const other = t`"${cell}" has its day and month the other way round from ${given ? t`dateOrder, which is ${given}` : t`other dates of the table`}`;
    throw refusal([`${locate([index, key])}: ${dateOrderDoubt(cell) ?? other}`]);
  }
  if (!order) return;
  for (const row of rows) for (const one of keys) if (row[one]) row[one] = inDateOrder(row[one], order);
}

/** Gives slashed dates their order, and joins a column of dates to the table's times. */
export function settleTimes(
  rows: readonly Row[],
  { keys, timeKey, rowSchema }: Vocabulary,
  dateOrder: DateOrder | undefined,
  locate: Locate,
): void {
  const datedKeys = DATED_KEYS.filter((key) => keys.includes(key));
  putInOrder(rows, datedKeys, dateOrder, locate);
  if (!timeKey) return;
  const complaints: string[] = [];
  let isDated = false;
  rows.forEach((row, index) => {
    // A bare time would fall on the first day.
    if (isDated && !row.date && /^[\d:.]{4,8}$/.test(row[timeKey] ?? ''))
      complaints.push(t`${locate([index, 'date'])}: is empty, though a row above has a date`);
    if (!row.date) return;
    isDated = true;
    if (row[timeKey]) row[timeKey] = onDay(row.date, row[timeKey]);
    if (!('date' in rowSchema.shape)) delete row.date;
  });
  if (complaints.length > 0) throw refusal(complaints);
}
