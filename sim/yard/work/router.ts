import { HOUR_S } from '../../../model/base/time.js';
import { nominalCapacity } from '../../../model/yard/consist.js';
import type { Lot, Track, Wagon } from '../../../model/yard/parts.js';
import { Placement } from '../state/placement.js';
import type { YardView } from '../state/view.js';

/** A track for every wagon, or the first lot for which there is none. */
export type Routing =
  | { readonly targets: Track[]; readonly overflowed: number; readonly homeless?: undefined }
  | { readonly homeless: Lot };

export interface Merge {
  readonly source: Track;
  readonly wagons: readonly Wagon[];
  readonly targets: readonly Track[];
}

const ACCUMULATION_S = 6 * HOUR_S;

/** With more aversion than this to its own track, a lot looks at all the free ones. */
const LEAVES_HOME_ABOVE = 0.5;

/** Tracks with no block of their own are lent first, then those that their block needs least. */
function lendingOrder({ model, timetable }: YardView): Track[] {
  const flow = model.blocks.map(() => 0);
  const capacity = model.blocks.map(() => 0);
  for (const train of timetable)
    if (!train.direction) for (const { block } of train.wagons) flow[block.index]++;
  for (const track of model.parks.sorting)
    if (track.block) capacity[track.block.index] += nominalCapacity(track);
  const need = ({ block }: Track): number => (block ? flow[block.index] / capacity[block.index] : -1);
  return model.parks.sorting
    .filter((track) => !track.overflow)
    .sort((a, b) => need(a) - need(b) || nominalCapacity(b) - nominalCapacity(a));
}

/**
 * Finds sorting tracks for the wagons of one humping: where their lot already stands, else its own empty
 * track, else a borrowed one, else the overflow track.
 */
export class Router {
  private readonly placement: Placement;
  private readonly lendable: readonly Track[];
  private readonly longestFirst: readonly Track[];
  private readonly overflowTracks: readonly Track[];

  /** Of the empty tracks that it could borrow, it takes that to which it has the least `aversion`, from 0 to 1. */
  constructor(
    private readonly yard: YardView,
    private readonly aversion: (track: Track, lot: Lot) => number = () => 0,
  ) {
    this.placement = new Placement(yard);
    this.lendable = lendingOrder(yard);
    this.longestFirst = this.lendable.toSorted((a, b) => nominalCapacity(b) - nominalCapacity(a));
    this.overflowTracks = yard.model.parks.sorting.filter((track) => track.overflow);
  }

  /** `given` holds the tracks that a plan has already chosen. Those are not checked here. */
  route(
    source: Track,
    wagons: readonly Wagon[],
    endS: number | undefined,
    given?: readonly (Track | undefined)[],
  ): Routing {
    const usual = this.attempt(source, wagons, endS, given, false);
    if (!usual.homeless) return usual;
    const tight = this.attempt(source, wagons, endS, given, true);
    return tight.homeless ? usual : tight;
  }

  /** A re-humping that frees a track by adding its wagons to another of the same lot. */
  merging(endS: (source: Track, wagons: readonly Wagon[]) => number | undefined): Merge | undefined {
    const { placement } = this;
    const { sorting } = this.yard;
    for (const { track: source, wagons, lot, worked } of sorting.tracks) {
      if (!lot || worked || wagons.length === 0) continue;
      for (const { track: target } of sorting.holding(lot)) {
        if (target === source || target.overflow) continue;
        placement.begin(source, wagons, endS(source, wagons));
        if (wagons.every((wagon) => placement.tryAdd(target, wagon))) {
          return { source, wagons: wagons.slice(), targets: wagons.map(() => target) };
        }
      }
    }
    return undefined;
  }

  /** `tight` forgets whose the empty tracks are, and gives the longest to the largest lots. */
  private attempt(
    source: Track,
    wagons: readonly Wagon[],
    endS: number | undefined,
    given: readonly (Track | undefined)[] | undefined,
    tight: boolean,
  ): Routing {
    const { placement } = this;
    const targets = new Array<Track>(wagons.length);
    const unplaced: number[] = [];
    const send = (at: number, track: Track): void => placement.add((targets[at] = track), wagons[at]);
    placement.begin(source, wagons, endS);
    given?.forEach((track, at) => track && send(at, track));

    // Every lot takes its own tracks before any borrows, so that none borrows what this very train needs.
    for (let at = 0; at < wagons.length; at++) {
      if (given?.[at]) continue;
      const track = this.heldTrack(wagons[at]) ?? (tight ? undefined : this.homeTrack(wagons[at]));
      if (track) send(at, track);
      else unplaced.push(at);
    }

    const borrowed: Track[] = [];
    let overflowed = 0;
    for (const at of largestLotFirst(unplaced, wagons)) {
      const wagon = wagons[at];
      let track = this.firstAccepting(borrowed, wagon);
      if (!track && (track = tight ? this.firstAccepting(this.longestFirst, wagon) : this.borrow(wagon)))
        borrowed.push(track);
      if (!track && (track = this.firstAccepting(this.overflowTracks, wagon))) overflowed++;
      if (!track) return { homeless: wagon.lot };
      send(at, track);
    }
    return { targets, overflowed };
  }

  private heldTrack(wagon: Wagon): Track | undefined {
    for (const { track } of this.yard.sorting.holding(wagon.lot)) {
      if (!track.overflow && this.placement.accepts(track, wagon)) return track;
    }
    return undefined;
  }

  private homeTrack(wagon: Wagon): Track | undefined {
    const { placement, aversion } = this;
    for (const track of wagon.lot.homeTracks) {
      if (
        placement.accepts(track, wagon) &&
        !(placement.isEmpty(track) && aversion(track, wagon.lot) > LEAVES_HOME_ABOVE)
      )
        return track;
    }
    return undefined;
  }

  /** Avoids a track that will close within the hours that a train takes to accumulate. */
  private borrow(wagon: Wagon): Track | undefined {
    const { nowS } = this.yard;
    let best: Track | undefined;
    let bestRank = Infinity;
    for (const track of this.lendable) {
      if (!this.placement.accepts(track, wagon)) continue;
      const staysOpen = this.yard.isOpen(track, nowS, nowS + ACCUMULATION_S);
      const rank = (staysOpen ? 0 : 2) + this.aversion(track, wagon.lot);
      if (rank === 0) return track;
      if (rank < bestRank) [best, bestRank] = [track, rank];
    }
    return best;
  }

  private firstAccepting(tracks: readonly Track[], wagon: Wagon): Track | undefined {
    for (const track of tracks) if (this.placement.accepts(track, wagon)) return track;
    return undefined;
  }
}

/** When free tracks are short, it is the small lots that should overflow. */
function largestLotFirst(positions: number[], wagons: readonly Wagon[]): number[] {
  if (positions.length < 2) return positions;
  const byLot = new Map<Lot, number[]>();
  for (const at of positions) if (!byLot.get(wagons[at].lot)?.push(at)) byLot.set(wagons[at].lot, [at]);
  const ordered: number[] = [];
  for (const group of [...byLot.values()].sort((a, b) => b.length - a.length)) ordered.push(...group);
  return ordered;
}
