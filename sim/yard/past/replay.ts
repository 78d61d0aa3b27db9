import { t } from '../../../model/base/language/language.js';
import type { Past } from '../../../model/facts/past.js';
import { ROUNDING_S } from '../../../model/scenario/past/clashes.js';
import type { Wagon } from '../../../model/yard/parts.js';
import { PastWork } from '../state/past-work.js';
import type { Yard } from '../state/yard.js';
import { Clearing } from './clearing.js';
import { isEarlierStep, type Errand, type ListErrand, type TrainErrand } from './errands.js';
import { FactRecord } from './record.js';
import { Reenactment, type Playing } from './reenactment.js';
import { relist } from './relisting.js';
import { Unreported } from './unreported.js';

/** Plays a scenario's facts in a run, each at its time and ahead of the dispatcher. */
export class Replay {
  readonly unreported: Unreported;
  private readonly record: FactRecord;
  private readonly work: PastWork;
  private readonly reenactment: Reenactment;

  constructor(
    private readonly yard: Yard,
    past: Past,
    run: Playing,
  ) {
    const record = (this.record = new FactRecord(yard, past));
    this.work = yard.pastWork = new PastWork(
      yard,
      record.pending,
      (train) => record.historyOf(train)?.stages.inspected?.atS,
    );
    this.unreported = new Unreported(yard, record);
    this.reenactment = new Reenactment(yard, record, this.work, run);
    for (const history of past.trains) {
      const slot = record.slotOf(history);
      if (slot) yard.usedSlots[slot.index] = 1;
    }
    for (const { atS } of [...record.pending, ...past.holds, { atS: past.untilS }]) yard.wakeAt(atS);
  }

  /** Plays the next fact that is due. False if there is none. */
  playNext(): boolean {
    const { pending } = this.record;
    for (let at = 0; at < pending.length && pending[at].atS <= this.yard.nowS; at++) {
      const errand = pending[at];
      if (errand.kind === 'list') errand.standing ??= this.standingOn(errand.list.track);
      if (this.mustWait(errand)) continue;
      pending.splice(at, 1);
      this.yard.isReplayingFact = true;
      if (errand.kind === 'list') this.relist(errand);
      else this.play(errand);
      this.yard.isReplayingFact = false;
      return true;
    }
    return false;
  }

  /** For an earlier step of its train, for the cuts that are on their way, or for a train that was timed a minute later. */
  private mustWait(errand: Errand): boolean {
    const { yard, record } = this;
    if (errand.kind === 'list')
      return yard.approaching !== undefined || yard.sorting.tracks.some(({ expected }) => expected > 0);
    if (record.pending.some((other) => other.kind !== 'list' && isEarlierStep(other, errand))) return true;
    const track =
      errand.kind === 'receive' || errand.kind === 'pull' ? record.track(errand.report.track) : undefined;
    const holder = track && yard.stayOn(track)?.train;
    const history = holder && record.historyOf(holder);
    if (!history || history === errand.history) return false;
    const leavesS = history.stages[holder.direction ? 'departed' : 'hump-end']?.atS;
    return leavesS !== undefined && leavesS >= yard.nowS && leavesS <= errand.atS + ROUNDING_S;
  }

  private play(errand: TrainErrand): void {
    const { record, yard } = this;
    const { kind, history, report } = errand;
    const reason = this.reenactment[kind](history, report);
    if (reason === undefined) return;
    // A pull that was not reported may have been as late as the fact that implies it, or may not have been needed.
    if (kind === 'pull' && yard.nowS < report.atS) return this.postpone(errand, report.atS);
    // Without its pull, nothing that is said of a formed train can be followed.
    const dropped =
      kind === 'pull'
        ? Object.values(history.stages)
        : kind === 'hump'
          ? [history.stages['hump-start'], history.stages['hump-end']]
          : [report];
    for (const each of dropped) if (each) record.setAside(each, reason);
    if (kind === 'pull')
      record.pending.splice(
        0,
        Infinity,
        ...record.pending.filter((other) => other.kind === 'list' || other.history !== history),
      );
    const slot = kind === 'pull' || kind === 'depart' ? record.slotOf(history) : undefined;
    if (slot) yard.usedSlots[slot.index] = 0;
  }

  private postpone(errand: Errand, atS: number): void {
    const { pending } = this.record;
    const later = pending.findIndex((other) => other.atS >= atS);
    pending.splice(later < 0 ? pending.length : later, 0, { ...errand, atS });
    this.yard.wakeAt(atS);
  }

  private standingOn(id: string): Wagon[] {
    return this.yard.sorting.tracks.flatMap(({ track, wagons }) => (track.id === id ? wagons : []));
  }

  private relist({ list, standing = [] }: ListErrand): void {
    const { yard, record } = this;
    const track = record.track(list.track);
    if (!track) return;
    this.reenactment.sortUnreported(list.wagons);
    const clearing = new Clearing(yard, this.work);
    const isDrawn = (each: typeof track): boolean =>
      this.work
        .find(({ assets }) => assets.includes(each))
        .some(({ work }) => this.work.reported.has(work.operation));
    for (const state of yard.sorting.tracks)
      if (
        state.track === track ||
        (!isDrawn(state.track) && state.wagons.some(({ id }) => list.wagons.includes(id)))
      )
        clearing.sortingTrack(state.track);
    const { worked, expected } = yard.sorting.at(track);
    if (worked || expected > 0)
      record.setAside(list, t`a train stands on the track, or an engine is at work there`);
    else relist(yard, record, list, track, standing);
  }
}
