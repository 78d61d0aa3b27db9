import { nominalCapacity, toHump } from '../../../model/yard/consist.js';
import type { Engine, Track, Train, Wagon } from '../../../model/yard/parts.js';
import { sortFew } from '../../kernel/sort-few.js';
import { humpWorkEndS, isHumpFree } from '../../yard/work/crest.js';
import type { Hump } from '../../yard/state/operations.js';
import { humpEngineObstacle } from '../../yard/operations/hump.js';
import { Router } from '../../yard/work/router.js';
import type { SortingTrackView } from '../../yard/state/sorting-park.js';
import { mayHaveAccumulated } from '../../yard/work/sources.js';
import type { Stay, YardView } from '../../yard/state/view.js';
import { waitingForHump } from '../../yard/work/way-out.js';
import { waitsForSiding } from './serving.js';
import { freeEngine, hasCome, ifAllowed, USUAL_STAY_S } from './free-assets.js';
import type { Claims, Policy } from './policy.js';
import { Sharing } from './sharing.js';

interface Option {
  readonly operation: Hump;
  readonly overflowed: number;
}

interface ReadyTrain extends Pick<Stay, 'track' | 'train'> {
  readonly rank: number;
}

/** An overflow track that is fuller than this is cleared before the next train. */
const CROWDED = 2 / 3;

/** Chooses what goes over the hump next. */
export class HumpRules {
  /** A train is ready and the hump is idle, but the sorting tracks have no proper room for it. */
  lacksRoom = false;
  private readonly router: Router;

  constructor(
    private readonly yard: YardView,
    private readonly policy: Policy,
    private readonly claims: Claims,
    private readonly sharing = new Sharing(yard),
  ) {
    this.router = new Router(yard, policy.aversion?.bind(policy));
  }

  next(): Hump | undefined {
    const { yard, claims } = this;
    this.lacksRoom = false;
    if (!isHumpFree(yard, 'reception') || !freeEngine(yard, 'hump', yard.nowS, claims)) return undefined;

    const first = this.sharing.firstToHump();
    const rehump = first ? undefined : this.bestRehump();
    const sortsWell = rehump && rehump.overflowed <= rehump.operation.wagons.length / 2;
    const isCrowded =
      sortsWell && rehump.operation.wagons.length > CROWDED * nominalCapacity(rehump.operation.source);
    if (isCrowded) return ifAllowed(yard, rehump.operation);

    const ready = this.readyTrains(first);
    let overflowing: Option | undefined;
    for (const { track, train } of ready) {
      const option = train.direction
        ? this.settingOff(track, train)
        : this.option(track, train, train.wagons);
      if (option?.overflowed !== 0) overflowing ??= option;
      else if (ifAllowed(yard, option.operation)) return option.operation;
    }
    this.lacksRoom =
      ready.some(({ track, train }) => this.engineFor(track, toHump(train))) ||
      (!first && this.sharing.keepsTrainOut());
    // A pull that is under way makes room sooner than the wagons could be humped a second time.
    if (overflowing && !yard.sorting.tracks.some(({ worked, track }) => worked && !yard.stayOn(track)))
      return ifAllowed(yard, overflowing.operation);
    const isStuck = this.lacksRoom && !overflowing;
    if (rehump && (sortsWell || isStuck)) return ifAllowed(yard, rehump.operation);
    return isStuck ? this.merge() : undefined;
  }

  /** In the order in which they should go. */
  private readyTrains(first: Readonly<Stay> | undefined): ReadyTrain[] {
    const { yard, policy, claims } = this;
    const ready: ReadyTrain[] = [];
    for (const stay of first ? [first] : waitingForHump(yard)) {
      const { train, readyS } = stay;
      if (stay.phase !== 'ready' || claims.train(train, train.direction ? 'detach' : 'hump')) continue;
      if (train.siding && (claims.train(train, 'transfer') || (!first && waitsForSiding(yard, policy, stay))))
        continue;
      const rank = train.direction ? readyS - policy.detachAheadS : policy.humpRank(stay);
      if (rank < Infinity) ready.push({ track: stay.track, train: stay.train, rank });
    }
    return sortFew(ready, (a, b) => Number(b.train.priority) - Number(a.train.priority) || a.rank - b.rank);
  }

  /** All that the train has to set off, or its last wagons where no lead is long enough for them all. */
  private settingOff(track: Track, train: Train): Option | undefined {
    const wagons = toHump(train);
    for (let count = wagons.length; count > 0; count >>= 1) {
      const option = this.option(track, train, wagons.slice(-count));
      if (!option || this.yard.obstacleTo(option.operation)?.kind !== 'noWay') return option;
    }
    return undefined;
  }

  /** The last resort, when no pull will make room. */
  private merge(): Hump | undefined {
    const { yard } = this;
    const { services } = yard.model;
    if (!isHumpFree(yard, 'sorting') || yard.sorting.tracks.some(({ worked }) => worked)) return undefined;
    const merge = this.router.merging((source, wagons) => humpWorkEndS(yard, source, wagons));
    if (!merge || this.claims.track(merge.source)) return undefined;
    const canPull = services.some((service) => mayHaveAccumulated(yard, service));
    const inside = waitingForHump(yard);
    const sinceS =
      inside.length > 0 ? inside.map(({ readyS }) => readyS) : yard.signal.map(({ arrivalS }) => arrivalS);
    const waitedLongS = Math.min(...sinceS) + USUAL_STAY_S;
    if (canPull && yard.vacant.departure > 0 && !hasCome(yard, waitedLongS)) return undefined;
    const engine = this.engineFor(merge.source, merge.wagons);
    return ifAllowed<Hump>(yard, engine && { kind: 'hump', train: undefined, engine, ...merge });
  }

  /** The re-humping that would put the most wagons on proper tracks. */
  private bestRehump(): Option | undefined {
    let best: Option | undefined;
    let mostSorted = 0;
    const { mixed, overflow, tracks } = this.yard.sorting;
    for (const state of mixed.length > 0 ? tracks : overflow) {
      if (!this.needsRehump(state)) continue;
      const option = this.option(state.track, undefined, state.wagons.slice());
      const sorted = option ? state.wagons.length - option.overflowed : 0;
      if (sorted > mostSorted) [best, mostSorted] = [option, sorted];
    }
    return best;
  }

  private needsRehump({ track, mixed, worked, wagons }: SortingTrackView): boolean {
    return (mixed || track.overflow) && wagons.length > 0 && !worked && !this.claims.track(track);
  }

  /** An engine, if nothing but room on the sorting tracks could stand in the way. */
  private engineFor(source: Track, wagons: readonly Wagon[]): Engine | undefined {
    const { yard } = this;
    const endS = humpWorkEndS(yard, source, wagons);
    return yard.model.enginesFor.hump.find(
      (engine) => !humpEngineObstacle(yard, source, engine, endS) && !this.claims.engine(engine, endS),
    );
  }

  private option(source: Track, train: Train | undefined, wagons: readonly Wagon[]): Option | undefined {
    const engine = this.engineFor(source, wagons);
    if (!engine) return undefined;
    const routing = this.router.route(source, wagons, humpWorkEndS(this.yard, source, wagons));
    if (routing.homeless) return undefined;
    const { targets, overflowed } = routing;
    return { operation: { kind: 'hump', source, train, engine, wagons, targets }, overflowed };
  }
}
