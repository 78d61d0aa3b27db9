import type { Direction, Service, Slot } from '../../model/yard/parts.js';
import { checkPunctuality, checkStays } from './deadlines.js';
import { checkBrakeTest, countLocomotives, lacksLocomotive } from './locomotives.js';
import { closedObstacle, type Obstacle } from './obstacle.js';
import type { Depart } from './operations.js';
import type { YardView } from './view.js';
import type { Yard } from './yard.js';

function suits(slot: Slot, service: Service | undefined): boolean {
  return slot.service === undefined || slot.service === service?.id;
}

/** The first open slot from `fromS` on that a train of this service could take and that is not `spokenFor`. */
export function nextOpenSlot(
  yard: YardView,
  direction: Direction,
  service: Service | undefined,
  fromS: number,
  spokenFor?: (slot: Slot) => boolean,
): Slot | undefined {
  const slots = direction.openSlots;
  let first = 0;
  for (let last = slots.length; first < last;) {
    const middle = (first + last) >> 1;
    if (slots[middle].atS < fromS) first = middle + 1;
    else last = middle;
  }
  for (let at = first; at < slots.length; at++) {
    const slot = slots[at];
    const usable = suits(slot, service) && !yard.isUsed(slot) && yard.isOpen(direction, slot.atS, slot.atS);
    if (usable && !spokenFor?.(slot)) return slot;
  }
  return undefined;
}

export function departObstacle(yard: YardView, { train, track, slot }: Depart): Obstacle | undefined {
  const { direction, bookedSlot } = train;
  const { nowS } = yard;
  const stay = yard.stayOn(track);
  if (stay?.train !== train || !direction) return { kind: 'trainAbsent', place: 'departure' };
  if (stay.phase === 'coming' || stay.phase === 'inspection') return { kind: 'notInspected' };
  if (direction.hasBrakeTest && stay.phase !== 'tested') {
    return lacksLocomotive(yard, stay, direction)
      ? { kind: 'noLocomotive', direction }
      : { kind: 'notTested' };
  }
  if (!slot) {
    if (bookedSlot || direction.byTimetable) return { kind: 'noSlot', direction };
  } else {
    const isOpenToIt = !slot.booked && slot.direction === direction && suits(slot, train.service);
    if (yard.isUsed(slot) || !(bookedSlot ? slot === bookedSlot : isOpenToIt))
      return { kind: 'wrongSlot', slot };
    // A booked train may leave late. An open slot is gone once its time has passed.
    if (slot.booked ? nowS < slot.atS : nowS !== slot.atS) return { kind: 'notSlotTime', slot };
  }
  const untilS = yard.lineFreeS(direction);
  if (slot?.atS !== nowS && nowS < untilS) return { kind: 'headway', untilS };
  return closedObstacle(yard, track, nowS) ?? closedObstacle(yard, direction, nowS);
}

export function depart(yard: Yard, operation: Depart): void {
  const { train, track, slot } = operation;
  const { nowS, durations } = yard;
  const stay = yard.stayOn(track);
  if (stay) checkBrakeTest(yard, stay);
  yard.vacate(track);
  if (slot) yard.usedSlots[slot.index] = 1;
  if (train.direction) yard.linesFreeS[train.direction.index] = nowS + durations.headwayS;
  yard.wakeAt(nowS + durations.headwayS);
  yard.emit({ type: 'departed', atS: nowS, operation });
  if (train.direction?.locomotives !== undefined) countLocomotives(yard, train.direction, -1);
  if (slot?.booked) checkPunctuality(yard, slot, train);
  checkStays(yard, train.wagons, train);
}
