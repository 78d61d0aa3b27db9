// Pairs telegrams with the rows of the table of trains, which alone say when a train arrives.
import { t } from '../../base/language/language.js';
import { DAY_S, MINUTE_S, type Calendar } from '../../base/time.js';
import { plainTime } from '../../base/written-time.js';
import { refusal, type Notify } from '../text/source.js';
import type { PlacedRows, RawRow } from '../wagons/placed-rows.js';
import { minuteOfYear, minutesAfter, type Announced } from './announced.js';
import { trainNumberIn } from './train-numbers.js';

interface Arrival {
  readonly row: RawRow;
  readonly atS: number;
}

/** Undefined where the scenario has no dates. */
function formedS({ startDate, startClockS }: Calendar, train: Announced): number | undefined {
  if (startDate === undefined) return undefined;
  const date = new Date(startDate * DAY_S * 1000);
  const start = minuteOfYear(date.getUTCMonth() + 1, date.getUTCDate(), startClockS / MINUTE_S);
  return MINUTE_S * minutesAfter(train.minuteOfYear, start);
}

/** Trains of one number arrive in the order in which they were formed. */
function arrivalOf(
  train: Announced,
  same: readonly Announced[],
  arrivals: readonly Arrival[],
  calendar: Calendar,
): RawRow | string {
  const { place, train: number } = train;
  if (arrivals.length === same.length) return arrivals[same.indexOf(train)].row;
  if (arrivals.length === 0)
    return t`${place}: train ${number} has no arrival; add it to trains, or remove its telegram`;
  const nextAfter = (one: Announced): Arrival | undefined =>
    arrivals.find(({ atS }) => atS >= (formedS(calendar, one) ?? NaN));
  const next = nextAfter(train);
  if (
    next &&
    arrivals.length > same.length &&
    same.every((other) => other === train || nextAfter(other) !== next)
  )
    return next.row;
  const times = (count: number): string => (count === 1 ? t`once` : t`${count} times`);
  return t`${same[0].place}: train ${number} is announced ${times(same.length)} and arrives ${times(arrivals.length)}; give each arrival one telegram`;
}

/** The row of the table of trains for each telegram. */
export function arrivalsOf(
  announced: readonly Announced[],
  trains: readonly RawRow[],
  calendar: Calendar,
  notify: Notify,
): RawRow[] {
  const arrivals = trains
    .map((row) => ({
      row,
      atS: calendar.resolve(plainTime(String(row.arrival)), row.track ? 'back' : 'ahead') ?? 0,
    }))
    .sort((a, b) => a.atS - b.atS);
  const found = announced.map((train) => {
    const number = Number(train.train);
    const same = announced.filter((other) => Number(other.train) === number);
    const own = arrivals.filter(({ row }) => trainNumberIn(row.train) === number);
    return arrivalOf(train, same, own, calendar);
  });
  const complaints = found.filter((row) => typeof row === 'string');
  if (complaints.length > 0) throw refusal(complaints);
  announced.forEach((train, at) => {
    const arrivalS = arrivals.find(({ row }) => row === found[at] && row.arrival)?.atS ?? Infinity;
    if ((formedS(calendar, train) ?? -Infinity) > arrivalS)
      notify(
        t`${train.place}: the telegram's time, ${train.formed}, is after the arrival of train ${train.train}; check that it is the right one`,
      );
  });
  return found.filter((row) => typeof row !== 'string');
}

/** The wagons of all the telegrams, each with the cells that name its train. */
export function wagonsOf(announced: readonly Announced[], trainCells: readonly RawRow[]): PlacedRows {
  const places = announced.flatMap(({ wagons }) =>
    wagons.rows.map((_, index) => ({ locate: wagons.locate, index })),
  );
  return {
    rows: announced.flatMap(({ wagons }, at) => wagons.rows.map((row) => ({ ...row, ...trainCells[at] }))),
    locate: ([at = 0, ...rest]) => places[Number(at)].locate([places[Number(at)].index, ...rest]),
  };
}
