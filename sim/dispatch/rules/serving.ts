import { allGoods, holds, nominalCapacity, totalLengthCm } from '../../../model/yard/consist.js';
import type { Lot, Siding, Track, Train } from '../../../model/yard/parts.js';
import { mustAwaitParkRoom } from '../../yard/checks/park-limits.js';
import { collectPassages } from '../../yard/operations/collect.js';
import { transferOf } from '../../yard/operations/deliver.js';
import type { Trip } from '../../yard/state/route-access.js';
import { closedObstacle } from '../../yard/state/obstacle.js';
import type { Collect, Deliver } from '../../yard/state/operations.js';
import type { Stay, YardView } from '../../yard/state/view.js';
import {
  collectable,
  countForFront,
  loadedCount,
  swapsWithTrack,
  tripEndS,
  wagonsOnSiding,
} from '../../yard/work/sidings.js';
import { mover } from '../../yard/work/passages.js';
import { sourcesFor } from '../../yard/work/sources.js';
import { freeEngine, freeTrack, hasCome, ifAllowed, USUAL_STAY_S } from './free-assets.js';
import type { Claims, Policy } from './policy.js';
import type { Sharing } from './sharing.js';
import { TrainNames } from './train-names.js';

function mayGoStraight({ siding, wagons, lengthCm }: Train): boolean {
  return (
    !!siding && holds(siding, wagons.length, lengthCm) && wagons.every(({ lot }) => lot.siding === siding)
  );
}

/** A local train is kept off the hump for a while, in the hope of an engine and of room at its siding. */
export function waitsForSiding(yard: YardView, policy: Policy, { train, readyS }: Readonly<Stay>): boolean {
  return mayGoStraight(train) && !hasCome(yard, readyS + policy.localPatienceS);
}

/** Chooses the trips to the sidings. */
export class SidingRules {
  private readonly lots: readonly (readonly Lot[])[];
  private readonly names: TrainNames;

  constructor(
    private readonly yard: YardView,
    private readonly policy: Policy,
    private readonly claims: Claims,
    private readonly sharing: Sharing,
  ) {
    const { sidings, lots } = yard.model;
    this.lots = sidings.map((siding) => lots.filter((lot) => lot.siding === siding));
    this.names = new TrainNames(yard, claims, 'C');
  }

  /** `pressed` means that the hump is waiting for room. */
  next(pressed: boolean): Collect | Deliver | undefined {
    const { yard, claims } = this;
    if (yard.model.sidings.length === 0 || !freeEngine(yard, 'siding', yard.nowS, claims)) return undefined;
    for (const siding of yard.model.sidings) {
      if (yard.sidings[siding.index].worked) continue;
      const trip =
        this.collection(siding, pressed) ?? this.transfer(siding) ?? this.delivery(siding, pressed);
      if (trip) return trip;
    }
    return undefined;
  }

  /** The last free reception track is for trains, unless the wagons have waited long. */
  private collection(siding: Siding, pressed: boolean): Collect | undefined {
    const { yard, claims } = this;
    const { reception } = yard.model.parks;
    if (loadedCount(yard, siding) === 0 || claims.siding(siding, 'collect')) return undefined;
    const isLastTrack = reception.length > 1 && yard.vacant.reception <= 1;
    const { readyS } = yard.sidings[siding.index].wagons[0];
    if (!hasCome(yard, readyS + this.policy.collectionDelayS(siding) + (isLastTrack ? USUAL_STAY_S : 0)))
      return undefined;
    const wagons = collectable(yard, siding, reception);
    if (mustAwaitParkRoom(yard, wagons)) return undefined;
    const endS = tripEndS(yard, siding, wagons.length);
    const engine = freeEngine(yard, 'siding', endS, claims);
    const size = { wagons: wagons.length, lengthCm: totalLengthCm(wagons), goods: allGoods(wagons) };
    if (!engine) return undefined;
    const { layout } = yard.model;
    const trips =
      layout && ((track: Track): Trip[] => collectPassages(layout, { siding, track }, wagons, mover(engine)));
    const track = freeTrack(
      yard,
      'reception',
      size,
      endS,
      pressed && swapsWithTrack(yard, siding, wagons) ? claims : this.sharing.forHump(wagons, claims),
      undefined,
      trips,
    );
    if (!track) return undefined;
    const count = wagons.length;
    return this.names.ifAllowed<Collect>((trainId) => ({
      kind: 'collect',
      trainId,
      siding,
      count,
      engine,
      track,
    }));
  }

  private transfer(siding: Siding): Deliver | undefined {
    const { yard, claims } = this;
    for (const stay of yard.reception) {
      const { train, phase } = stay;
      if (train.siding !== siding || phase !== 'ready' || !mayGoStraight(train)) continue;
      if (claims.train(train, 'hump') || claims.train(train, 'transfer')) continue;
      const engine = freeEngine(yard, 'siding', tripEndS(yard, siding, train.wagons.length), claims);
      const operation = ifAllowed(yard, engine && transferOf(stay, siding, engine));
      if (operation) return operation;
    }
    return undefined;
  }

  private delivery(siding: Siding, pressed: boolean): Deliver | undefined {
    const { yard, claims } = this;
    if (claims.siding(siding, 'deliver')) return undefined;
    for (const { state, available } of sourcesFor(yard, { lots: this.lots[siding.index] })) {
      const { track, worked, wagons, stayEndS } = state;
      if (worked || claims.track(track) || closedObstacle(yard, track, yard.nowS)) continue;
      const { share, waitS } = this.policy.delivery(siding);
      const count = Math.min(available, countForFront(siding, wagonsOnSiding(yard, siding), wagons));
      const isEnough = count >= share * nominalCapacity(siding);
      const isCutShort = count < available && yard.sidings[siding.index].wagons.length > 0;
      const dueS = Math.min(isCutShort ? Infinity : wagons[0].arrivalS + waitS, stayEndS - USUAL_STAY_S);
      if (count === 0 || !(isEnough || pressed || hasCome(yard, dueS))) continue;
      const engine = freeEngine(yard, 'siding', tripEndS(yard, siding, count), claims);
      const operation = ifAllowed<Deliver>(
        yard,
        engine && { kind: 'deliver', siding, take: { track, count }, engine },
      );
      if (operation) return operation;
    }
    return undefined;
  }
}
