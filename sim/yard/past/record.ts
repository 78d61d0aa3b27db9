import type { Past, Timed, TrainHistory } from '../../../model/facts/past.js';
import type { Slot, Track, Train, Wagon } from '../../../model/yard/parts.js';
import type { Yard } from '../state/yard.js';
import { errandsFor, type Errand, type TrainErrand } from './errands.js';

/** The facts as a run meets them: what they still ask for, and which of the run's trains they mean. */
export class FactRecord {
  /** In time order. */
  readonly pending: Errand[];
  private readonly formed = new Map<string, TrainHistory>();
  private readonly inbound = new Map<string, TrainHistory>();
  /** The run's name for a train that the facts call otherwise. */
  private readonly ownNames = new Map<TrainHistory, string>();
  private readonly identified = new Map<string, TrainHistory>();

  constructor(
    private readonly yard: Yard,
    readonly past: Past,
  ) {
    this.pending = errandsFor(yard, past);
    for (const history of past.trains)
      this[history.kind === 'formed' ? 'formed' : 'inbound'].set(history.id, history);
  }

  historyOf({ id, direction }: Train): TrainHistory | undefined {
    const own = this.inbound.get(id);
    const taken = direction && this.identified.get(id);
    if (taken) return taken;
    return direction && own?.kind !== 'transit' ? this.formed.get(id) : own;
  }

  nameOf(history: TrainHistory): string {
    return this.ownNames.get(history) ?? history.id;
  }

  identify(history: TrainHistory, { id }: Train): void {
    this.ownNames.set(history, id);
    this.identified.set(id, history);
  }

  awaits(train: Train, kind: TrainErrand['kind']): boolean {
    const history = this.historyOf(train);
    return !!history && this.pending.some((errand) => errand.kind === kind && errand.history === history);
  }

  /** When a train is next reported to have been put on this track. */
  nextUseS({ id }: Track): number {
    const isUse = (errand: Errand): boolean =>
      (errand.kind === 'receive' || errand.kind === 'pull') && errand.report.track === id;
    return this.pending.find(isUse)?.atS ?? Infinity;
  }

  nextPullFrom({ id }: Track): TrainErrand | undefined {
    return this.pending.find(
      (errand): errand is TrainErrand =>
        errand.kind === 'pull' && !!errand.report.from?.some(({ track }) => track === id),
    );
  }

  /** The numbers of the wagons that are yet to be seen on a sorting track. */
  stillToBeSeen(): Set<Wagon['id']> {
    return new Set(this.pending.flatMap((errand) => (errand.kind === 'list' ? errand.list.wagons : [])));
  }

  track(id: string | undefined): Track | undefined {
    return this.yard.model.tracks.find((track) => track.id === id);
  }

  slotOf({ stages }: TrainHistory): Slot | undefined {
    const id = stages.departed?.slot;
    return id === undefined ? undefined : this.yard.model.slots.find((slot) => slot.id === id);
  }

  note({ fact }: Timed, reason: string): void {
    this.yard.emit({ type: 'remark', atS: this.yard.nowS, remark: { fact, isSetAside: false, reason } });
  }

  setAside({ fact }: Timed, reason: string): void {
    this.yard.emit({ type: 'remark', atS: this.yard.nowS, remark: { fact, isSetAside: true, reason } });
  }
}
