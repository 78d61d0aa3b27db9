import { t } from '../../base/language/language.js';
import { InputError } from '../../base/problems.js';
import { DAY_S, HOUR_S } from '../../base/time.js';
import { refusal } from '../text/source.js';
import { bareName } from '../../base/spelling.js';
import { numberOf, type FoundSheet } from './sheets.js';

export interface InboundWagon {
  readonly train: string;
  readonly block: string;
  readonly position: number;
  readonly day: number;
  /** From the midnight that begins `day`. It may be over 24. */
  readonly hours: number;
  readonly arrivalS: number;
  readonly place: string;
}

const COLUMNS = ['day', 'train_id', 'time', 'block', 'seq_nr'];

/** Set 1 has Excel clock times, and the other sets decimal hours. */
function hoursOf(cell: string): number {
  const [, hours, minutes, seconds = '0'] = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(cell) ?? [];
  return hours ? (Number(hours) * HOUR_S + Number(minutes) * 60 + Number(seconds)) / HOUR_S : numberOf(cell);
}

export function readInbound(sheet: FoundSheet): InboundWagon[] {
  const columns = COLUMNS.map((name) => sheet.headings.indexOf(bareName(name)));
  const absent = COLUMNS.filter((_, index) => columns[index] < 0);
  if (absent.length > 0) throw refusal(absent.map((name) => t`${sheet.place}: there is no column ${name}`));
  if (sheet.rows.length === 0) throw new InputError(t`${sheet.place}: lists no wagons`);

  const complaints: string[] = [];
  const arrivals = new Map<string, number>();
  const wagons = sheet.rows.map(({ cells, place }) => {
    const [dayCell, train, timeCell, block, positionCell] = columns.map((column) => cells[column]);
    const [day, hours] = [numberOf(dayCell), hoursOf(timeCell)];
    const arrivalS = (day - 1) * DAY_S + Math.round(hours * HOUR_S);
    const complain = (column: string, cause: string): unknown =>
      complaints.push(t`${place}, column ${column}: ${cause}`);
    if (!(Number.isInteger(day) && day >= 1 && day < 10_000))
      complain('day', t`must be a day number, from 1`);
    else if (!(hours >= 0 && hours < 48)) complain('time', t`must be a clock time, or hours such as 14.5`);
    else if (!arrivals.has(train)) arrivals.set(train, arrivalS);
    else if (arrivals.get(train) !== arrivalS)
      complain('time', t`train ${train} has another time further up`);
    return { train, block, position: numberOf(positionCell), day, hours, arrivalS, place };
  });
  if (complaints.length > 0) throw refusal(complaints);
  return wagons;
}
