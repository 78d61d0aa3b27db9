import { t } from '../../model/base/language/language.js';
import { MINUTE_S } from '../../model/base/time.js';
import { consistOf, holds, nominalCapacity, totalLengthCm } from '../../model/yard/consist.js';
import type { Siding, Train, Wagon } from '../../model/yard/parts.js';
import { checkSpecialTrack } from './breaches.js';
import { checkParkLimits } from './damage/park-limits.js';
import { checkStays } from './deadlines.js';
import { describeCapacity, wagonCount } from './describe-obstacle.js';
import { inspect } from './inspection.js';
import { closedObstacle, engineObstacle, trackObstacle, type Obstacle } from './obstacle.js';
import type { Collect, Deliver } from './operations.js';
import { takesObstacle, wagonsOf } from './takes.js';
import type { YardView } from './view.js';
import type { Yard } from './yard.js';

/** When an engine that sets off now is back, having gone one way with these wagons and the other way light. */
export function tripEndS({ nowS, durations }: YardView, siding: Siding, wagons: number): number {
  return nowS + durations.tripS(siding, wagons) + durations.tripS(siding, 0);
}

export function wagonsOnSiding(yard: YardView, siding: Siding): Wagon[] {
  return yard.sidings[siding.index].wagons.map(({ wagon }) => wagon);
}

/** How many of a siding's first wagons can be collected. */
export function loadedCount(yard: YardView, siding: Siding): number {
  const { wagons } = yard.sidings[siding.index];
  const first = wagons.findIndex(({ readyS }) => readyS > yard.nowS);
  return first < 0 ? wagons.length : first;
}

function sidingObstacle(
  yard: YardView,
  { siding, engine }: Deliver | Collect,
  endS: number,
): Obstacle | undefined {
  if (yard.sidings[siding.index].worked) return { kind: 'sidingWorked', siding };
  return closedObstacle(yard, siding, endS) ?? engineObstacle(yard, engine, 'siding', endS);
}

export function deliverObstacle(yard: YardView, operation: Deliver): Obstacle | undefined {
  const { siding, take } = operation;
  const atSource = takesObstacle(yard, [take]) ?? closedObstacle(yard, take.track, yard.nowS);
  if (atSource) return atSource;
  const wagons = wagonsOf(yard, take);
  const stranger = wagons.find(({ lot }) => lot.siding !== siding);
  if (stranger) return { kind: 'notForSiding', siding, wagon: stranger };
  const there = wagonsOnSiding(yard, siding);
  if (
    there.length > 0 &&
    !holds(siding, there.length + wagons.length, totalLengthCm([...there, ...wagons]))
  ) {
    return { kind: 'frontTaken', siding, standing: there.length };
  }
  return sidingObstacle(yard, operation, tripEndS(yard, siding, wagons.length));
}

export function deliver(yard: Yard, operation: Deliver): void {
  const { siding, take, engine } = operation;
  const { durations } = yard;
  const wagons = wagonsOf(yard, take);
  const state = yard.sidings[siding.index];
  const endS = yard.nowS + yard.actualS('trip', wagons[0].id, durations.tripS(siding, wagons.length));
  const backS = endS + durations.tripS(siding, 0);
  yard.takeOff(take.track, wagons);
  yard.underWay.add(wagons);
  state.worked = yard.busyEngines[engine.index] = true;
  yard.lastProgressS = Math.max(yard.lastProgressS, endS);
  yard.emit({ type: 'delivering', atS: yard.nowS, endS, backS, operation, wagons });
  const shifts = checkFront(yard, siding, wagons);

  yard.work(endS, operation, () => {
    yard.underWay.delete(wagons);
    checkStays(yard, wagons);
    const readyS = yard.nowS + yard.actualS('loading', wagons[0].id, shifts * siding.workS);
    load(
      yard,
      siding,
      wagons.map((wagon) => wagon.next ?? wagon),
      readyS,
      wagons,
    );
  });
  yard.work(backS, operation, () => (state.worked = yard.busyEngines[engine.index] = false));
}

/** A delivery that is longer than the front is loaded in several shifts. Gives their number. */
function checkFront(yard: Yard, siding: Siding, wagons: readonly Wagon[]): number {
  const fitting =
    wagons.findLastIndex((_, at) => holds(siding, at + 1, totalLengthCm(wagons.slice(0, at + 1)))) + 1;
  if (fitting === wagons.length) return 1;
  yard.report({
    rule: 'loading-front',
    atMin: yard.nowS / MINUTE_S,
    message: t`The delivery to siding ${siding.id} (${wagonCount(wagons.length)}, ${Math.ceil(totalLengthCm(wagons) / 100)} m) is longer than its loading front of ${describeCapacity(siding)}.`,
    mend: t`Deliver ${wagonCount(fitting)} now, and the rest after they are collected.`,
    where: siding.id,
    wagons: wagons.slice(fitting).map(({ id }) => id),
    excess: { value: wagons.length - fitting, unit: 'wagons' },
  });
  return Math.max(2, Math.ceil(wagons.length / nominalCapacity(siding)));
}

export function load(
  yard: Yard,
  siding: Siding,
  wagons: readonly Wagon[],
  readyS: number,
  delivered: readonly Wagon[],
): void {
  for (const wagon of wagons) yard.sidings[siding.index].wagons.push({ wagon, readyS });
  yard.emit({ type: 'loading', atS: yard.nowS, endS: readyS, siding, wagons, delivered });
  yard.at(readyS, () => yard.emit({ type: 'loaded', atS: readyS, siding, wagons }));
}

export function collectObstacle(yard: YardView, operation: Collect): Obstacle | undefined {
  const { siding, count, track } = operation;
  if (track.park !== 'reception') return { kind: 'wrongPark', track };
  const loaded = loadedCount(yard, siding);
  if (count < 1 || loaded < count) return { kind: 'notLoaded', siding, loaded, needed: count };
  const endS = tripEndS(yard, siding, count);
  const lengthCm = totalLengthCm(wagonsOnSiding(yard, siding).slice(0, count));
  return trackObstacle(yard, track, count, lengthCm, endS) ?? sidingObstacle(yard, operation, endS);
}

export function collect(yard: Yard, operation: Collect): void {
  const { trainId, siding, count, engine, track } = operation;
  const { durations } = yard;
  const state = yard.sidings[siding.index];
  const wagons = state.wagons.splice(0, count).map(({ wagon }) => wagon);
  const train: Train = {
    id: trainId,
    ...consistOf(wagons),
    priority: false,
    direction: undefined,
    service: undefined,
    bookedSlot: undefined,
  };
  const leaveS = yard.nowS + durations.tripS(siding, 0);
  const endS = leaveS + yard.actualS('trip', `back ${wagons[0].id}`, durations.tripS(siding, count));
  checkParkLimits(yard, train, track);
  const stay = yard.occupy(track, train, endS + durations.arrivalInspectionS);
  state.worked = yard.busyEngines[engine.index] = true;
  for (const wagon of wagons) yard.returnedS.set(wagon, endS);
  yard.emit({ type: 'collecting', atS: yard.nowS, endS, leaveS, operation, train });
  checkSpecialTrack(yard, train, track);

  yard.work(endS, operation, () => {
    state.worked = yard.busyEngines[engine.index] = false;
    yard.emit({ type: 'collected', atS: yard.nowS, operation, train });
    inspect(yard, stay);
  });
}
