import { DAY_S, type Calendar } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import { undated } from '../../model/scenario/repeated-trains.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import type { SlotRow } from '../../model/scenario/schema/table.js';
import type { Direction } from '../../model/yard/parts.js';

/** Like `Calendar.clock`, but to the second. */
export function exactClock(calendar: Calendar, atS: number): string {
  return calendar.format(atS).replace(/^day \S+ /, '');
}

/** The clock time at which a slot repeats. */
export function dailyClock(calendar: Calendar, departure: string): string {
  // In the hour that the clocks skip or repeat, only the slot's text still has that time.
  const atS = calendar.resolve(departure);
  const text = atS === undefined ? departure : exactClock(calendar, atS);
  return /\d\d?:\d\d(:\d\d)?/.exec(text)?.[0] ?? text;
}

/**
 * The timetable for new traffic. A one-off slot goes with the train or wagons that were booked on it.
 * A direction that leaves by timetable but has no daily slot repeats its first 24 hours.
 */
function rowsOf({ scenario, slots, calendar }: YardModel): SlotRow[] {
  const slotOf = new Map(slots.toReversed().map((slot) => [slot.id, slot]));
  const hasDaily = new Set<Direction | undefined>(
    scenario.timetable.filter((row) => row.daily).map((row) => slotOf.get(row.train)?.direction),
  );
  const firstS = new Map(slots.toReversed().map((slot) => [slot.direction, slot.atS]));
  const redrawn = new Set(scenario.traffic?.priority.map(({ train }) => train));
  return scenario.timetable.flatMap((row): SlotRow | [] => {
    const slot = slotOf.get(row.train);
    if (row.daily || !slot) return row;
    if (slot.booked && redrawn.has(undated(row.train))) return [];
    if (!slot.direction.byTimetable || hasDaily.has(slot.direction)) return slot.booked ? [] : row;
    const repeats = slot.atS - DAY_S < (firstS.get(slot.direction) ?? 0);
    return repeats ? { ...row, departure: dailyClock(calendar, row.departure), daily: true } : [];
  });
}

/** The scenario without its trains and wagons, and without what held only for them. */
export function withoutTraffic(model: YardModel): Scenario {
  const { scenario } = model;
  const timetable = rowsOf(model);
  // A service that only the old wagons implied has to be spelled out while a slot is kept for it.
  const implied = model.services
    .slice(scenario.services.length)
    .filter(({ id, bookedSlot }) => !bookedSlot && timetable.some((row) => row.service === id))
    .map(({ id, lots }) => ({ id, blocks: lots.map((lot) => lot.id) }));
  const unread = scenario.unread?.filter(({ table }) => table !== 'trains' && table !== 'wagons');
  const services = [...scenario.services, ...implied];
  const yard = { ...scenario };
  delete yard.facts;
  return { ...yard, services, timetable, trains: [], wagons: [], ...(unread && { unread }) };
}
