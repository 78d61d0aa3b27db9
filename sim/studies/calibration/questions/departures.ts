import { MINUTE_S } from '../../../../model/base/time.js';
import { ROUNDING_S } from '../../../../model/scenario/past/clashes.js';
import type { Direction, Slot } from '../../../../model/yard/parts.js';
import { suits } from '../../../yard/work/slots.js';
import { after, exactly, later } from '../fitting/moments.js';
import { ANY_SPREAD, type NormKey, type Observation, type Question } from '../fitting/question.js';
import { Inspections } from './inspections.js';
import { inOrderOf, type Log, type Visit } from './log.js';

const isAt = (slot: Slot, atMin: number): boolean => Math.abs(slot.atS - atMin * MINUTE_S) <= ROUNDING_S;

/** A train that leaves in a slot has waited for it, unless it is booked and late. */
function observationOf(
  visit: Visit,
  atMin: number,
  direction: Direction,
  taken: ReadonlySet<Slot | undefined>,
): Observation {
  const slot = visit.slot ?? visit.train?.bookedSlot;
  if (slot?.booked) {
    const isLate = !isAt(slot, atMin) && slot.atS < atMin * MINUTE_S;
    return isLate ? { atMin, series: 'start' } : { atMin, series: 'slot', missedMin: -Infinity };
  }
  if (!slot && !direction.byTimetable) return { atMin, series: 'start' };
  const missed = direction.openSlots.findLast(
    (each) =>
      each.atS < atMin * MINUTE_S && each !== slot && !taken.has(each) && suits(each, visit.train?.service),
  );
  return { atMin, series: 'slot', missedMin: (missed?.atS ?? -Infinity) / MINUTE_S };
}

/** A train leaves once it is inspected and tested, and its line is free or its slot has come. */
export function departureQuestion(log: Log, spread: number): Question {
  const { directions, scenario } = log.model;
  const inspections = new Inspections(log, 'departure');
  const places = new Map(inspections.customers.map(({ visit }, at) => [visit, at]));
  const leaving = inOrderOf(log, 'departed').flatMap(({ visit, atMin }) => {
    const direction = visit.slot?.direction ?? visit.train?.direction;
    return direction ? { visit, atMin, direction } : [];
  });
  const taken = new Set(
    leaving.map(
      ({ visit, atMin, direction }) => visit.slot ?? direction.openSlots.find((slot) => isAt(slot, atMin)),
    ),
  );
  const lastMin = new Map<Direction, number>();
  const departures = leaving.flatMap(({ visit, atMin, direction }) => {
    const [place, aheadMin] = [places.get(visit), lastMin.get(direction) ?? -Infinity];
    lastMin.set(direction, atMin);
    const isChanged = visit.inbound?.exchange || visit.at['hump-start'] !== undefined;
    if (place === undefined || inspections.customers[place].isGuessed || isChanged) return [];
    return { place, aheadMin, direction, seen: observationOf(visit, atMin, direction, taken) };
  });

  const observations = [...inspections.observations, ...departures.map(({ seen }) => seen)];
  const has = (norm: NormKey): boolean => inspections.customers.some((customer) => customer.norm === norm);
  const chief = (['transitInspectionMin', 'departureInspectionMin'] as const).filter(
    (norm) => has(norm) || norm === 'departureInspectionMin',
  );
  // To give a brake test's time is also to ask for a test in every direction.
  const mayTimeTest =
    scenario.norms.brakeTestMin !== undefined || directions.every(({ hasBrakeTest }) => hasBrakeTest);
  const others: (NormKey | false)[] = [
    !log.moves && has('transitInspectionMin') && 'receptionMin',
    mayTimeTest && 'brakeTestMin',
    departures.some(({ seen }) => seen.series === 'start') && 'departureHeadwayMin',
  ];
  const isTimed = observations.filter(({ series }) => series !== 'slot').length >= observations.length / 4;
  return {
    terms: [...others.filter((key) => key !== false), ...chief],
    chief,
    spreads: isTimed ? ANY_SPREAD : [spread, spread],
    observations,
    predict(values, spread) {
      const { due, ready } = inspections.work(values, spread);
      for (const { place, aheadMin, direction, seen } of departures) {
        const tested = after(ready[place], direction.hasBrakeTest ? values.brakeTestMin : 0, spread);
        const lineFree = exactly(aheadMin + values.departureHeadwayMin);
        due.push(seen.series === 'slot' ? tested : later(tested, lineFree));
      }
      return due;
    },
  };
}
