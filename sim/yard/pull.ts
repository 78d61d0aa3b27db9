import { consistOf, totalLengthCm } from '../../model/yard/consist.js';
import type { Train } from '../../model/yard/parts.js';
import { bookedCount, checkFormation } from './breaches.js';
import { workId } from './conditions.js';
import { checkParkLimits } from './damage/park-limits.js';
import { inspect } from './inspection.js';
import { engineObstacle, trackObstacle, type Obstacle } from './obstacle.js';
import type { Finish, Pull } from './operations.js';
import { formationOf, takesClosed, takesObstacle, wagonsOf } from './takes.js';
import type { YardView } from './view.js';
import type { Yard } from './yard.js';

export function finishObstacle(yard: YardView, { takes, engine }: Finish): Obstacle | undefined {
  const { finishingS = 0, couplingS } = yard.durations;
  const endS = yard.nowS + finishingS;
  return (
    takesObstacle(yard, takes) ??
    takesClosed(yard, takes, endS + couplingS) ??
    engineObstacle(yard, engine, 'finish', endS)
  );
}

export function finish(yard: Yard, operation: Finish): void {
  const { takes, engine } = operation;
  const { finishingS = 0, couplingS } = yard.durations;
  const { id } = wagonsOf(yard, takes[0])[0];
  const endS = yard.nowS + yard.actualS('finishing', id, finishingS);
  const coupledS = endS + yard.actualS('finishing', id, couplingS);
  for (const { track } of takes) yard.sorting.at(track).worked = true;
  yard.busyEngines[engine.index] = true;
  yard.emit({ type: 'finishing', atS: yard.nowS, endS, coupledS, operation });
  yard.work(endS, operation, () => (yard.busyEngines[engine.index] = false));
  yard.work(coupledS, operation, () => {
    for (const { track, count } of takes) {
      const state = yard.sorting.at(track);
      state.finished = Math.max(state.finished, count);
      state.worked = false;
    }
  });
}

export function pullObstacle(yard: YardView, { service, takes, engine, track }: Pull): Obstacle | undefined {
  const atSource = takesObstacle(yard, takes);
  if (atSource) return atSource;
  if (track.park !== 'departure') return { kind: 'wrongPark', track };
  const { wagons, extraS } = formationOf(yard, takes);
  for (const wagon of wagons)
    if (!service.lots.includes(wagon.lot)) return { kind: 'notInService', service, wagon };
  // Wagons that a booked train left behind would have no other train to go in.
  if (service.bookedSlot && wagons.length < bookedCount(yard, service))
    return { kind: 'trainSize', service, wagons: wagons.length };
  if (yard.durations.finishingS !== undefined) {
    const unfinished = takes.find((take) => yard.sorting.at(take.track).finished < take.count);
    if (unfinished) return { kind: 'notFinished', track: unfinished.track };
  }
  const endS = yard.nowS + yard.durations.pullS(takes.length, wagons.length) + extraS;
  return (
    takesClosed(yard, takes, endS) ??
    trackObstacle(yard, track, wagons.length, totalLengthCm(wagons), endS) ??
    engineObstacle(yard, engine, 'pull', endS)
  );
}

export function pull(yard: Yard, operation: Pull): void {
  const { trainId, service, takes, engine, track } = operation;
  const { durations, sorting } = yard;
  const taken = takes.map((take) => wagonsOf(yard, take));
  const { wagons, extraS, unmet } = formationOf(yard, takes);
  const { direction, bookedSlot } = service;
  const train: Train = {
    id: trainId,
    ...consistOf(wagons),
    priority: wagons.some(({ special }) => special),
    direction,
    service,
    bookedSlot,
  };
  const endS =
    yard.nowS + yard.actualS('pull', workId(train), durations.pullS(takes.length, wagons.length) + extraS);
  const backS = endS + durations.engineReturnS;
  checkParkLimits(yard, train, track);
  const stay = yard.occupy(track, train, endS + durations.departureInspectionS);
  for (const take of takes) sorting.at(take.track).worked = true;
  yard.busyEngines[engine.index] = true;
  yard.lastProgressS = Math.max(yard.lastProgressS, endS);
  yard.emit({ type: 'pulling', atS: yard.nowS, endS, operation, train, taken, extraS });
  checkFormation(yard, train, service, track, unmet);

  yard.work(endS, operation, () => {
    takes.forEach((take, at) => {
      yard.takeOff(take.track, taken[at]);
      sorting.at(take.track).worked = false;
    });
    yard.emit({ type: 'pulled', atS: yard.nowS, endS: yard.nowS + backS - endS, operation, train, taken });
    inspect(yard, stay);
  });
  yard.work(backS, operation, () => (yard.busyEngines[engine.index] = false));
}
