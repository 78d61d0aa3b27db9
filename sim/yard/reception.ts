import type { InboundTrain, Track } from '../../model/yard/parts.js';
import { checkReceivable, checkSpecialTrack } from './breaches.js';
import { checkParkLimits } from './damage/park-limits.js';
import { writeOff } from './damage/write-off.js';
import { inspect, inspectionS } from './inspection.js';
import { turnLocomotive } from './locomotives.js';
import { closedObstacle, trackObstacle, type Obstacle } from './obstacle.js';
import type { Receive } from './operations.js';
import type { YardView } from './view.js';
import type { Yard } from './yard.js';

export function parkFor(train: InboundTrain): Track['park'] {
  return train.direction ? 'departure' : 'reception';
}

export function arrive(yard: Yard, train: InboundTrain): void {
  yard.signal.push(train);
  yard.emit({ type: 'arrived', atS: yard.nowS, train });
  checkReceivable(yard, train, parkFor(train));
  yard.wakeAt(yard.nowS);
}

export function receiveObstacle(yard: YardView, { train, track }: Receive): Obstacle | undefined {
  if (!yard.signal.includes(train)) return { kind: 'trainAbsent', place: 'signal' };
  if (track.park !== parkFor(train)) return { kind: 'wrongPark', track };
  const endS = yard.nowS + yard.durations.receptionS;
  return (
    trackObstacle(yard, track, train.wagons.length, train.lengthCm, endS) ??
    (train.from && closedObstacle(yard, train.from, endS))
  );
}

export function receive(yard: Yard, operation: Receive): void {
  const { train, track } = operation;
  const endS = yard.nowS + yard.actualS('reception', train.id, yard.durations.receptionS) + yard.dieselS;
  yard.signal.splice(yard.signal.indexOf(train), 1);
  checkParkLimits(yard, train, track);
  const stay = yard.occupy(track, train, endS + inspectionS(yard, operation));
  if (!train.direction) yard.lastProgressS = endS;
  yard.emit({ type: 'receiving', atS: yard.nowS, endS, operation });
  checkSpecialTrack(yard, train, track);
  if (train.locomotiveFor) turnLocomotive(yard, train.locomotiveFor, endS);
  // Trains run in even during an alert, so this is not outdoor work.
  yard.at(endS, () => {
    inspect(yard, stay);
    if (yard.damage?.wrecked.size) writeOff(yard, yard.damage);
  });
}
