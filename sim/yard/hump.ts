import { toSeconds } from '../../model/base/time.js';
import type { Engine, Track, Wagon } from '../../model/yard/parts.js';
import type { HumpOutcome } from './hump-model.js';
import { closedObstacle, engineObstacle, type Obstacle } from './obstacle.js';
import type { Hump } from './operations.js';
import type { Placement } from './placement.js';
import type { YardView } from './view.js';
import type { Yard } from './yard.js';

function approachS({ durations }: YardView, source: Track): number {
  return source.park === 'sorting' ? durations.rehumpDrawS : durations.humpApproachS;
}

/** Flat shunting, or slow humping without a retarder. Undefined while the hump is sound. */
function impairedHumpingS({ damage, durations }: YardView, wagons: readonly Wagon[]): number | undefined {
  if (!damage || damage.outages.length === 0) return undefined;
  const usualS = durations.humpingS(wagons);
  const flatS = Math.max(usualS, toSeconds(wagons.length / damage.data.flatWagonsPerMin));
  if (damage.humpMode !== 'hump') return flatS;
  const slowS = Math.round(usualS * damage.data.slowdownPerRetarder ** damage.retardersOut);
  return damage.retardersOut === 0 ? undefined : damage.data.flatShunting ? Math.min(flatS, slowS) : slowS;
}

/** When a humping that is ordered now will be over by the norms, trimming included. */
export function humpWorkEndS(yard: YardView, source: Track, wagons: readonly Wagon[]): number {
  return (
    yard.nowS +
    approachS(yard, source) +
    (impairedHumpingS(yard, wagons) ?? yard.durations.humpingS(wagons)) +
    yard.durations.trimmingS(wagons.length)
  );
}

/** A second engine may bring the next train up during a humping. Drawing wagons back needs the crest itself. */
export function isHumpFree(yard: YardView, from: Track['park']): boolean {
  const leadS = from === 'sorting' ? 0 : yard.durations.humpApproachS;
  // An interrupted humping is still on the crest after the time at which it should have left.
  const isHeldUp = yard.crestInUse && yard.nowS >= yard.crestFreeS;
  return !yard.approaching && !isHeldUp && yard.nowS + leadS >= yard.crestFreeS;
}

export function humpObstacle(yard: YardView, operation: Hump, placement: Placement): Obstacle | undefined {
  const { source, engine, wagons } = operation;
  const endS = humpWorkEndS(yard, source, wagons);
  return (
    sourceObstacle(yard, operation) ??
    (isHumpFree(yard, source.park) ? undefined : { kind: 'humpBusy' }) ??
    closedObstacle(yard, yard.model.hump, endS) ??
    engineObstacle(yard, engine, 'hump', endS) ??
    closedObstacle(yard, source, endS) ??
    targetObstacle(yard, operation, placement, endS)
  );
}

function sourceObstacle(yard: YardView, { source, train, wagons, targets }: Hump): Obstacle | undefined {
  if (wagons.length === 0 || targets.length !== wagons.length) return { kind: 'wrongWagons' };
  if (source.park === 'sorting') {
    const state = yard.sorting.at(source);
    if (state.worked) return { kind: 'trackWorked', track: source };
    return !train && wagons.every((wagon, at) => state.wagons[at] === wagon)
      ? undefined
      : { kind: 'wrongWagons' };
  }
  const stay = source.park === 'reception' ? yard.stayOn(source) : undefined;
  if (!stay || stay.train !== train || stay.phase === 'humping')
    return { kind: 'trainAbsent', place: 'reception' };
  if (wagons !== train.wagons) return { kind: 'wrongWagons' };
  return stay.phase === 'ready' ? undefined : { kind: 'notInspected' };
}

