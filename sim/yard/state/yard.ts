import { toSeconds } from '../../../model/base/time.js';
import { undisturbed } from '../../../model/scenario/disturb.js';
import { presentS, type YardModel } from '../../../model/scenario/model.js';
import { closureDuring } from '../../../model/yard/closures.js';
import { joined } from '../../../model/yard/consist.js';
import { isIn } from '../../../model/yard/parts.js';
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
} from '../../../model/yard/parts.js';
import { withWagons } from '../../../model/yard/shapes.js';
import { Clock } from '../../kernel/clock.js';
import { Resource } from '../../kernel/resource.js';
import { Arrangements } from './arrangements.js';
import type { Conditions, UnevenWork } from './conditions.js';
import { Crews } from './crews.js';
import { Durations } from './durations.js';
import { EngineStops } from './engine-stops.js';
import type { ChargedTime, Group, YardEvent } from './events.js';
import { normsHump, type HumpModel } from './hump-model.js';
import { Interlocking } from './interlocking.js';
import { Arrivals, expectedDay } from './knowledge.js';
import type { Obstacle } from './obstacle.js';
import type { Hump, Operation } from './operations.js';
import { Outages } from './outages.js';
import type { PastWork } from './past-work.js';
import { Placement } from './placement.js';
import { SortingPark } from './sorting-park.js';
import { perform, performRegardless, type Stretch } from './stretches.js';
import type { LocomotivePool, SidingState, Stay, YardView } from './view.js';
import type { Violation } from './violation.js';
import { writeOff } from './write-off.js';

/** Decisions wait until everything else that is due at that second has happened. */
const DECISION_PRIORITY = 1;

/** What a yard asks of the run that it is in. */
interface Running {
  obstacleTo(operation: Operation): Obstacle | undefined;
  decide(): void;
  explain(violation: Violation): Violation;
}

