import { t } from '../../base/language/language.js';
import type { Calendar } from '../../base/time.js';
import { refusal, type Notify } from '../text/source.js';
import { joinRows, viaSources, type PlacedRows, type RawRow } from '../wagons/placed-rows.js';
import type { Announced } from './announced.js';
import { arrivalsOf, wagonsOf } from './arrivals.js';

interface Tables {
  readonly trains: readonly RawRow[];
  readonly wagons: PlacedRows;
  readonly calendar: Calendar;
  /** The telegrams are newer than the table of wagons, and so replace its rows for their trains. */
  readonly areOutdated: boolean;
}

/** The table of wagons with those of the telegrams in it. */
export function withAnnounced(
  announced: readonly Announced[],
  { trains, wagons, calendar, areOutdated }: Tables,
  notify: Notify,
): PlacedRows {
  const isRepeated = (train: unknown): boolean =>
    trains.filter((other) => String(other.train) === String(train)).length > 1;
  const cells = arrivalsOf(announced, trains, calendar, notify).map(({ train, arrival }) =>
    isRepeated(train) ? { train, arrival } : { train },
  );
  const telegramIndexes = wagons.rows.map((row) =>
    cells.findIndex(
      ({ train, arrival }) =>
        (arrival === undefined || arrival === row.arrival) && String(train) === String(row.train),
    ),
  );
  const twice = [...new Set(telegramIndexes)].flatMap((at) => announced[at] ?? []);
  if (twice.length > 0 && !areOutdated)
    throw refusal(
      twice.map(
        ({ place, train }) =>
          t`${place}: train ${train} has wagons in the wagon table too; keep one of the two`,
      ),
    );
  for (const { place, train } of twice)
    notify(t`${place}: takes the place of the wagons that train ${train} had`);
  const kept = [...wagons.rows.keys()].filter((index) => telegramIndexes[index] < 0);
  const others = { rows: kept.map((index) => wagons.rows[index]), locate: viaSources(wagons.locate, kept) };
  return joinRows(others, wagonsOf(announced, cells));
}
