import { t } from '../../../model/base/language/language.js';
import { firstReport, type Reported, type TrainHistory } from '../../../model/facts/past.js';
import type { Step, StepOf } from '../../../model/plan/kinds.js';
import type { Portion } from '../../../model/plan/names.js';
import { holds, parkFor, toHump, totalLengthCm } from '../../../model/yard/consist.js';
import type {
  Duty,
  Engine,
  InboundTrain,
  Park,
  Slot,
  Track,
  Train,
  Wagon,
} from '../../../model/yard/parts.js';
import type { Operation } from '../state/operations.js';
import type { PastWork, ReportedTimes } from '../state/past-work.js';
import type { Stay } from '../state/view.js';
import type { Yard } from '../state/yard.js';
import { suits } from '../work/slots.js';
import { inServiceOrder, wagonsTaken } from '../work/takes.js';
import { Clearing } from './clearing.js';
import { possibleServices, slotsNear } from './composition.js';
import { crestS } from './errands.js';
import { PastForming } from './forming.js';
import type { FactRecord } from './record.js';
import { PastRouting } from './routing.js';

/** The run that the facts are played in. */
export interface Playing {
  /** Starts an operation, whatever stands in its way. */
  order(operation: Operation): void;
  /** What the plan that is being followed says of such work. It fills in what a fact leaves open. */
  planned(kind: Step['do'], trainId: string): Step | undefined;
}

/** Does what a fact says, and first whatever must have been done before it. Each gives up with a reason if it cannot. */
export class Reenactment {
  private readonly clearing: Clearing;
  private readonly routing: PastRouting;
  private readonly forming: PastForming;

  constructor(
    private readonly yard: Yard,
    private readonly record: FactRecord,
    private readonly work: PastWork,
    private readonly run: Playing,
  ) {
    this.clearing = new Clearing(yard, work);
    this.routing = new PastRouting(yard, record);
    this.forming = new PastForming(yard, record);
  }

  receive(history: TrainHistory, report: Reported): string | undefined {
    const train = this.yard.signal.find(({ id }) => id === history.id);
    if (train) return this.admit(train, report);
    const isIn = this.stayOf(history) !== undefined || history.kind === 'collected';
    return isIn ? undefined : t`the train is not at the home signal`;
  }

  inspected(history: TrainHistory): string | undefined {
    return this.ready(history) ? undefined : t`the train is not in the yard then`;
  }

  hump(history: TrainHistory, report: Reported): string | undefined {
    const stay = this.ready(history);
    if (!stay) return t`the train is not in the yard then`;
    const times = {
      crestS: Math.max(this.yard.nowS, crestS(this.yard, history) ?? 0),
      endS: history.stages['hump-end']?.atS,
    };
    return this.pushOver(stay, times, report);
  }

  pull(history: TrainHistory, report: Reported): string | undefined {
    const { yard, record, clearing } = this;
    const { 'pull-start': start, 'pull-end': end } = history.stages;
    const standIn = !start && !end ? this.standIn(history) : undefined;
    if (standIn) return this.adopt(history, standIn, report);
    const step = this.planned('pull', history.id);
    const from = start?.from ? this.portions(start.from) : (step?.from ?? []);
    for (const { track } of from) clearing.sortingTrack(track);
    const worker = this.engine('pull', report, step?.engine);
    const train = this.forming.choose(history, from, step);
    if (!train || !worker) return t`the twin has no wagons for such a train in the sorting park`;
    const takes = inServiceOrder(yard, train.takes, train.service);
    const wanted = record.track(start?.track) ?? step?.track;
    const isMoved = wanted?.park === 'sorting' && takes.some((take) => take.track !== wanted);
    const track = this.trackFor('departure', wagonsTaken(yard, takes), isMoved ? undefined : wanted, start);
    if (!track) return t`every track that could take the train is reported to be taken`;
    const pull = {
      kind: 'pull',
      trainId: history.id,
      service: train.service,
      takes,
      engine: worker,
      track,
    } as const;
    this.order(pull, { endS: end?.atS });
    this.forming.account(history, report, from, train);
    return undefined;
  }

  test(history: TrainHistory): undefined {
    const stay = this.stayOf(history);
    // A group that is being set off or attached has until the departure.
    if (stay?.train.direction?.hasBrakeTest && stay.phase !== 'humping' && stay.phase !== 'shunting')
      this.testBrakes(stay);
    return undefined;
  }

  depart(history: TrainHistory): string | undefined {
    const stay = this.ready(history);
    if (!stay?.train.direction) return t`the train is not in the yard then`;
    const { yard } = this;
    const { direction, service, bookedSlot } = stay.train;
    const isOpenToIt = (slot: Slot): boolean => !yard.isUsed(slot) && suits(slot, service);
    const slot =
      this.record.slotOf(history) ??
      bookedSlot ??
      (direction.byTimetable ? slotsNear(direction, yard.nowS).find(isOpenToIt) : undefined);
    this.send(stay, slot);
    return undefined;
  }

