import { t } from '../../base/language/language.js';
import type { DataPath } from '../../base/problems.js';
import { nominalCapacity } from '../../yard/consist.js';
import { idsOf } from '../../yard/parts.js';
import type { Block, Direction, Lot, Service, Slot, Track, Train } from '../../yard/parts.js';
import type { Assets } from './assets.js';
import type { Compilation } from './compilation.js';

interface DraftLot extends Lot {
  id: string;
  readonly homeTracks: Track[];
  readonly services: Service[];
}

type Form = Pick<Service, 'minWagons' | 'maxWagons'> &
  Partial<Pick<Service, 'blockIds' | 'order' | 'sharesTrack'>>;

const USUAL_MIN_WAGONS = 40;

/** Sorts wagons into lots as they are read, and gives every lot the services that take it away. */
export class Lots {
  readonly lots: DraftLot[] = [];
  readonly services: Service[] = [];
  private readonly byKey = new Map<Block | Slot, DraftLot>();
  private readonly bookings = new Map<Slot, { wagons: number; path: DataPath }>();
  private readonly longestTrain: number;

  constructor(
    private readonly compilation: Compilation,
    private readonly assets: Assets,
  ) {
    const { scenario } = compilation;
    const byTracks = Math.max(...assets.parks.departure.map((track) => track.capacityWagons));
    this.longestTrain = Math.min(byTracks, scenario.norms.pullMaxWagons ?? Infinity);
    const claimId = compilation.uniqueIds(t`service ## used twice`);
    scenario.services.forEach((entry, index) => {
      const path = ['services', index];
      const id = entry.id ?? entry.blocks.join('+');
      claimId(id, path);
      const blocks = [...new Set(entry.blocks)].map((block) => compilation.block(block));
      const { order, sharesTrack = false } = entry;
      const lots = sharesTrack
        ? [this.sharedLot(id, blocks, index)]
        : blocks.map((block) => this.lotFor(block));
      for (const { id: block } of blocks) {
        const siding = assets.sidings.items.find((each) => each.block.id === block);
        if (siding)
          compilation.problems.add(
            [...path, 'blocks'],
            t`block "${block}" goes to siding ${siding.id}, not out by train`,
          );
      }
      const direction = assets.directions.findOrOnly(entry.direction, [...path, 'direction']);
      const form = {
        ...this.sizeLimits(entry, path),
        blockIds: idsOf(blocks),
        sharesTrack,
        order: order === 'listed' ? blocks : undefined,
      };
      this.addService(id, lots, direction, form);
    });
  }

  /** One lot for all the blocks of the service at this place in the list. */
  private sharedLot(id: string, blocks: readonly Block[], index: number): DraftLot {
    const { scenario, problems } = this.compilation;
    const lot = this.lotFor(blocks[0]);
    lot.id = id;
    for (const block of blocks) {
      if (scenario.services.some((other, at) => at !== index && other.blocks.includes(block.id)))
        problems.add(
          ['services', index, 'sharesTrack'],
          t`block "${block.id}" is in another service too, so it needs a track of its own`,
        );
      this.byKey.set(block, lot);
      this.addHomeTracks(lot, block);
    }
    return lot;
  }

  /** The lot of a wagon that is to be sorted. If its block has no service, one is made for it to `direction`. */
  admit(block: Block, slot: Slot | undefined, path: DataPath, direction?: Direction): Lot {
    const lot = this.lotFor(block, slot);
    if (slot) {
      this.bookings.set(slot, { wagons: (this.bookings.get(slot)?.wagons ?? 0) + 1, path });
    } else if (lot.services.length === 0 && !lot.siding) {
      const { items: directions } = this.assets.directions;
      if (directions.length > 1 && !direction) {
        this.compilation.problems.add(path, t`block "${block.id}" is in no service, so it has no direction`);
      }
      const isTaken = this.services.some((service) => service.id === block.id);
      this.addService(
        isTaken ? `${block.id} alone` : block.id,
        [lot],
        direction ?? directions[0],
        this.sizeLimits({}, ['norms']),
      );
    }
    return lot;
  }

