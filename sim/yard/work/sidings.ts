import { toSeconds } from '../../../model/base/time.js';
import { halfRunMin } from '../../../model/layout/half-run.js';
import type { Trip } from '../state/route-access.js';
import { holds, totalLengthCm } from '../../../model/yard/consist.js';
import type { Siding, Track, Wagon } from '../../../model/yard/parts.js';
import type { Group } from '../state/events.js';
import { closedObstacle, engineObstacle, type Obstacle } from '../state/obstacle.js';
import type { Collect, Deliver } from '../state/operations.js';
import type { YardView } from '../state/view.js';
import type { Yard } from '../state/yard.js';

/** When an engine that sets off now is back, having gone one way with these wagons and the other way light. */
export function tripEndS({ nowS, durations }: YardView, siding: Siding, wagons: number): number {
  return nowS + durations.tripS(siding, wagons) + durations.tripS(siding, 0);
}

/** With a layout, the part of a trip that lies beyond it. The siding's distance counts what is run in the yard. */
export function beyondS(
  { model, routes }: YardView,
  { distanceM }: Siding,
  inYard: Trip,
  wagons: number,
): number {
  const inYardM = routes?.access.usualM(inYard) ?? 0;
  const { halfRuns } = model.scenario.norms;
  return distanceM > inYardM ? toSeconds(halfRunMin(distanceM - inYardM, wagons, halfRuns)) : 0;
}

export function wagonsOnSiding(yard: YardView, siding: Siding): Wagon[] {
  return yard.sidings[siding.index].wagons.map(({ wagon }) => wagon);
}

/** How many of a siding's first wagons can be collected. */
export function loadedCount(yard: YardView, siding: Siding): number {
  const { wagons } = yard.sidings[siding.index];
  let count = 0;
  while (count < wagons.length && wagons[count].readyS <= yard.nowS) count++;
  return count;
}

export function sidingObstacle(
  yard: YardView,
  { siding, engine }: Deliver | Collect,
  endS: number,
): Obstacle | undefined {
  if (yard.sidings[siding.index].worked) return { kind: 'sidingWorked', siding };
  return closedObstacle(yard, siding, endS) ?? engineObstacle(yard, engine, 'siding', endS);
}

export function load(
  yard: Yard,
  siding: Siding,
  wagons: readonly Wagon[],
  readyS: number,
  from: readonly Group[],
): void {
  for (const wagon of wagons) yard.sidings[siding.index].wagons.push({ wagon, readyS });
  const handles: Group[] = [{ at: 'front', siding, wagons }];
  const atEnd = (): void => yard.moved(handles, [{ at: 'siding', siding, wagons }]);
  yard.moved(from, handles);
  const [assets, dueS] = [[siding], readyS];
  if (!siding.repairs)
    return yard.performRegardless(undefined, { kind: 'loading', assets, handles, dueS, atEnd });
  // Unlike a loading, a repair is the yard's time, and the goods stay on board.
  yard.performRegardless(undefined, { kind: 'mending', assets, handles, dueS });
  atEnd();
  yard.wakeAt(readyS);
}

/** How many of these wagons a loading front has room for, beside those that are `there`. */
export function countForFront(siding: Siding, there: readonly Wagon[], wagons: readonly Wagon[]): number {
  let lengthCm = totalLengthCm(there);
  let count = 0;
  while (
    count < wagons.length &&
    holds(siding, there.length + count + 1, (lengthCm += wagons[count].lengthCm))
  )
    count++;
  return count;
}

/** Once these are collected, the front takes all of a sorting track, and that track takes them. */
export function swapsWithTrack(yard: YardView, siding: Siding, wagons: readonly Wagon[]): boolean {
  const [first] = wagons;
  if (wagons.length < yard.sidings[siding.index].wagons.length) return false;
  if (wagons.some(({ lot }) => lot !== first.lot)) return false;
  const isFixed = yard.model.scenario.yard.sorting.specialisation === 'fixed';
  return yard.sorting.tracks.some(
    ({ track, lot, wagons: waiting }) =>
      lot?.siding === siding &&
      waiting.length > 0 &&
      holds(siding, waiting.length, totalLengthCm(waiting)) &&
      holds(track, wagons.length, totalLengthCm(wagons)) &&
      !(isFixed && track.block),
  );
}

/** The loaded wagons of a siding, as far as a reception track could hold them. */
export function collectable(yard: YardView, siding: Siding, tracks: readonly Track[]): Wagon[] {
  const wagons = wagonsOnSiding(yard, siding).slice(0, loadedCount(yard, siding));
  while (wagons.length > 1 && !tracks.some((track) => holds(track, wagons.length, totalLengthCm(wagons))))
    wagons.pop();
  return wagons;
}