  /** Before a list is believed, the trains that brought its wagons must have been humped. */
  sortUnreported(wagonIds: readonly string[]): void {
    this.forming.forgetOwed();
    const { yard, record } = this;
    const brings = ({ wagons, direction }: Stay['train']): boolean =>
      !direction && wagons.some(({ id }) => wagonIds.includes(id));
    for (const train of yard.signal.filter(brings))
      if (!record.awaits(train, 'receive')) this.admit(train, undefined);
    for (const stay of yard.reception.filter(({ train }) => brings(train))) this.evict(stay);
  }

  private planned<Kind extends Step['do']>(kind: Kind, trainId: string): StepOf<Kind> | undefined {
    return this.run.planned(kind, trainId) as StepOf<Kind> | undefined;
  }

  private portions(shares: NonNullable<Reported['from']>): Portion[] {
    return shares.flatMap(({ track: id, wagons }) => {
      const track = this.record.track(id);
      return track ? { track, wagons } : [];
    });
  }

  private order(operation: Operation, times: ReportedTimes = {}): void {
    this.work.reported.set(operation, times);
    this.run.order(operation);
  }

  private stayOf(history: TrainHistory): Stay | undefined {
    const { yard, record } = this;
    const stays = history.kind === 'formed' || history.kind === 'transit' ? yard.departure : yard.reception;
    return stays.find(({ train }) => train.id === record.nameOf(history));
  }

  /** The train on its track, with nothing being done to it. */
  private ready(history: TrainHistory): Stay | undefined {
    const waiting = history.kind !== 'formed' && this.yard.signal.find(({ id }) => id === history.id);
    if (waiting) this.admit(waiting, undefined);
    const stay = this.stayOf(history);
    if (stay) this.clearing.train(stay);
    return this.stayOf(history);
  }

  private admit(train: InboundTrain, report: Reported | undefined): string | undefined {
    const wanted = this.record.track(report?.track) ?? this.planned('receive', train.id)?.track;
    const track = this.trackFor(parkFor(train), train.wagons, wanted, report);
    if (!track) return t`every track that could take the train is reported to be taken`;
    this.order({ kind: 'receive', train, track });
    return undefined;
  }

  /** The likeliest of the twin's own trains, formed or in transit, to be one of which only the departure is known. */
  private standIn(history: TrainHistory): Train | undefined {
    const { yard, record } = this;
    const slot = record.slotOf(history);
    const leavesS = history.stages.departed?.atS ?? 0;
    const services = possibleServices(yard.model, history, slot);
    const couldBe = (train: Train): boolean =>
      !record.historyOf(train)?.stages.departed &&
      (train.service
        ? services.includes(train.service)
        : !!slot &&
          train.direction === slot.direction &&
          (train.bookedSlot ?? (suits(slot, undefined) && slot)) === slot);
    const coming = yard.coming.filter(({ arrivalS }) => arrivalS < leavesS);
    const readyFirst = yard.departure.toSorted((a, b) => a.readyS - b.readyS).map(({ train }) => train);
    const trains = [...readyFirst, ...yard.signal, ...coming].filter(couldBe);
    const isPlanned = ({ id }: Train): boolean =>
      slot !== undefined && this.planned('depart', id)?.slot === slot;
    return this.stayOf(history)?.train ?? trains.find(isPlanned) ?? trains.at(0);
  }

  /** Which train it was is settled as late as can be, when those that left before it are gone. */
  private adopt(history: TrainHistory, train: Train, report: Reported): string | undefined {
    const { yard, record } = this;
    if (yard.nowS < report.atS) return t`the train is not in the yard then`;
    record.identify(history, train);
    const waiting = yard.signal.find((each) => each === train);
    if (waiting) this.admit(waiting, undefined);
    if (train.id !== history.id) record.note(report, t`it is taken to be about train ${train.id}`);
    return undefined;
  }

  private engine(duty: Duty, report: Reported | undefined, planned: Engine | undefined): Engine | undefined {
    const found = this.clearing.engine(duty, report?.engine, planned);
    if (found?.cutsFact && report)
      this.record.note(
        report,
        t`engine ${found.engine.id} is reported at other work then, which is taken to have ended`,
      );
    return found?.engine;
  }