  lotFor(block: Block, slot?: Slot): DraftLot {
    const key = slot ?? block;
    let lot = this.byKey.get(key);
    if (lot && !slot) return lot;
    if (!lot) {
      lot = {
        index: this.lots.length,
        id: slot ? `train ${slot.id}` : block.id,
        homeTracks: [],
        services: [],
        siding: slot ? undefined : this.assets.sidings.items.find((siding) => siding.block === block),
      };
      this.lots.push(lot);
      this.byKey.set(key, lot);
    }
    this.addHomeTracks(lot, block);
    return lot;
  }

  private addHomeTracks({ homeTracks }: DraftLot, block: Block): void {
    for (const track of this.assets.parks.sorting)
      if (track.block === block && !homeTracks.includes(track)) homeTracks.push(track);
  }

  /** The service whose slots a train that was formed before the start may use. */
  serviceOf({ direction, wagons }: Train): Service | undefined {
    return this.services.find(
      (service) => service.direction === direction && wagons.every(({ lot }) => service.lots.includes(lot)),
    );
  }

  /** Call once every wagon is in. */
  finish(): void {
    const { scenario, problems } = this.compilation;
    scenario.timetable.forEach(({ service, direction }, index) => {
      if (service === undefined) return;
      const path = ['timetable', index, 'service'];
      const named = this.services.find(({ id }) => id === service);
      if (!named) problems.add(path, t`there is no service "${service}"`);
      else if (
        direction !== undefined &&
        this.assets.directions.has(direction) &&
        named.direction.id !== direction
      ) {
        problems.add(path, t`service ${service} goes to ${named.direction.id}, not to ${direction}`);
      }
    });
    for (const [slot, { wagons, path }] of this.bookings) {
      if (wagons > this.longestTrain) {
        problems.add(
          path,
          t`train ${slot.id} has ${wagons} wagons booked; the yard can form ${this.longestTrain}`,
        );
      }
      const lots = this.lots.filter((lot) => lot === this.byKey.get(slot));
      this.addService(slot.id, lots, slot.direction, { minWagons: wagons, maxWagons: wagons }, slot);
    }
  }

  private sizeLimits(
    given: { minWagons?: number; maxWagons?: number },
    path: DataPath,
  ): Pick<Service, 'minWagons' | 'maxWagons'> {
    const { scenario, problems } = this.compilation;
    const { departure, sorting } = this.assets.parks;
    const largest = (tracks: Track[]): number => Math.max(...tracks.map(nominalCapacity));
    const wanted = given.maxWagons ?? scenario.norms.trainMaxWagons ?? largest(departure);
    const maxWagons = Math.min(wanted, this.longestTrain);
    const usualMin = Math.min(USUAL_MIN_WAGONS, Math.ceil((Math.min(maxWagons, largest(sorting)) * 2) / 3));
    const minWagons = given.minWagons ?? scenario.norms.trainMinWagons ?? usualMin;
    if (minWagons > maxWagons) {
      problems.add(
        path,
        t`a train needs at least ${minWagons} wagons, but can have no more than ${maxWagons}`,
      );
    }
    return { minWagons, maxWagons };
  }

  private addService(
    id: string,
    lots: DraftLot[],
    direction: Direction | undefined,
    { minWagons, maxWagons, blockIds = idsOf(lots), order, sharesTrack = false }: Form,
    bookedSlot?: Slot,
  ): void {
    const service: Service = {
      index: this.services.length,
      id,
      lots,
      blockIds,
      order,
      sharesTrack,
      // A missing direction has been reported; any will do to find the remaining problems.
      direction: direction ?? this.assets.directions.items[0],
      minWagons,
      maxWagons,
      bookedSlot,
    };
    this.services.push(service);
    for (const lot of lots) lot.services.push(service);
  }
}
