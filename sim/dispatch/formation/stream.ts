import { shortfalls } from '../../../model/rules/barriers.js';
import type { KnownYard } from '../../../model/scenario/model.js';
import { joined, nominalCapacity } from '../../../model/yard/consist.js';
import { UNLIMITED, type Lot, type Service, type Track, type Wagon } from '../../../model/yard/parts.js';
import { isLongEnough, needsSpecialTrack } from '../../yard/checks/breaches.js';
import type { YardView } from '../../yard/state/view.js';
import type { Room } from '../rules/draft-train.js';
import type { Batch } from './sorting-times.js';
import type { Moment } from './spread.js';

/** A train that takes a stream's wagons from one place in it up to another. */
export interface Consist {
  /** Without those that have to be set aside. */
  readonly wagons: number;
  /** What a second of its wagons' time is worth. */
  readonly weight: number;
  readonly pullS: number;
  readonly needsSpecialTrack: boolean;
  /** When the first of its wagons' stay norms runs out. */
  readonly deadlineS: number;
}

/** The trains that can begin at one place in a stream. */
export interface TrainsFrom {
  /** The least and the greatest end that make a proper train. */
  readonly least: number;
  readonly most: number;
  /** For each end from the least on. */
  readonly consists: readonly Consist[];
}

/** One service's wagons in the order in which they reach the sorting tracks. */
export class Stream {
  readonly wagons: Wagon[] = [];
  readonly down: Moment[] = [];
  private readonly deadlinesS: number[] = [];
  private readonly laterDeadlinesS: (number | undefined)[] = [];
  /** Null where too few wagons are left. */
  private readonly ranges: (TrainsFrom | null | undefined)[] = [];
  /** No train can be made of the first so many wagons alone. */
  tooFew = 0;
  readonly extraTrackS: number;
  private readonly trackWagons: number;
  /** Where each wagon stands or, for a lot that stands nowhere yet, the lot. */
  private readonly places: (Track | Lot)[] = [];

  constructor(
    private readonly yard: YardView,
    readonly service: Service,
    private readonly weightOf: (wagon: Wagon) => number,
  ) {
    const { durations, model } = yard;
    this.extraTrackS = durations.pullS(2, 0) - durations.pullS(1, 0);
    const [lot, other] = service.lots;
    this.trackWagons = other ? UNLIMITED : nominalCapacity(lot.homeTracks.at(0) ?? model.parks.sorting[0]);
  }

  /** Whether more than a track of wagons from `start` on are down by then. */
  overflowsBy(start: number, atS: number): boolean {
    return start + this.trackWagons < this.down.length && this.down[start + this.trackWagons].atS <= atS;
  }

  add(wagon: Wagon, { down, shiftS, track }: Batch): void {
    this.places.push(track ?? this.yard.sorting.holding(wagon.lot).at(-1)?.track ?? wagon.lot);
    const deadlineS = wagon.arrivalS + shiftS + wagon.stayNormS;
    this.wagons.push(wagon);
    const before = this.down.at(-1);
    this.down.push(before && before.atS > down.atS ? before : down);
    this.deadlinesS.push(deadlineS > this.yard.nowS ? deadlineS : UNLIMITED);
  }

  /** The first stay norm to run out among the wagons from `start` on. */
  deadlineFromS(start: number): number {
    return (this.laterDeadlinesS[start] ??= Math.min(UNLIMITED, ...this.deadlinesS.slice(start)));
  }

  from(start: number): TrainsFrom | null {
    const known = this.ranges[start];
    return known === undefined ? (this.ranges[start] = this.rangeFrom(start)) : known;
  }

  private rangeFrom(start: number): TrainsFrom | null {
    const { service, wagons } = this;
    const { model, durations } = this.yard;
    const room = roomFor(model);
    const maxWagons = Math.min(service.maxWagons, room.capacityWagons);
    const maxLengthCm = Math.min(service.direction.maxLengthCm, room.lengthCm);
    const places = new Map<Track | Lot, Wagon[]>();
    const consists: Consist[] = [];
    let [count, lengthCm, massKg, goods, weight, asideS, deadlineS, end] = [
      0,
      0,
      0,
      0,
      0,
      0,
      UNLIMITED,
      start,
    ];
    for (let wasAside = false; end < wagons.length; end++) {
      const wagon = wagons[end];
      const isAside = wagon.goods !== 0 && model.rules.clash(wagon.goods, goods);
      if (isAside && !wasAside) asideS += durations.setAsideS;
      wasAside = isAside;
      if (!isAside) {
        lengthCm += wagon.lengthCm;
        massKg += wagon.massKg;
        if (++count > maxWagons || lengthCm > maxLengthCm || massKg > service.direction.maxMassKg) break;
        goods |= wagon.goods;
        if (!places.get(this.places[end])?.push(wagon)) places.set(this.places[end], [wagon]);
      }
      weight += this.weightOf(wagon);
      deadlineS = Math.min(deadlineS, this.deadlinesS[end]);
      if (consists.length === 0 && (end < this.tooFew || !isLongEnough(service, count, lengthCm, massKg)))
        continue;
      const gaps = model.rules.needsBarriers(goods)
        ? shortfalls(joined([...places.values()]), model.rules.barriers).length
        : 0;
      const pullS = durations.pullS(places.size, count) + asideS + gaps * durations.barrierShuntS;
      consists.push({
        wagons: count,
        weight,
        pullS,
        needsSpecialTrack: needsSpecialTrack(model, 'departure', goods),
        deadlineS,
      });
    }
    return consists.length > 0 ? { least: end + 1 - consists.length, most: end, consists } : null;
  }
}

/** The most that a departure track holds. */
export function roomFor({ parks }: KnownYard): Room {
  return parks.departure.reduce((longest, track) =>
    nominalCapacity(track) > nominalCapacity(longest) ? track : longest,
  );
}
