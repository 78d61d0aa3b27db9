import { t } from '../../model/base/language/language.js';
import { MINUTE_S } from '../../model/base/time.js';
import type { Direction } from '../../model/yard/parts.js';
import { workId } from './conditions.js';
import { closedObstacle, type Obstacle } from './obstacle.js';
import type { LightRun, Test } from './operations.js';
import type { Stay, YardView } from './view.js';
import type { Yard } from './yard.js';

export function countLocomotives(yard: Yard, direction: Direction, change: number): void {
  const atStation = (yard.locomotives[direction.index].atStation += change);
  yard.emit({ type: 'locomotives', atS: yard.nowS, direction, atStation });
}

function expectLocomotive(yard: Yard, direction: Direction, readyS: number): void {
  const pool = yard.locomotives[direction.index];
  pool.dueS.push(readyS);
  yard.at(readyS, () => {
    pool.dueS.splice(pool.dueS.indexOf(readyS), 1);
    pool.free++;
  });
}

/** The locomotive of a train that is being received works back the way it came. */
export function turnLocomotive(yard: Yard, direction: Direction, inS: number): void {
  countLocomotives(yard, direction, 1);
  expectLocomotive(yard, direction, inS + yard.durations.locomotiveTurnS);
}

export function lightRunObstacle(yard: YardView, { kind, direction }: LightRun): Obstacle | undefined {
  const isLacking =
    direction.locomotives === undefined || (kind === 'send' && yard.locomotives[direction.index].free === 0);
  const atStationS = kind === 'call' ? yard.nowS + yard.durations.lightRunS : yard.nowS;
  return isLacking ? { kind: 'noLocomotive', direction } : closedObstacle(yard, direction, atStationS);
}

export function runLight(yard: Yard, operation: LightRun): void {
  const { kind, direction } = operation;
  const endS = yard.nowS + yard.durations.lightRunS;
  yard.emit({ type: 'runningLight', atS: yard.nowS, endS, operation });
  if (kind === 'call') {
    yard.at(endS, () => countLocomotives(yard, direction, 1));
    expectLocomotive(yard, direction, endS);
  } else {
    yard.locomotives[direction.index].free--;
    countLocomotives(yard, direction, -1);
  }
}

export function lacksLocomotive(yard: YardView, stay: Readonly<Stay>, direction: Direction): boolean {
  return (
    direction.locomotives !== undefined && !stay.hasLocomotive && yard.locomotives[direction.index].free === 0
  );
}

export function testObstacle(yard: YardView, { train, track }: Test): Obstacle | undefined {
  const stay = yard.stayOn(track);
  const { direction } = train;
  if (stay?.train !== train || !direction) return { kind: 'trainAbsent', place: 'departure' };
  if (!direction.hasBrakeTest || stay.phase === 'testing') return { kind: 'alreadyTested' };
  if (stay.phase !== 'ready' && stay.phase !== 'tested') return { kind: 'notInspected' };
  if (yard.damage?.alert) return { kind: 'alert' };
  return lacksLocomotive(yard, stay, direction) ? { kind: 'noLocomotive', direction } : undefined;
}

export function testBrakes(yard: Yard, operation: Test): void {
  const { train, track } = operation;
  const { durations } = yard;
  const stay = yard.stayOn(track);
  if (!stay || !train.direction) return;
  if (train.direction.locomotives !== undefined && !stay.hasLocomotive)
    yard.locomotives[train.direction.index].free--;
  const testedS = yard.nowS + yard.actualS('brakeTest', workId(train), durations.brakeTestS);
  Object.assign(stay, { phase: 'testing', hasLocomotive: true, testedS });
  yard.emit({ type: 'testing', atS: yard.nowS, endS: testedS, operation });
  yard.work(testedS, operation, () => {
    const doneS = yard.nowS;
    Object.assign(stay, { phase: 'tested', testedS: doneS });
    yard.at(doneS + durations.brakeTestValidS + 1, () => {
      if (yard.stayOn(track) === stay && stay.testedS === doneS) expire(stay);
    });
  });
}

function expire(stay: Stay): void {
  stay.phase = 'ready';
  stay.lapsedTestS ??= stay.testedS;
}

/** For a train that leaves now, or is still there at the horizon. Only then is it known how early the test was. */
export function checkBrakeTest(yard: Yard, { train, track, lapsedTestS }: Stay): void {
  if (lapsedTestS === undefined) return;
  const { calendar } = yard.model;
  const validMin = yard.durations.brakeTestValidS / MINUTE_S;
  const waitedMin = Math.ceil((yard.nowS - lapsedTestS) / MINUTE_S);
  const overMin = Math.ceil(waitedMin - validMin);
  yard.report({
    rule: 'brake-test',
    atMin: lapsedTestS / MINUTE_S + validMin,
    message: t`Train ${train.id} stands on track ${track.id} for ${waitedMin} min after its brake test ends at ${calendar.label(lapsedTestS)}. A test holds for ${validMin} min, so it must be repeated.`,
    mend: t`Time the test to end no more than ${validMin} min before the train leaves.`,
    where: track.id,
    train: train.id,
    excess: { value: overMin, unit: 'min' },
  });
}
