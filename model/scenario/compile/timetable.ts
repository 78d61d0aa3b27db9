import { t } from '../../base/language/language.js';
import { LIMITS, overLimit } from '../../base/limits.js';
import { DAY_S } from '../../base/time.js';
import type { Direction, Slot } from '../../yard/parts.js';
import type { Assets } from './assets.js';
import { Directory, type Compilation } from './compilation.js';

/** Lists every slot up to `untilS`, and gives each direction its open ones. */
export function compileTimetable(compilation: Compilation, assets: Assets, untilS: number): Directory<Slot> {
  const { scenario, calendar, problems } = compilation;
  const booked = new Set([...scenario.trains, ...scenario.wagons].map((row) => row.outbound));
  const claimId = compilation.uniqueIds(t`train ## used twice`);
  const hasOpenRows = new Set<Direction>();
  const unordered: Omit<Slot, 'index'>[] = [];

  const isTooLong = (scenario.timetable.filter(({ daily }) => daily).length * untilS) / DAY_S > LIMITS.slots;
  if (isTooLong) problems.add(['timetable'], t`its daily rows come to ${overLimit(LIMITS.slots, 'slots')}`);

  scenario.timetable.forEach((row, index) => {
    const onDay = (days: number): number | undefined =>
      row.daily ? calendar.daily(row.departure, days) : undefined;
    const firstS = onDay(0) ?? compilation.time(row.departure, ['timetable', index, 'departure']);
    const direction = assets.directions.findOrOnly(row.direction, ['timetable', index, 'direction']);
    if (!direction) return;
    if (!booked.has(row.train)) hasOpenRows.add(direction);
    const lastS = row.daily && !isTooLong ? Math.max(untilS, firstS) : firstS;
    for (let atS = firstS, days = 1; atS <= lastS; atS = onDay(days++) ?? Infinity) {
      const id = atS === firstS ? row.train : `${row.train}/${calendar.day(atS)}`;
      if (atS === firstS) claimId(id, ['timetable', index, 'train']);
      unordered.push({ id, atS, direction, service: row.service, booked: booked.has(id) });
    }
  });

  const slots = unordered.sort((a, b) => a.atS - b.atS).map((slot, index) => ({ index, ...slot }));
  for (const direction of assets.directions.items) {
    const openSlots = slots.filter((slot) => slot.direction === direction && !slot.booked);
    const mode = scenario.directions.at(direction.index)?.departures;
    direction.byTimetable = mode === undefined ? hasOpenRows.has(direction) : mode === 'timetable';
    if (direction.byTimetable) direction.openSlots = openSlots;
  }
  return new Directory(t`timetable train ## there is no`, slots, problems);
}
