import type { Direction } from '../../../model/yard/parts.js';
import type { Stay, YardView } from '../state/view.js';
import type { Yard } from '../state/yard.js';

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
