import { t } from '../../base/language/language.js';
import { headingFor } from '../tables/headings.js';
import { trainRowSchema } from '../../scenario/schema/table.js';
import { parseMoment, plainTime } from '../../base/written-time.js';
import type { Notify } from '../text/source.js';
import type { Table } from '../tables/read-table.js';
import { viaSources, type Complain, type PlacedRows } from './placed-rows.js';

type Row = Table['rows'][number];

function isSameTime(one: string, other: string): boolean {
  const meaningOf = (text: string): string => JSON.stringify(parseMoment(plainTime(text)) ?? text);
  return one === other || meaningOf(one) === meaningOf(other);
}

/** Only a transit train leaves as a whole. Any other's `outbound` is its wagons' own. */
function trainPart(row: Row): Row {
  const { outbound, outboundDate, ...rest } = row;
  const isTransit = row.to !== undefined || trainRowSchema.shape.kind.safeParse(row.kind).data === 'transit';
  return isTransit && (outbound ?? outboundDate) ? row : rest;
}

/**
 * The trains of a table with a row for each wagon, which was read once as `trains` and once as `wagons`.
 * The wagons' rows lose what belongs to their train.
 */
export function trainsOfWagons(trains: Table, wagons: Table, complain: Complain, notify: Notify): PlacedRows {
  const runsByNumber = new Map<string, Row[]>();
  const [rows, sourceIndexes]: [Row[], number[]] = [[], []];
  trains.rows.forEach((written, index) => {
    if (written.train === undefined) return;
    const row = trainPart(written);
    const runs = runsByNumber.get(row.train) ?? [];
    runsByNumber.set(row.train, runs);
    // An export may give the arrival only in a train's first row.
    const run = runs.findLast(({ arrival }) => !arrival || !row.arrival || isSameTime(arrival, row.arrival));
    if (!run) {
      if (runs.length === 1)
        notify(
          t`${trains.locate([index, 'arrival'])}: train ${row.train} has another arrival above, so this is read as a second train`,
        );
      runs.push(row);
      rows.push(row);
      return void sourceIndexes.push(index);
    }
    for (const [key, value] of Object.entries(row)) {
      if ((run[key] ??= value) !== value && key !== 'arrival')
        complain(
          [index, key],
          t`is "${value}", but train ${row.train} has the ${headingFor(key)} "${run[key]}" above`,
        );
    }
  });

  const lastArrivals = new Map<string, string>();
  for (const row of wagons.rows.filter(({ train }) => train !== undefined)) {
    if (row.arrival) lastArrivals.set(row.train, row.arrival);
    for (const key of ['track', 'ready', 'date', 'arrival']) Reflect.deleteProperty(row, key);
    const arrival = lastArrivals.get(row.train);
    if (arrival && (runsByNumber.get(row.train)?.length ?? 0) > 1) row.arrival = arrival;
  }
  return { rows, locate: viaSources(trains.locate, sourceIndexes) };
}
