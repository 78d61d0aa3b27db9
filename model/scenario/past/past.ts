import { t } from '../../base/language/language.js';
import { HOUR_S } from '../../base/time.js';
import type { Past, Timed } from '../../facts/past.js';
import type { Fact } from '../../facts/schema.js';
import type { YardModel } from '../model.js';
import type { Scenario } from '../schema/scenario.js';
import { settleClashes } from './clashes.js';
import { readHistories } from './histories.js';
import { readClocks, readClosures, readExpected, readHolds, readLists } from './news.js';
import { FactReading } from './reading.js';
import { arrivalsOf, loggedWork } from './silence.js';

/** No yard is silent for this long, so the last fact may have a slip in its time. */
const LEAP_S = 6 * HOUR_S;

function noteLeap(reading: FactReading, happened: readonly Timed[]): void {
  const [last, before] = happened.toSorted((a, b) => b.atS - a.atS);
  if (before && last.atS - before.atS > LEAP_S)
    reading.note(
      last,
      t`it is hours after the fact before it, at ${reading.model.calendar.label(before.atS)}, and sets the present; check its time`,
    );
}

/** What the facts say of a yard that was compiled without them. Only a correction depends on their order. */
export function pastOf(model: YardModel, facts: readonly Fact[]): Past {
  const reading = new FactReading(model, facts);
  const trains = settleClashes(reading, readHistories(reading));
  const lists = readLists(reading);
  const happened = [
    ...trains.flatMap(({ stages }) => Object.values(stages)),
    ...lists,
    ...readClocks(reading),
  ];
  const untilS = happened.reduce((latest, { atS }) => Math.max(latest, atS), 0);
  noteLeap(reading, happened);
  return {
    untilS,
    trains,
    lists,
    holds: readHolds(reading),
    closures: readClosures(reading),
    ...arrivalsOf(model, trains, readExpected(reading), untilS),
    logged: loggedWork(model, trains, untilS),
    remarks: reading.remarks.sort((a, b) => a.fact - b.fact),
  };
}

/** The scenario with the arrival times and the closures of its facts as its own. */
export function withPastNews({ scenario, calendar, horizonS }: YardModel, past: Past): Scenario {
  const closures = past.closures.map(({ asset, startS, endS }) => ({
    asset,
    from: calendar.exactly(startS),
    to: calendar.exactly(endS),
    sudden: startS <= past.untilS,
  }));
  return {
    ...scenario,
    horizonHours: horizonS / HOUR_S,
    closures: [...scenario.closures, ...closures],
    trains: scenario.trains.map((row) => {
      const arrival = past.arrivals.get(row.train);
      return arrival ? { ...row, arrival: calendar.exactly(arrival.atS) } : row;
    }),
  };
}
