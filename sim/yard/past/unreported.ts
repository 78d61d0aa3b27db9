import { HOUR_S } from '../../../model/base/time.js';
import { firstReport, type ReportedWork, type TrainHistory } from '../../../model/facts/past.js';
import { parkFor } from '../../../model/yard/consist.js';
import type { Engine, Track, Train } from '../../../model/yard/parts.js';
import { procedureFor } from '../operations/table.js';
import type { Obstacle } from '../state/obstacle.js';
import type { Collect, Hump, Operation, Pull, Receive } from '../state/operations.js';
import type { Yard } from '../state/yard.js';
import type { FactRecord } from './record.js';

/** Work that would have to be cut to less than this share of its norm cannot have been done in that gap. */
const LEAST_SHARE = 0.6;
/** A track that a fact needs within this is left to it. */
const KEPT_FREE_S = 4 * HOUR_S;
/** A train that has been passed over for this long was worked without a report. */
const PASSED_OVER_S = 6 * HOUR_S;

/** What a collected train needs for its inspection and its humping. */
const LAST_CHANCE_S = HOUR_S / 2;

/** With its waits for routes, an approach takes up to this many times its norm. */
const APPROACHES = 2;

const NOT_REPORTED: Obstacle = { kind: 'notReported' };

/** What a dispatcher may do besides the facts: before the present it only fills their gaps. */
export class Unreported {
  constructor(
    private readonly yard: Yard,
    private readonly record: FactRecord,
  ) {}

  obstacleTo(operation: Operation): Obstacle | undefined {
    const { past, pending } = this.record;
    if (this.yard.nowS < past.untilS && (this.contradicts(operation) || this.isCrowdedOut(operation)))
      return NOT_REPORTED;
    const [due] = pending;
    // A list waits for the cuts that are rolling, and no more are sent meanwhile.
    if (operation.kind === 'hump' && due?.kind === 'list' && due.atS <= this.yard.nowS) return NOT_REPORTED;
    return past.holds.length > 0 ? this.holdOn(operation) : undefined;
  }

  /** An operation that is about to start, made to agree with the facts. */
  admit(operation: Operation): Operation {
    const { yard } = this;
    const { untilS } = this.record.past;
    if (yard.nowS >= untilS) return operation;
    if (operation.kind === 'hump' && this.isKnownUnhumped(operation))
      yard.crestFreeS = Math.max(yard.crestFreeS, untilS);
    return this.placed(operation);
  }

  /** The same on the track that the facts leave free for longest. */
  private placed(operation: Operation): Operation {
    const { yard, record } = this;
    if (operation.kind !== 'receive' && operation.kind !== 'pull' && operation.kind !== 'collect')
      return operation;
    if (operation.track.park === 'sorting' || record.nextUseS(operation.track) === Infinity) return operation;
    if (record.nextUseS(operation.track) >= (this.exitS(operation) ?? yard.nowS + KEPT_FREE_S))
      return operation;
    const park =
      operation.kind === 'receive'
        ? parkFor(operation.train)
        : operation.kind === 'pull'
          ? 'departure'
          : 'reception';
    let best = operation;
    for (const track of yard.model.parks[park]) {
      const moved = { ...operation, track };
      const isBetter =
        record.nextUseS(track) > record.nextUseS(best.track) && (track.special || !operation.track.special);
      if (isBetter && !procedureFor(moved.kind).obstacle(yard, moved)) best = moved;
    }
    return best;
  }

  /** When the train that an operation puts on a track is reported to have left it. */
  private exitS(operation: Receive | Pull | Collect): number | undefined {
    const id = operation.kind === 'receive' ? operation.train.id : operation.trainId;
    const isIt = (train: TrainHistory): boolean =>
      train.id === id && (train.kind === 'formed') === (operation.kind === 'pull');
    const stages = this.record.past.trains.find(isIt)?.stages;
    return (stages?.departed ?? stages?.['hump-end'] ?? stages?.['hump-start'])?.atS;
  }

  /** Wagons that were humped at a known time were not brought so early that they stood in a reported train's way. */
  private isCollectedTooSoon(operation: Collect): boolean {
    const { yard, record } = this;
    const exitS = this.exitS(operation);
    if (exitS === undefined || exitS <= yard.nowS) return false;
    const isLastChance =
      exitS - yard.nowS < LAST_CHANCE_S + 2 * yard.durations.tripS(operation.siding, operation.count);
    return (
      !isLastChance &&
      !yard.model.parks.reception.some((track) => !yard.stayOn(track) && record.nextUseS(track) >= exitS)
    );
  }

  private holdOn(operation: Operation): Obstacle | undefined {
    const trainId =
      'trainId' in operation ? operation.trainId : 'train' in operation ? operation.train?.id : undefined;
    const sources = sourcesOf(operation);
    const hold = this.record.past.holds.find(
      ({ atS, train, track, work = operation.kind }) =>
        this.yard.nowS < atS &&
        work === operation.kind &&
        (train ? train === trainId : sources.some(({ id }) => id === track)),
    );
    // A hold is news of the present, and what was done before it stands.
    return hold && this.yard.nowS >= this.record.past.untilS ? { kind: 'held', untilS: hold.atS } : undefined;
  }

