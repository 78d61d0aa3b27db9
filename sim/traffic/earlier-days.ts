import { isoDate } from '../../model/base/written-time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { tablesOf, type DrawnTrain } from './drawn-trains.js';
import { dailyClock, exactClock } from './empty-yard.js';

/** A scenario that starts empty so many days before the given one, and ends undamaged where that one starts. */
export function earlierDays(
  { scenario, calendar, layout }: YardModel,
  trains: readonly DrawnTrain[],
  days: number,
): Scenario {
  const timeText = (atS: number): string => `day ${calendar.day(atS) + days} ${exactClock(calendar, atS)}`;
  const resolve = (text: string, nearS = 0): number => calendar.resolve(text, 'ahead', nearS) ?? 0;
  const date = calendar.startDate === undefined ? '' : isoDate(calendar.startDate - days);
  const tables = tablesOf(trains, timeText);
  const daily = scenario.timetable
    .filter((row) => row.daily)
    .map((row) => ({ ...row, departure: dailyClock(calendar, row.departure) }));
  // A seed draws the same day with generated ladders as without, so saved plans still find their wagons.
  const dropped = new Set(
    layout?.isGenerated ? layout.points.filter(({ isSwitch }) => isSwitch).map(({ id }) => id) : [],
  );
  return {
    ...scenario,
    yard: layout?.isGenerated ? { ...scenario.yard, layout: undefined } : scenario.yard,
    start: `${date} ${exactClock(calendar, 0)}`.trim(),
    horizonHours: 24 * days,
    warmUpHours: 0,
    closures: scenario.closures
      .filter(({ asset }) => !dropped.has(asset))
      .map((closure) => {
        if (closure.every) return closure;
        const fromS = resolve(closure.from);
        return { ...closure, from: timeText(fromS), to: timeText(resolve(closure.to, fromS + 1)) };
      }),
    damage: scenario.damage && { ...scenario.damage, events: [], random: [] },
    alerts: [],
    staffing: undefined,
    facts: undefined,
    ...tables,
    timetable: [...daily, ...tables.timetable],
  };
}
