import { t } from '../../../model/base/language/language.js';
import { MINUTE_S } from '../../../model/base/time.js';
import { describeWait } from '../checks/describe-move.js';
import type { Interlocking } from '../state/interlocking.js';
import type { Depart } from '../state/operations.js';
import type { Yard } from '../state/yard.js';
import { departing, mover, trainLoad, callLocomotive, leaving } from '../work/passages.js';
import { checkChangedTrain } from '../checks/breaches.js';
import { checkBrakeTest, checkPunctuality, checkStays } from '../checks/deadlines.js';
import { inTrain } from '../state/events.js';
import { closedObstacle } from '../state/obstacle.js';
import { unreadiness } from '../work/exchange.js';
import { countLocomotives, lacksLocomotive } from '../work/locomotives.js';
import { suits } from '../work/slots.js';
import type { Procedure } from './procedure.js';

export const depart: Procedure<'depart'> = {
  obstacle(yard, { train, track, slot }) {
    const { direction, bookedSlot } = train;
    const { nowS } = yard;
    const stay = yard.stayOn(track);
    if (stay?.train !== train || !direction) return { kind: 'trainAbsent', place: 'departure' };
    const unready = unreadiness(stay);
    if (unready) return unready;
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
    const { routes } = yard;
    return (
      closedObstacle(yard, track, nowS) ??
      closedObstacle(yard, direction, nowS) ??
      routes?.access.obstacleTo(() => {
        const both = leaving(routes.access.layout, direction, track, trainLoad(train), train);
        return routes.hasLocomotive[track.index] ? both.slice(1) : both;
      }, nowS)
    );
  },

  start(yard, operation) {
    const { train, track, slot } = operation;
    const { nowS, durations } = yard;
    const stay = yard.stayOn(track);
    if (stay) checkBrakeTest(yard, stay);
    if (train.exchange) checkChangedTrain(yard, train, track);
    if (yard.routes) runOut(yard, yard.routes, operation);
    else yard.vacate(track);
    if (slot) yard.usedSlots[slot.index] = 1;
    if (train.direction) yard.linesFreeS[train.direction.index] = nowS + durations.headwayS;
    yard.wakeAt(nowS + durations.headwayS);
    yard.moved([inTrain(track, train)], []);
    yard.emit({ type: 'departed', atS: nowS, train, track, slot });
    if (train.direction?.locomotives !== undefined) countLocomotives(yard, train.direction, -1);
    if (slot?.booked) checkPunctuality(yard, slot, train);
    checkStays(yard, train.wagons, train);
  },

  write: ({ train, slot }) => ({ do: 'depart', train: train.id, ...(slot && { slot: slot.id }) }),

  read(yard, step, choose) {
    const stay = yard.departure.find(({ train }) => train.id === step.trainId);
    if (!stay) return { obstacle: { kind: 'trainAbsent', place: 'departure' } };
    // A train that has missed its planned slot takes the next that no other step has named.
    const isAhead = step.slot && (step.slot.booked || step.slot.atS >= yard.nowS);
    const slot = isAhead ? step.slot : choose.slot(stay);
    return { operation: { kind: 'depart', train: stay.train, track: stay.track, slot } };
  },

  words: ({ trainId, slot }) => ({
    noun: t`departure ## operation`,
    failure: slot ? t`Train ${trainId} can't leave in slot ${slot.id}` : t`Train ${trainId} can't leave`,
  }),
};

/** The train has its slot from now on, and keeps its track until its tail is clear. */
function runOut(yard: Yard, routes: Interlocking, operation: Depart): void {
  const { train, track } = operation;
  const { nowS, model, durations } = yard;
  if (!train.direction) return;
  for (const run of callLocomotive(yard, train, track)) routes.send(run);
  yard.endStay(track);
  routes.leaving[track.index] = train;
  routes.hasLocomotive[track.index] = false;
  const out = departing(
    routes.access.layout,
    train.direction,
    track,
    trainLoad(train),
    mover(undefined, operation, train),
  );
  routes.send(out, ({ wait }) => {
    yard.at(routes.clearS(track), () => {
      // A fact may have needed the track sooner.
      if (routes.leaving[track.index] !== train) return;
      routes.leaving[track.index] = undefined;
      yard.free(track);
    });
    if (!wait || wait.endS - nowS <= durations.lateToleranceS) return;
    const lateMin = Math.ceil((wait.endS - nowS) / MINUTE_S);
    yard.report({
      rule: 'late-departure',
      atMin: nowS / MINUTE_S,
      message: t`Train ${train.id} gets away ${lateMin} min late.` + ' ' + describeWait(model, wait),
      mend: t`Keep other moves off its route at that time.`,
      where: track.id,
      train: train.id,
      excess: { value: lateMin, unit: 'min' },
    });
  });
}
