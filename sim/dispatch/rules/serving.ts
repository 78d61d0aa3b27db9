import { allGoods, holds, nominalCapacity, totalLengthCm } from '../../../model/yard/consist.js';
import type { Engine, Lot, Siding, Track, Wagon } from '../../../model/yard/parts.js';
import { mustAwaitParkRoom } from '../../yard/damage/park-limits.js';
import type { Collect, Deliver } from '../../yard/operations.js';
import { loadedCount, tripEndS, wagonsOnSiding } from '../../yard/sidings.js';
import { sourcesFor } from '../../yard/sources.js';
import type { YardView } from '../../yard/view.js';
import { freeEngine, freeTrack, USUAL_STAY_S } from './free-assets.js';
import type { Claims, Policy } from './policy.js';
import { trainNamer } from './train-names.js';

/** How many of these wagons the loading front has room for. */
export function countForFront(yard: YardView, siding: Siding, wagons: readonly Wagon[]): number {
  const there = wagonsOnSiding(yard, siding);
  let lengthCm = totalLengthCm(there);
  const tooMany = wagons.findIndex(
    (wagon, at) => !holds(siding, there.length + at + 1, (lengthCm += wagon.lengthCm)),
  );
  return tooMany < 0 ? wagons.length : tooMany;
}

/** The loaded wagons of a siding, as far as a reception track could hold them. */
export function collectable(yard: YardView, siding: Siding, tracks: readonly Track[]): Wagon[] {
  const wagons = wagonsOnSiding(yard, siding).slice(0, loadedCount(yard, siding));
  while (wagons.length > 1 && !tracks.some((track) => holds(track, wagons.length, totalLengthCm(wagons))))
    wagons.pop();
  return wagons;
}

/** Chooses the trips to the sidings. */
export class SidingRules {
  private readonly lots: readonly (readonly Lot[])[];
  private readonly newTrainId: () => string;

  constructor(
    private readonly yard: YardView,
    private readonly policy: Policy,
    private readonly claims: Claims,
  ) {
    const { sidings, lots } = yard.model;
    this.lots = sidings.map((siding) => lots.filter((lot) => lot.siding === siding));
    this.newTrainId = trainNamer(yard.model, claims, 'C');
  }

  /** `pressed` means that the hump is waiting for room. */
  next(pressed: boolean): Collect | Deliver | undefined {
    const { yard, claims } = this;
    if (yard.model.sidings.length === 0 || !freeEngine(yard, 'siding', yard.nowS, claims)) return undefined;
    for (const siding of yard.model.sidings) {
      if (yard.sidings[siding.index].worked) continue;
      const trip = this.collection(siding) ?? this.delivery(siding, pressed);
      if (trip) return trip;
    }
    return undefined;
  }

  /** The last free reception track is for trains, unless the wagons have waited long. */
  private collection(siding: Siding): Collect | undefined {
    const { yard, claims } = this;
    const { reception } = yard.model.parks;
    if (loadedCount(yard, siding) === 0 || claims.siding(siding, 'collect')) return undefined;
    const isLastTrack = reception.length > 1 && yard.reception.length + 1 >= reception.length;
    const { readyS } = yard.sidings[siding.index].wagons[0];
    if (!this.hasCome(readyS + this.policy.collectionDelayS(siding) + (isLastTrack ? USUAL_STAY_S : 0)))
      return undefined;
    const wagons = collectable(yard, siding, reception);
    if (mustAwaitParkRoom(yard, wagons)) return undefined;
    const endS = tripEndS(yard, siding, wagons.length);
    const engine = this.engineFor(siding, endS);
    const size = { wagons: wagons.length, lengthCm: totalLengthCm(wagons), goods: allGoods(wagons) };
    const track = engine && freeTrack(yard, 'reception', size, endS, claims);
    return (
      engine &&
      track && { kind: 'collect', trainId: this.newTrainId(), siding, count: wagons.length, engine, track }
    );
  }

  private delivery(siding: Siding, pressed: boolean): Deliver | undefined {
    const { yard, claims } = this;
    if (claims.siding(siding, 'deliver')) return undefined;
    for (const { state, available } of sourcesFor(yard, { lots: this.lots[siding.index] })) {
      const { track, worked, wagons, stayEndS } = state;
      if (worked || claims.track(track) || !yard.isOpen(track, yard.nowS, yard.nowS)) continue;
      const count = countForFront(yard, siding, wagons.slice(0, available));
      const { share, waitS } = this.policy.delivery(siding);
      const isEnough = count >= share * nominalCapacity(siding);
      const isCutShort = count < available && yard.sidings[siding.index].wagons.length > 0;
      const dueS = Math.min(isCutShort ? Infinity : wagons[0].arrivalS + waitS, stayEndS - USUAL_STAY_S);
      if (count === 0 || !(isEnough || pressed || this.hasCome(dueS))) continue;
      const engine = this.engineFor(siding, tripEndS(yard, siding, count));
      if (engine) return { kind: 'deliver', siding, take: { track, count }, engine };
    }
    return undefined;
  }

  private engineFor(siding: Siding, endS: number): Engine | undefined {
    return this.yard.isOpen(siding, this.yard.nowS, endS)
      ? freeEngine(this.yard, 'siding', endS, this.claims)
      : undefined;
  }

  private hasCome(atS: number): boolean {
    if (atS > this.yard.nowS) this.yard.wakeAt(atS);
    return atS <= this.yard.nowS;
  }
}
