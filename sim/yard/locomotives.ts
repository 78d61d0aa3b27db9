import { t } from '../../model/base/language/language.js';
import { MINUTE_S } from '../../model/base/time.js';
import type { Direction } from '../../model/yard/parts.js';
import type { Stay, YardView } from './view.js';
import type { Yard } from './yard.js';

export function countLocomotives(yard: Yard, direction: Direction, change: number): void {
  const atStation = (yard.locomotives[direction.index].atStation += change);
  yard.emit({ type: 'locomotives', atS: yard.nowS, direction, atStation });
}

export function expectLocomotive(yard: Yard, direction: Direction, readyS: number): void {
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

export function lacksLocomotive(yard: YardView, stay: Readonly<Stay>, direction: Direction): boolean {
  return (
    direction.locomotives !== undefined && !stay.hasLocomotive && yard.locomotives[direction.index].free === 0
  );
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