  /** The track that is wanted, unless the train that the twin has there may really be there. Then the one least needed. */
  private trackFor(
    park: Park,
    wagons: readonly Wagon[],
    wanted: Track | undefined,
    report: Reported | undefined,
  ): Track | undefined {
    const { yard, record, clearing } = this;
    const isFree = (track: Track): boolean => !yard.stayOn(track);
    const isVacated = (track: Track): boolean => {
      const stay = yard.stayOn(track);
      return !stay || this.evict(stay);
    };
    const isReported = wanted !== undefined && wanted.id === report?.track;
    const others = yard.model.parks[park]
      .filter((track) => holds(track, wagons.length, totalLengthCm(wagons)))
      .sort(
        (a, b) =>
          Number(record.nextUseS(a) < record.nextUseS(b)) - Number(record.nextUseS(a) > record.nextUseS(b)),
      );
    const track =
      wanted && (isFree(wanted) || (isReported && this.mustHaveGone(wanted) && isVacated(wanted)))
        ? wanted
        : (others.find(isFree) ?? [...(isReported ? [wanted] : []), ...others].find(isVacated));
    if (track) clearing.lastOfTrain(track);
    if (track && report && isReported && track !== wanted)
      record.note(
        report,
        t`the twin has another train on track ${wanted.id}, and has put this one on ${track.id}`,
      );
    return track;
  }

  /** The train on a track is known to have been there, or is on its way off it already. */
  private mustHaveGone(track: Track): boolean {
    const stay = this.yard.stayOn(track);
    if (!stay) return true;
    const { train, phase } = stay;
    const stages = this.record.historyOf(train)?.stages;
    const isKnownThere =
      (stages?.received ?? stages?.['pull-start'])?.track === track.id ||
      ('startTrack' in train && !!train.startTrack);
    return (
      isKnownThere ||
      (!train.direction && (phase === 'humping' || phase === 'shunting' || !('arrivalS' in train)))
    );
  }

  /** Humps a train or sends it off at once, unless facts say otherwise. */
  private evict(stay: Stay): boolean {
    const { yard, record, work, clearing } = this;
    const { track } = stay;
    const isOnReportedWork = work
      .find(({ assets }) => assets.includes(track))
      .some(({ endS }) => endS !== undefined);
    if (isOnReportedWork || record.awaits(stay.train, 'hump') || record.awaits(stay.train, 'depart'))
      return false;
    const isHumpTaken = work
      .find(({ kind }) => kind === 'approach' || kind === 'humping')
      .some(({ work: { operation } }) => work.reported.has(operation));
    if (!stay.train.direction && isHumpTaken && stay.phase !== 'humping' && stay.phase !== 'shunting')
      return false;
    clearing.train(stay);
    if (yard.stayOn(track) !== stay) return true;
    if (stay.train.direction) this.send(stay, stay.train.bookedSlot);
    else if (!this.pushOver(stay, { crestS: yard.nowS, endS: yard.nowS }, undefined)) clearing.train(stay);
    const history = record.historyOf(stay.train);
    const report = history && firstReport(history);
    const isGone = yard.stayOn(track) !== stay;
    if (report && isGone)
      record.note(
        report,
        t`the train is taken to have left track ${track.id} by ${yard.model.calendar.label(yard.nowS)}, when that was needed`,
      );
    return isGone;
  }

  private pushOver(stay: Stay, times: ReportedTimes, report: Reported | undefined): string | undefined {
    const { yard, work } = this;
    const { train, track: source } = stay;
    const wagons = toHump(train);
    if (wagons.length === 0) return t`the train has no wagons to set off`;
    const step = this.planned(train.direction ? 'detach' : 'hump', train.id);
    if (yard.approaching) {
      work.clearCrest();
      work.cutShort(({ kind }) => kind === 'approach');
    }
    const engine = this.engine('hump', report, step?.engine);
    const reported =
      report?.to && new Map([...report.to].map(([block, shares]) => [block, this.portions(shares)]));
    const targets = this.routing.targets(source, wagons, reported ?? step?.routes, reported !== undefined);
    if (!targets || !engine) return t`the twin's sorting park has no room for the train`;
    yard.routes?.hurry(({ from, to }) => from === source || to === source);
    this.order({ kind: 'hump', source, train, engine, wagons, targets }, times);
    return undefined;
  }

  private testBrakes(stay: Stay): void {
    this.clearing.train(stay);
    if (stay.phase === 'tested') return;
    this.clearing.locomotive(stay);
    this.order({ kind: 'test', train: stay.train, track: stay.track });
  }

  private send(stay: Stay, slot: Slot | undefined): void {
    const { yard, clearing } = this;
    const { track } = stay;
    if (stay.train.direction?.hasBrakeTest) this.testBrakes(stay);
    clearing.train(stay);
    // Nothing says that a test had run out.
    stay.lapsedTestS = undefined;
    const operation = { kind: 'depart', train: stay.train, track, slot } as const;
    if (yard.routes) yard.routes.regardless(() => this.order(operation));
    else this.order(operation);
  }
}
