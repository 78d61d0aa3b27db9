import { onwardLot, toHump, toSetOff } from '../../../model/yard/consist.js';
import { UNLIMITED, type Lot, type Wagon } from '../../../model/yard/parts.js';
import { wagonOf } from '../../../model/yard/shapes.js';
import { inTrain } from '../state/events.js';
import type { Stay } from '../state/view.js';
import type { Yard } from '../state/yard.js';
import { Router } from './router.js';
import { isLastWayOut } from './way-out.js';

/**
 * Finds the defects of a train whose inspection ends. A wagon that can be set out is bound for the repair siding from
 * now on. Gives the others, which have to be repaired where they stand.
 */
export function findDefects(yard: Yard, stay: Stay): Wagon[] {
  const { model, nowS, foundS } = yard;
  const { train, track } = stay;
  const found = train.wagons.filter(({ index }) => {
    const defect = model.defects.get(index);
    return defect && !foundS.has(index) && defect.fromS <= nowS && (!defect.atDeparture || train.direction);
  });
  if (found.length === 0) return found;
  for (const { index } of found) foundS.set(index, nowS);
  yard.emit({ type: 'defective', atS: nowS, track, train, wagons: found });

  const isNothingLeft =
    !!train.direction && new Set([...found, ...toSetOff(train)]).size === train.wagons.length;
  const marked = new Map(
    found.flatMap((wagon) => {
      const setOut = isNothingLeft ? undefined : forRepair(yard, stay, wagon);
      return setOut ? [[wagon, setOut] as const] : [];
    }),
  );
  if (marked.size === 0 || wouldJam(yard, stay, marked)) return found;
  replace(yard, stay, marked);
  return found.filter((wagon) => !marked.has(wagon));
}

/** The train would wait for room on the last track from which room can be made, or for a track that may never be spare. */
function wouldJam(yard: Yard, { train, track }: Stay, marked: ReadonlyMap<Wagon, Wagon>): boolean {
  const others = toHump(train).filter((wagon) => !marked.has(wagon));
  const { lots, parks } = yard.model;
  const isShortOfTracks =
    parks.sorting.length < lots.length && !parks.sorting.some(({ overflow }) => overflow);
  return (
    (isShortOfTracks || isLastWayOut(yard, track)) &&
    !!new Router(yard).route(track, [...others, ...marked.values()], undefined).homeless
  );
}

/** Undefined without a siding for repairs, on a sorting track, and where no later train could take the wagon on. */
function forRepair(yard: Yard, stay: Stay, wagon: Wagon): Wagon | undefined {
  const { repairLot } = yard.model;
  const lot = lotAfterRepair(yard, stay, wagon);
  if (!repairLot?.siding || !lot || stay.track.park === 'sorting') return undefined;
  if (wagon.lot === repairLot) return wagon;
  return wagonOf({
    ...wagon,
    block: repairLot.siding.block,
    lot: repairLot,
    next: lot === wagon.lot ? wagon : wagonOf({ ...wagon, lot }),
  });
}

function lotAfterRepair({ model }: Yard, { train }: Stay, wagon: Wagon): Lot | undefined {
  const { lot } = wagon;
  if (lot.services.some(({ bookedSlot }) => bookedSlot)) return undefined;
  const isPassing = train.direction && !toSetOff(train).includes(wagon);
  return isPassing ? onwardLot(model.services, lot, train.direction) : lot;
}

function replace(yard: Yard, stay: Stay, marked: ReadonlyMap<Wagon, Wagon>): void {
  const { train, track } = stay;
  for (const [wagon, setOut] of marked) {
    const sinceS = yard.returnedS.get(wagon);
    if (sinceS !== undefined) yard.returnedS.set(setOut, sinceS);
  }
  const indexes = [...marked.keys()].map(({ index }) => index);
  const exchange = train.direction && {
    attach: [],
    maxMassKg: UNLIMITED,
    ...train.exchange,
    setOff: new Set([...(train.exchange?.setOff ?? []), ...indexes]),
  };
  yard.moved([inTrain(track, train, [...marked.keys()])], [inTrain(track, train, [...marked.values()])]);
  yard.remake(
    stay,
    train.wagons.map((wagon) => marked.get(wagon) ?? wagon),
    exchange,
  );
}