  private contradicts(operation: Operation): boolean {
    const { record, yard } = this;
    switch (operation.kind) {
      case 'divert':
        return !!record.historyOf(operation.train);
      case 'receive': {
        const { train } = operation;
        const isNeeded = Object.keys(record.historyOf(train)?.stages ?? {}).some(
          (stage) => stage !== 'arrived',
        );
        return record.awaits(train, 'receive') || (!isNeeded && this.isSilentOn('receive', train));
      }
      case 'hump': {
        const { train, source } = operation;
        if (!train) return this.isKeptForPull(source);
        if (record.awaits(train, 'hump')) return true;
        // What is reported is the time at the crest, and the engine may be on its way there.
        return (
          this.isKnownUnhumped(operation) &&
          yard.nowS + APPROACHES * yard.durations.humpApproachS < record.past.untilS
        );
      }
      case 'collect':
        return this.isCollectedTooSoon(operation);
      case 'deliver':
        return !!operation.train && record.awaits(operation.train, 'hump');
      case 'pull':
        return (
          record.past.logged.has('pull') || operation.takes.some(({ track }) => this.isKeptForPull(track))
        );
      case 'test':
      case 'depart': {
        const { train, track } = operation;
        const isForLater =
          operation.kind === 'test' && yard.nowS + yard.durations.brakeTestValidS > record.past.untilS;
        return (
          record.awaits(train, 'depart') ||
          record.awaits(train, 'hump') ||
          (!isForLater && this.isSilentOn('depart', train, track))
        );
      }
      default:
        return false;
    }
  }

  private isKnownUnhumped({ train, source }: Hump): boolean {
    return !!train && 'arrivalS' in train && !train.direction && this.isSilentOn('hump', train, source);
  }

  private isKeptForPull(track: Track): boolean {
    return (
      !track.overflow && (this.record.nextPullFrom(track)?.atS ?? Infinity) < this.yard.nowS + KEPT_FREE_S
    );
  }

  /** Whether it must be believed that the work has not been done, since it would have been reported. */
  private isSilentOn(work: ReportedWork, train: Train, track?: Track): boolean {
    const { record } = this;
    const { past } = record;
    if (!past.logged.has(work)) return false;
    const history = record.historyOf(train);
    const reportedTrack = history?.stages.received?.track ?? history?.stages['pull-start']?.track;
    const isKnownThere =
      track && (reportedTrack === track.id || ('startTrack' in train && train.startTrack === track));
    if (isKnownThere && record.nextUseS(track) < Infinity) return false;
    if (work !== 'depart' && past.lists.length > 0) {
      const seen = record.stillToBeSeen();
      if (train.wagons.some(({ id }) => seen.has(id))) return false;
    }
    return !this.isPassedOver(work, train, history && firstReport(history)?.atS);
  }

  /** A train that came after this one has had the same work done, hours later. */
  private isPassedOver(work: ReportedWork, train: Train, reportedS: number | undefined): boolean {
    const { record, yard } = this;
    const stay = yard.departure.find((each) => each.train === train);
    const sinceS = Math.max(
      0,
      reportedS ?? ('arrivalS' in train ? Number(train.arrivalS) : (stay?.readyS ?? 0)),
    );
    return record.pending.some(
      (errand) =>
        errand.kind === work &&
        errand.atS > sinceS + PASSED_OVER_S &&
        (firstReport(errand.history)?.atS ?? 0) > sinceS &&
        (work !== 'depart' ||
          (record.slotOf(errand.history)?.direction ?? train.direction) === train.direction),
    );
  }

  /** The facts need its engine, or the hump, before it could be done. */
  private isCrowdedOut(operation: Operation): boolean {
    const { yard, record } = this;
    if (!('engine' in operation)) return false;
    if (operation.kind === 'hump' && yard.crestInUse) return true;
    const lastsS = procedureFor(operation.kind).need?.(yard, operation).lastsS ?? 0;
    const { enginesFor } = yard.model;
    const isSpare = (engine: Engine): boolean => engine !== operation.engine && yard.isFree(engine);
    for (const errand of record.pending) {
      if (errand.atS >= yard.nowS + LEAST_SHARE * lastsS) break;
      if (errand.kind !== 'hump' && errand.kind !== 'pull') continue;
      const engines = enginesFor[errand.kind];
      if (errand.kind === operation.kind && errand.kind === 'hump') return true;
      if (errand.report.engine === operation.engine.id) return true;
      if (engines.includes(operation.engine) && !engines.some(isSpare)) return true;
    }
    return false;
  }
}

function sourcesOf(operation: Operation): Track[] {
  if ('takes' in operation) return operation.takes.map(({ track }) => track);
  if ('take' in operation) return [operation.take.track];
  return operation.kind === 'hump' ? [operation.source] : [];
}
