import { t, translated } from '../base/language/language.js';
import { OF_PARK } from '../yard/park-words.js';
import { Problems, type DataPath } from '../base/problems.js';
import { Directory } from '../scenario/compile/compilation.js';
import type { KnownYard } from '../scenario/model.js';
import type {
  Direction,
  Duty,
  Engine,
  InboundTrain,
  Park,
  Service,
  Siding,
  Slot,
  Track,
} from '../yard/parts.js';
import type { Roster } from '../yard/staff.js';

export interface Portion {
  readonly track: Track;
  readonly wagons: number | undefined;
  /** The numbers of wagons that are set aside. */
  readonly leave?: readonly string[];
}

/** Each block's tracks, by the block's id. */
export type Routes = ReadonlyMap<string, readonly Portion[]>;

type WrittenPortions = readonly { track: string; wagons?: number; leave?: string[] }[];
type Named = { readonly id: string };

/** What may be named beside the yard's own parts. */
interface Nameable {
  readonly trains: readonly InboundTrain[];
  /** Trains that are made in the yard: to leave, and to be humped. */
  readonly outbound: readonly Named[];
  readonly inbound: readonly Named[];
  readonly strikes: readonly Named[];
}

const ENGINE_NOUNS = translated((): Record<Duty, string> => ({
  hump: t`hump engine ## there is no`,
  finish: t`finishing engine ## there is no`,
  pull: t`pull-back engine ## there is no`,
  siding: t`siding engine ## there is no`,
}));

/** Looks up the names in a plan's steps, one step after another, and notes those that the scenario lacks. */
export class StepNames {
  readonly problems = new Problems();
  private readonly directories = new Map<string, Directory<Named>>();
  private step: { path: DataPath; atS: number; duty?: Duty; engine?: string } = { path: [], atS: 0 };

  constructor(
    readonly model: KnownYard,
    private readonly known: Nameable,
  ) {}

  turnTo(step: StepNames['step']): void {
    this.step = step;
  }

  complain(key: string, message: string): void {
    this.problems.add([...this.step.path, key], message);
  }

  inbound(id: string): InboundTrain | undefined {
    return this.find(t`inbound train`, () => this.known.trains, id, 'train');
  }

  toHump(id: string): string {
    const trains = (): Named[] => [
      ...this.known.trains.filter((train) => !train.direction),
      ...this.known.inbound,
    ];
    this.find(t`train to hump called`, trains, id, 'train');
    return id;
  }

  leaving(id: string): string {
    const trains = (): Named[] => [
      ...this.known.trains.filter((train) => train.direction),
      ...this.model.services.filter((service) => service.bookedSlot),
      ...this.known.outbound,
    ];
    this.find(t`transit train or train formed by this plan called`, trains, id, 'train');
    return id;
  }

  strike(id: string): string {
    this.find(t`damage event on`, () => this.known.strikes, id, 'asset');
    return id;
  }

  track(park: Park, id: string | undefined, path: DataPath = ['track']): Track | undefined {
    return this.find(t`${OF_PARK[park]} track ## there is no`, () => this.model.parks[park], id, ...path);
  }

  /** Where a formed train may stand to leave. */
  sendingTrack(id: string | undefined): Track | undefined {
    const inPlace = this.model.parks.sorting.find((track) => track.id === id);
    if (inPlace && !inPlace.sends)
      this.complain(
        'track',
        t`no train may leave from sorting track ${inPlace.id}; give it sends: yes in the scenario`,
      );
    return inPlace ?? this.track('departure', id);
  }

  engine(): Engine | undefined {
    const { duty, engine } = this.step;
    return duty && this.find(ENGINE_NOUNS[duty], () => this.model.enginesFor[duty], engine, 'engine');
  }

  stoppingEngine(id: string): Engine | undefined {
    const engines = (): Engine[] => [...new Set(this.model.engineStops.map(({ engine }) => engine))];
    return this.find(t`engine with stops called`, engines, id, 'engine');
  }

  roster(id: string | undefined): Roster | undefined {
    return this.find(t`roster ## there is no`, () => this.model.staff?.rosters ?? [], id, 'crew');
  }

  service(id: string | undefined): Service | undefined {
    return this.find(t`service ## there is no`, () => this.model.services, id, 'service');
  }

  siding(id: string): Siding | undefined {
    return this.find(t`siding ## there is no`, () => this.model.sidings, id, 'siding');
  }

  direction(id: string): Direction | undefined {
    const counted = (): Direction[] => this.model.directions.filter((line) => line.locomotives !== undefined);
    return this.find(t`direction with counted locomotives called`, counted, id, 'direction');
  }

  slot(id: string | undefined): Slot | undefined {
    const slot = this.find(t`slot ## there is no`, () => this.model.slots, id, 'slot');
    // Real trains leave some minutes after their slots.
    const isPast = this.step.atS <= (this.model.past?.untilS ?? -1);
    if (slot && !slot.booked && slot.atS < this.step.atS && !isPast)
      this.complain('at', t`is after slot ${slot.id}, which is at ${this.model.calendar.label(slot.atS)}`);
    return slot;
  }

  sources(list: WrittenPortions): readonly Portion[] {
    const from = this.portions(list, ['from']);
    if (new Set(from.map(({ track }) => track)).size < from.length)
      this.complain('from', t`names a track twice`);
    return from;
  }

  routes(to: Readonly<Record<string, string | WrittenPortions>> = {}): Routes {
    return new Map(
      Object.entries(to).map(([block, where]) => {
        this.find(t`block ## there is no`, () => this.model.blocks, block, 'to', block);
        return [block, this.portions(typeof where === 'string' ? [{ track: where }] : where, ['to', block])];
      }),
    );
  }

  private portions(list: WrittenPortions, path: DataPath): Portion[] {
    return list.flatMap(({ track: id, wagons, leave }) => {
      const track = this.track('sorting', id, path);
      return track ? { track, wagons, leave } : [];
    });
  }

  private find<T extends Named>(
    noun: string,
    items: () => readonly T[],
    id: string | undefined,
    ...path: DataPath
  ): T | undefined {
    const directory = this.directories.get(noun) ?? new Directory<Named>(noun, items(), this.problems);
    this.directories.set(noun, directory);
    return directory.find(id, [...this.step.path, ...path]) as T | undefined;
  }
}
