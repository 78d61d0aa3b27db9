import { t } from '../../base/language/language.js';
import { HOUR_S } from '../../base/time.js';
import { hasDay, parseMoment, quotedTime } from '../../base/written-time.js';
import { windFrom, type WindReading } from '../../weather/wind.js';
import type { Compilation } from './compilation.js';

/** A record usually begins a little early, so its first clock time may be this long before the start. */
const LEAD_S = 3 * HOUR_S;

/** A clock time that seems to be this much later is a row out of order, and not the next day. */
const LONGEST_GAP_S = 12 * HOUR_S;

/** The anemometer's table, in time order and turned to the direction of rolling. */
export function compileWindRecord(compilation: Compilation): WindReading[] {
  const { scenario, calendar, problems } = compilation;
  const readings: WindReading[] = [];
  for (const [row, { time, windMps, windAngleDeg }] of scenario.wind.entries()) {
    const path = ['wind', row, 'time'];
    const previousS = readings.at(-1)?.atS;
    const atS = compilation.time(time, path, 'ahead', previousS ?? -LEAD_S);
    // Every later time would be wrong for the same reason.
    if (calendar.resolve(time) === undefined) return [];
    const longestS = hasDay(parseMoment(time)) ? Infinity : LONGEST_GAP_S;
    if (previousS !== undefined && (atS <= previousS || atS - previousS > longestS)) {
      const advice = atS > previousS ? t`; after a gap of over 12 hours, give the day too` : '';
      problems.add(
        path,
        t`must be later than the row above, at ${quotedTime(calendar.format(previousS))}${advice}`,
      );
      return [];
    }
    readings.push({ atS, ...windFrom(windMps, windAngleDeg - scenario.weather.humpBearingDeg) });
  }
  const last = readings.length - 1;
  if (last === 0) problems.add(['wind', 0], t`is the only reading; give a steady wind under weather`);
  else if (last > 0 && readings[last].atS <= 0)
    problems.add(['wind', last, 'time'], t`ends the record before the scenario starts, at ${scenario.start}`);
  return readings;
}