function targetObstacle(
  yard: YardView,
  operation: Hump,
  placement: Placement,
  endS: number,
): Obstacle | undefined {
  const { source, wagons, targets } = operation;
  placement.begin(source, wagons, endS);
  for (let at = 0; at < wagons.length; at++) {
    const track = targets[at];
    const wagon = wagons[at];
    if (track.park !== 'sorting') return { kind: 'wrongPark', track };
    if (!placement.suitsSpecialisation(track, wagon)) return { kind: 'specialised', track, wagon };
    if (!placement.suitsContents(track, wagon))
      return { kind: 'otherLot', track, holds: placement.lotOn(track), wagon };
    if (!placement.hasRoom(track, wagon)) {
      const sentThere = (list: readonly Track[]): number => list.filter((target) => target === track).length;
      const room = sentThere(targets.slice(0, at));
      return closedObstacle(yard, track, endS) ?? { kind: 'noRoom', track, room, needed: sentThere(targets) };
    }
    placement.add(track, wagon);
  }
  return undefined;
}

export function hump(yard: Yard, operation: Hump): void {
  const { source, engine, wagons, targets } = operation;
  const stay = yard.stayOn(source);
  if (stay) {
    stay.phase = 'humping';
  } else {
    yard.takeOff(source, wagons);
    yard.sorting.at(source).worked = true;
    yard.underWay.add(wagons);
  }
  for (let at = 0; at < wagons.length; at++) yard.sorting.expect(targets[at], wagons[at]);
  yard.busyEngines[engine.index] = true;
  yard.approaching = operation;
  const endS = Math.max(
    yard.crestFreeS,
    yard.nowS + yard.actualS('approach', wagons[0].id, approachS(yard, source)),
  );
  yard.emit({ type: 'approaching', atS: yard.nowS, endS, operation });
  yard.work(endS, operation, () => reachCrest(yard, operation));
}

function reachCrest(yard: Yard, operation: Hump): void {
  const again = (): void => reachCrest(yard, operation);
  if (yard.crestInUse) yard.whenCrestIsFree = again;
  else if (yard.nowS < yard.crestFreeS) yard.work(yard.crestFreeS, operation, again);
  else pushOver(yard, operation);
}

function pushOver(yard: Yard, operation: Hump): void {
  const { source, train, engine, wagons, targets } = operation;
  const { durations, sorting } = yard;
  const impairedS = impairedHumpingS(yard, wagons);
  const { humpingS, trimmingS, order, rollings }: HumpOutcome =
    impairedS === undefined
      ? yard.humpModel.hump(operation)
      : { humpingS: impairedS, trimmingS: durations.trimmingS(wagons.length) };
  const endS = yard.nowS + humpingS;
  const trimmedS = endS + trimmingS;
  if (!train) sorting.at(source).worked = false;
  yard.approaching = undefined;
  yard.crestInUse = true;
  yard.crestFreeS = trimmedS + durations.humpIntervalS;
  yard.lastProgressS = endS;
  yard.emit({ type: 'humping', atS: yard.nowS, endS, operation, rollings });

  yard.work(endS, operation, () => {
    for (let next = 0; next < wagons.length; next++) {
      const at = order ? order[next] : next;
      sorting.place(targets[at], wagons[at]);
    }
    if (train) yard.vacate(source);
    else yard.underWay.delete(wagons);
    yard.emit({ type: 'humped', atS: yard.nowS, endS: yard.nowS + trimmingS, operation, order });
  });
  yard.work(trimmedS, operation, () => leaveCrest(yard, engine));
  yard.wakeAt(yard.crestFreeS - durations.humpApproachS);
}

function leaveCrest(yard: Yard, engine: Engine): void {
  const { whenCrestIsFree: next, durations } = yard;
  yard.busyEngines[engine.index] = yard.crestInUse = false;
  yard.crestFreeS = yard.nowS + durations.humpIntervalS;
  yard.whenCrestIsFree = undefined;
  yard.wakeAt(yard.crestFreeS - durations.humpApproachS);
  yard.wakeAt(yard.crestFreeS);
  next?.();
}
