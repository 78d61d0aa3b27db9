import { toSeconds } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import { closureDuring } from '../../model/yard/closures.js';
import { joined } from '../../model/yard/consist.js';
import type {
  Asset,
  Direction,
  Engine,
  InboundTrain,
  Slot,
  Span,
  Track,
  Train,
  Wagon,
} from '../../model/yard/parts.js';
import { Clock } from '../kernel/clock.js';
import { Resource } from '../kernel/resource.js';
import type { Conditions, WorkKind } from './conditions.js';
import { Outages } from './damage/outages.js';
import { writeOff } from './damage/write-off.js';
import { Durations } from './durations.js';
import type { YardEvent } from './events.js';
import { normsHump, type HumpModel } from './hump-model.js';
import type { Hump } from './operations.js';
import { SortingPark } from './sorting-park.js';
import type { LocomotivePool, SidingState, Stay, YardView } from './view.js';
import type { Violation } from './violation.js';

/** Decisions wait until everything else that is due at that second has happened. */
const DECISION_PRIORITY = 1;

/** The state of one run. The modules beside it check and carry out each kind of operation. */
export class Yard implements YardView {
  readonly clock = new Clock();
  readonly durations: Durations;
  readonly signal: InboundTrain[] = [];
  readonly reception: Stay[] = [];
  readonly departure: Stay[] = [];
  readonly sorting: SortingPark;
  readonly locomotives: LocomotivePool[];
  readonly sidings: SidingState[];
  /** When wagons came back from a siding, from which their stay is counted anew. */
  readonly returnedS = new Map<Wagon, number>();
  readonly humpModel: HumpModel;
  readonly damage: Outages | undefined;
  /** For the next humping, when the one before it has been held up. */
  whenCrestIsFree: (() => void) | undefined = undefined;
  crestInUse = false;
  readonly crews: Readonly<Record<'reception' | 'departure', Resource>>;
  readonly busyEngines: boolean[];
  readonly usedSlots: Uint8Array;
  readonly linesFreeS: number[];
  approaching: Hump | undefined = undefined;
  crestFreeS = 0;
  /** Wagons that stand nowhere, being on their way to a siding or back over the hump. */
  readonly underWay = new Set<readonly Wagon[]>();
  /** When wagons were last received for the hump, humped or pulled. */
  lastProgressS = 0;
  private readonly stays: (Stay | undefined)[];
  private readonly alarms = new Set<number>();
  private isWaking = false;

  constructor(
    readonly model: YardModel,
    readonly emit: (event: YardEvent) => void,
    private readonly decide: () => void,
    private readonly conditions: Conditions,
  ) {
    const { norms, yard } = model.scenario;
    this.durations = new Durations(norms);
    this.sorting = new SortingPark(model);
    this.crews = {
      reception: new Resource(yard.reception.crews ?? model.parks.reception.length),
      departure: new Resource(yard.departure.crews ?? model.parks.departure.length),
    };
    this.busyEngines = model.engines.map(() => false);
    this.usedSlots = new Uint8Array(model.slots.length);
    this.linesFreeS = model.directions.map(() => 0);
    this.locomotives = model.directions.map(({ locomotives = 0 }) => ({
      atStation: locomotives,
      free: locomotives,
      dueS: [],
    }));
    this.sidings = model.sidings.map(() => ({ wagons: [], worked: false }));
    this.stays = model.tracks.map(() => undefined);
    this.damage = model.damage && new Outages(model, model.damage.data, model.damage.scripted, this.clock);
    this.humpModel = (conditions.hump ?? normsHump)(this);
  }

  get nowS(): number {
    return this.clock.now();
  }

  closureDuring(asset: Asset, startS: number, endS: number): Span | undefined {
    return (
      this.damage?.closureAt(asset, startS) ??
      (asset.closures.length > 0 ? closureDuring(asset, startS, endS) : undefined)
    );
  }

  isOpen(asset: Asset, startS: number, endS: number): boolean {
    return this.closureDuring(asset, startS, endS) === undefined;
  }

  stayOn(track: Track): Stay | undefined {
    return this.stays[track.index];
  }

  isFree(engine: Engine): boolean {
    return !this.busyEngines[engine.index];
  }

  isUsed(slot: Slot): boolean {
    return this.usedSlots[slot.index] === 1;
  }

  lineFreeS(direction: Direction): number {
    return this.linesFreeS[direction.index];
  }

  wakeAt(atS: number): void {
    const { nowS } = this;
    if (atS === nowS) {
      if (!this.isWaking) this.clock.at(nowS, this.wake, DECISION_PRIORITY);
      this.isWaking = true;
    } else if (atS > nowS && atS <= this.model.horizonS && !this.alarms.has(atS)) {
      this.alarms.add(atS);
      this.clock.at(atS, this.alarm);
    }
  }

  /** Schedules a change of state, after which the dispatcher is asked again. */
  at(atS: number, change: () => void): void {
    this.clock.at(atS, () => {
      change();
      this.wakeAt(atS);
    });
  }

  /** The same for the end of outdoor work, which damage and alerts can postpone. `subject` holds what it uses. */
  work(endS: number, subject: object, change: () => void): void {
    const { damage } = this;
    if (!damage) return this.at(endS, change);
    damage.work.begin(endS, subject, () => {
      change();
      if (damage.wrecked.size > 0) writeOff(this, damage);
      this.wakeAt(this.nowS);
    });
  }

  occupy(track: Track, train: Train, readyS: number): Stay {
    const stay: Stay = {
      train,
      track,
      phase: 'coming',
      readyS,
      hasLocomotive: false,
      testedS: 0,
      lapsedTestS: undefined,
    };
    this.stays[track.index] = stay;
    this.staysIn(track).push(stay);
    return stay;
  }

  vacate(track: Track): void {
    const stays = this.staysIn(track);
    stays.splice(
      stays.findIndex((stay) => stay.track === track),
      1,
    );
    this.stays[track.index] = undefined;
  }

  /** How long a piece of work really takes. `id` names what it is done to. */
  actualS(kind: WorkKind, id: string, normS: number): number {
    return this.conditions.workS ? this.conditions.workS(kind, id, normS) : normS;
  }

  /** Without power, a diesel has to be fetched for each train. */
  get dieselS(): number {
    return this.damage && !this.damage.hasPower ? toSeconds(this.damage.data.dieselMin) : 0;
  }

  takeOff(track: Track, wagons: readonly Wagon[]): void {
    this.sorting.remove(track, wagons);
    this.humpModel.closeUp(track);
  }

  report(violation: Violation): void {
    this.emit({ type: 'violation', atS: this.nowS, violation });
  }

  /** Every wagon in the yard, found where it stands and independently of the events. */
  wagonsPresent(): Wagon[] {
    // A train that is being pulled still stands on its sorting tracks.
    const stays = [...this.reception, ...this.departure].filter(
      (stay) => stay.phase !== 'coming' || !stay.train.service,
    );
    const holders = [...this.signal, ...stays.map((stay) => stay.train), ...this.sorting.tracks];
    const onSidings = this.sidings.flatMap(({ wagons }) => wagons.map(({ wagon }) => wagon));
    return joined([onSidings, ...holders.map(({ wagons }) => wagons), ...this.underWay]);
  }

  private staysIn(track: Track): Stay[] {
    return track.park === 'reception' ? this.reception : this.departure;
  }

  private readonly wake = (): void => {
    this.isWaking = false;
    this.decide();
  };

  private readonly alarm = (): void => {
    this.alarms.delete(this.nowS);
    this.wakeAt(this.nowS);
  };
}
