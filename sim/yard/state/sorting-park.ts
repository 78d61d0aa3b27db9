import type { YardModel } from '../../../model/scenario/model.js';
import { holds } from '../../../model/yard/consist.js';
import { UNLIMITED, type Goods, type Lot, type Track, type Wagon } from '../../../model/yard/parts.js';

/** Dispatchers read the park, and only the yard changes it. */
export type SortingTrackView = Readonly<Omit<SortingTrack, 'wagons' | 'append' | 'restock'>> & {
  readonly wagons: readonly Wagon[];
};

export interface SortingParkView {
  readonly tracks: readonly SortingTrackView[];
  readonly mixed: readonly SortingTrackView[];
  readonly overflow: readonly SortingTrackView[];
  at(track: Track): SortingTrackView;
  /** The tracks that hold this lot alone, in the order in which it came to them. */
  holding(lot: Lot): readonly SortingTrackView[];
}

class SortingTrack {
  /** Greater than any before it in the park, each time that wagons come, go or are expected. */
  revision = 0;
  /** What stands there, the first to be pulled first. */
  wagons: Wagon[] = [];
  lengthCm = 0;
  massKg = 0;
  goods: Goods = 0;
  riskPerHour = 0;
  /** When the first of its wagons will have stayed as long as the norm allows. */
  stayEndS = UNLIMITED;
  /** How many of the first wagons are finished and coupled, where that is a step of its own. */
  finished = 0;
  /** Wagons that the hump has been told to send here. Their room is already taken. */
  expected = 0;
  expectedCm = 0;
  /** The lot of all standing and expected wagons. Undefined when there are none, or when `mixed`. */
  lot: Lot | undefined = undefined;
  mixed = false;
  /** An engine is taking wagons off it, or a train that is to leave stands at its head. */
  worked = false;

  constructor(readonly track: Track) {}

  append(wagon: Wagon): void {
    this.wagons.push(wagon);
    this.lengthCm += wagon.lengthCm;
    this.massKg += wagon.massKg;
    this.goods |= wagon.goods;
    this.riskPerHour += wagon.riskPerHour;
    if (wagon.stayNormS < UNLIMITED)
      this.stayEndS = Math.min(this.stayEndS, wagon.arrivalS + wagon.stayNormS);
  }

  restock(wagons: readonly Wagon[]): void {
    this.wagons = [];
    this.lengthCm = this.massKg = this.goods = this.riskPerHour = 0;
    this.stayEndS = UNLIMITED;
    for (const wagon of wagons) this.append(wagon);
  }
}

/** Which wagons stand where. Wagons come on at the hump end and leave in the same order at the other. */
export class SortingPark implements SortingParkView {
  readonly tracks: readonly SortingTrack[];
  mixed: readonly SortingTrack[] = [];
  readonly overflow: readonly SortingTrack[];
  private revisions = 0;
  private readonly firstIndex: number;
  private readonly byLot: SortingTrack[][];

  constructor(model: YardModel) {
    this.tracks = model.parks.sorting.map((track) => new SortingTrack(track));
    this.overflow = this.tracks.filter(({ track }) => track.overflow);
    this.firstIndex = model.parks.sorting[0].index;
    this.byLot = model.lots.map(() => []);
  }

  at(track: Track): SortingTrack {
    return this.tracks[track.index - this.firstIndex];
  }

  holding(lot: Lot): readonly SortingTrack[] {
    return this.byLot[lot.index];
  }

  /** What stands there at the start, which may be more than the track is rated for. */
  stock(track: Track, wagons: readonly Wagon[]): void {
    const state = this.revise(track);
    const lot = soleLot(wagons);
    state.restock(wagons);
    this.relabel(state, lot, !lot);
  }

  expect(track: Track, wagon: Wagon): void {
    const state = this.revise(track);
    if (state.lot !== wagon.lot && !state.mixed)
      this.relabel(state, state.lot ? undefined : wagon.lot, !!state.lot);
    state.expected++;
    state.expectedCm += wagon.lengthCm;
  }

  /** An expected wagon comes to a stand. */
  place(track: Track, wagon: Wagon): void {
    const state = this.revise(track);
    state.expected--;
    state.expectedCm -= wagon.lengthCm;
    state.append(wagon);
    if (state.expected < 0 || !holds(track, state.wagons.length, state.lengthCm)) {
      throw new Error(`Wagon ${wagon.id} was placed on track ${track.id}, which had no room for it`);
    }
  }

  /** `taken` is in the track's own order, and is usually its first wagons. */
  remove(track: Track, taken: readonly Wagon[]): void {
    const state = this.revise(track);
    const areFirst = state.wagons[taken.length - 1] === taken[taken.length - 1];
    state.restock(
      areFirst ? state.wagons.slice(taken.length) : state.wagons.filter((wagon) => !taken.includes(wagon)),
    );
    state.finished = Math.max(0, state.finished - taken.length);
    if (state.expected > 0 || (state.wagons.length > 0 && !state.mixed)) return;
    const lot = soleLot(state.wagons);
    this.relabel(state, lot, !lot && state.wagons.length > 0);
  }

  private revise(track: Track): SortingTrack {
    const state = this.at(track);
    state.revision = ++this.revisions;
    return state;
  }

  private relabel(state: SortingTrack, lot: Lot | undefined, mixed: boolean): void {
    if (state.lot) this.byLot[state.lot.index].splice(this.byLot[state.lot.index].indexOf(state), 1);
    if (lot) this.byLot[lot.index].push(state);
    state.lot = lot;
    if (state.mixed === mixed) return;
    state.mixed = mixed;
    this.mixed = this.tracks.filter((other) => other.mixed);
  }
}

export function soleLot(wagons: readonly Wagon[]): Lot | undefined {
  return wagons.every((wagon) => wagon.lot === wagons[0].lot) ? wagons.at(0)?.lot : undefined;
}