/** The state of one run, and the changes to it that operations are made of. */
export class Yard implements YardView {
  readonly clock = new Clock();
  readonly durations: Durations;
  readonly timetable: readonly InboundTrain[];
  readonly arrivals: Arrivals;
  readonly closedSuddenly: YardModel['suddenClosures'][number][] = [];
  readonly signal: InboundTrain[] = [];
  readonly reception: Stay[] = [];
  readonly departure: Stay[] = [];
  readonly departureRevisions: number[];
  readonly vacant: Record<'reception' | 'departure', number>;
  readonly sorting: SortingPark;
  readonly placement: Placement;
  readonly arrangements: Arrangements;
  readonly locomotives: LocomotivePool[];
  readonly sidings: SidingState[];
  /** When wagons came back from a siding, from which their stay is counted anew. */
  readonly returnedS = new Map<Wagon, number>();
  /** When each defect was found, by the index of its wagon. */
  readonly foundS = new Map<number, number>();
  readonly rollingUntilS = new Map<Wagon, number>();
  readonly humpModel: HumpModel;
  readonly damage: Outages | undefined;
  readonly routes: Interlocking | undefined;
  /** For the next humping, when the one before it has been held up. */
  whenCrestIsFree: (() => void) | undefined = undefined;
  crestInUse = false;
  /** Only in a run with facts. */
  pastWork: PastWork | undefined = undefined;
  isReplayingFact = false;
  /** How many trains each park can inspect at once. */
  readonly inspectors: Readonly<Record<'reception' | 'departure', Resource>>;
  readonly crews: Crews | undefined;
  readonly engineStops: EngineStops | undefined;
  readonly busyEngines: boolean[];
  readonly usedSlots: Uint8Array;
  readonly linesFreeS: number[];
  approaching: Hump | undefined = undefined;
  atCrestS = 0;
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
    readonly conditions: Conditions,
    readonly emit: (event: YardEvent) => void,
    private readonly run: Running,
  ) {
    const { norms, yard } = model.scenario;
    this.timetable = undisturbed(model).trains;
    this.arrivals = new Arrivals(model);
    this.durations = new Durations(norms, model.usualTimes);
    this.sorting = new SortingPark(model);
    this.placement = new Placement(this);
    this.arrangements = new Arrangements(model.services, model.rules.barriers);
    this.vacant = { reception: model.parks.reception.length, departure: model.parks.departure.length };
    this.crews = model.staff && new Crews(this, model.staff);
    this.engineStops = model.engineStops.length > 0 ? new EngineStops(this) : undefined;
    this.inspectors = {
      reception: new Resource(yard.reception.crews ?? model.parks.reception.length),
      departure: new Resource(yard.departure.crews ?? model.tracks.length),
    };
    this.busyEngines = model.engines.map(() => false);
    this.usedSlots = new Uint8Array(model.slots.length);
    this.departureRevisions = model.directions.map(() => 0);
    this.linesFreeS = model.directions.map(() => 0);
    this.locomotives = model.directions.map(({ locomotives = 0 }) => ({
      atStation: locomotives,
      free: locomotives,
      dueS: [],
    }));
    this.sidings = model.sidings.map(() => ({ wagons: [], worked: false }));
    this.stays = model.tracks.map(() => undefined);
    this.damage = model.damage && new Outages(model, model.damage.data, model.damage.scripted, this.clock);
    this.routes = model.layout && new Interlocking(this, model.layout);
    this.humpModel = (conditions.hump ?? normsHump)(this);
  }

  get nowS(): number {
    return this.clock.now();
  }

  /** Takes charge of work that begins now, unless the facts lie behind. */
  get replaying(): PastWork | undefined {
    const { pastWork } = this;
    return pastWork && (this.nowS <= presentS(this.model) || pastWork.factsToCome.length > 0)
      ? pastWork
      : undefined;
  }

  get coming(): readonly InboundTrain[] {
    return this.arrivals.comingAt(this.nowS);
  }

  get delaysHeard(): number {
    return this.arrivals.heardBy(this.nowS);
  }

  get announced(): readonly InboundTrain[] {
    return this.arrivals.announcedAt(this.nowS);
  }

  get surprises(): number {
    return this.closedSuddenly.length + (this.damage?.revision ?? 0);
  }

  obstacleTo(operation: Operation): Obstacle | undefined {
    return this.run.obstacleTo(operation);
  }

  expectedDay(): YardModel {
    return expectedDay(this);
  }

  closureDuring(asset: Asset, startS: number, endS: number): Span | undefined {
    return (
      this.damage?.closureAt(asset, startS) ??
      (this.closedSuddenly.length > 0 ? this.suddenClosureAt(asset, startS) : undefined) ??
      (asset.closures.length > 0 ? closureDuring(asset, startS, endS) : undefined) ??
      this.engineStops?.during(asset, startS, endS)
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
    this.clock.at(atS, () => this.changeNow(change));
  }

  /** The same for the end of outdoor work, which an alert stops and a strike on what it `needs` sets back. */
  outdoors(endS: number, needs: readonly Asset[], change: () => void): void {
    if (this.damage) this.damage.work.begin(endS, needs, () => this.changeNow(change));
    else this.at(endS, change);
  }

  /** Does outdoor work, one stretch after another. By default it needs all that any of its stretches uses. */
  perform(operation: Operation | undefined, stretches: readonly Stretch[], needs?: readonly Asset[]): void {
    perform(this, operation, stretches, needs);
  }

  /** Does work that goes on through alerts and strikes, since the yard's staff do not do it. */
  performRegardless(operation: Operation | undefined, stretch: Stretch): void {
    performRegardless(this, operation, stretch);
  }

  release(engine: Engine): void {
    this.busyEngines[engine.index] = false;
  }

  moved(from: readonly Group[], to: readonly Group[]): void {
    this.emit({ type: 'moved', atS: this.nowS, from, to });
  }

  charge(term: ChargedTime, seconds: number): void {
    if (seconds > 0) this.emit({ type: 'charged', atS: this.nowS, term, seconds });
  }

  occupy(track: Track, train: Train, readyS: number, operation?: Operation): Stay {
    this.emit({ type: 'held', atS: this.nowS, track, train, operation });
    const stay: Stay = {
      train,
      track,
      phase: 'coming',
      readyS,
      hasCrew: false,
      hasLocomotive: false,
      testedS: 0,
      lapsedTestS: undefined,
    };
    this.stays[track.index] = stay;
    this.staysOf(train).push(stay);
    this.countVacant(track, -1);
    this.revise(stay);
    return stay;
  }

  advance(stay: Stay, phase: Stay['phase'], readyS = stay.readyS, testedS = stay.testedS): void {
    if (phase === stay.phase && readyS === stay.readyS && testedS === stay.testedS) return;
    const changing: { -readonly [Key in keyof Stay]: Stay[Key] } = stay;
    changing.phase = phase;
    changing.readyS = readyS;
    changing.testedS = testedS;
    if (this.stayOn(stay.track) === stay) this.revise(stay);
  }

  remake(stay: Stay, wagons: readonly Wagon[], exchange: Train['exchange']): void {
    stay.train = withWagons({ ...stay.train, exchange }, wagons);
    this.emit({ type: 'remade', atS: this.nowS, track: stay.track, train: stay.train });
  }

  vacate(track: Track): void {
    this.endStay(track);
    this.free(track);
  }

  /** The train is gone from the dispatcher's lists, though it may not be clear of its track yet. */
  endStay(track: Track): void {
    const stay = this.stays[track.index];
    if (!stay) return;
    const stays = this.staysOf(stay.train);
    stays.splice(stays.indexOf(stay), 1);
    this.stays[track.index] = undefined;
    this.countVacant(track, 1);
    this.revise(stay);
  }

  free(track: Track): void {
    if (track.park === 'sorting') this.sorting.at(track).worked = false;
    this.emit({ type: 'freed', atS: this.nowS, track });
  }

  /** How long a piece of work really takes. `id` names what it is done to. */
  actualS(kind: UnevenWork, id: string, normS: number): number {
    return this.conditions.workS ? this.conditions.workS(kind, id, normS, this.nowS) : normS;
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
    const { past } = this.model;
    const isStandstill = violation.rule === 'gridlock' || violation.rule === 'people';
    const isPast =
      this.isReplayingFact || (past && !isStandstill && toSeconds(violation.atMin) < past.untilS);
    if (isPast) this.emit({ type: 'breach', atS: this.nowS, violation });
    else this.emit({ type: 'violation', atS: this.nowS, violation: this.run.explain(violation) });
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

  /** Wrecked wagons that an engine had hold of may be let go by any change. */
  changeNow(change: () => void): void {
    change();
    if (this.damage?.wrecked.size) writeOff(this, this.damage);
    this.wakeAt(this.nowS);
  }

  private suddenClosureAt(asset: Asset, atS: number): Span | undefined {
    return this.closedSuddenly.find((closure) => closure.asset === asset && atS < closure.endS);
  }

  private staysOf({ direction }: Train): Stay[] {
    return direction ? this.departure : this.reception;
  }

  private revise({ train: { direction } }: Stay): void {
    if (direction) this.departureRevisions[direction.index]++;
  }

  private countVacant(track: Track, change: number): void {
    if (isIn(track, 'reception')) this.vacant.reception += change;
    if (isIn(track, 'departure')) this.vacant.departure += change;
  }

  private readonly wake = (): void => {
    this.routes?.retry();
    this.isWaking = false;
    this.engineStops?.beginDue();
    this.run.decide();
  };

  private readonly alarm = (): void => {
    this.alarms.delete(this.nowS);
    this.wakeAt(this.nowS);
  };
}
