import type { YardModel } from '../../../model/scenario/model.js';
import type { InboundTrain, Slot, Span, Track, Train, Wagon } from '../../../model/yard/parts.js';
import { WorkSpans } from '../../../sim/meters/work-spans.js';
import { wagonsHandled, type Work, type YardEvent } from '../../../sim/yard/state/events.js';
import type { Operation } from '../../../sim/yard/state/operations.js';

/** A train that is to leave, formed here or in transit. Times that the run does not reach are undefined. */
export interface LeavingTrain {
  /** With the wagons that it had last. */
  train: Train;
  track: Track;
  readonly heldS: number;
  /** The end of its last inspection, repair or setting off, after which it needs only its locomotive. */
  readyS?: number;
  testS?: number;
  departureS?: number;
  slot?: Slot;
}

export interface TimedWork extends Span {
  readonly work: Work;
}

const isReadyAtStart = ({ startReadyS = Infinity }: Train & Partial<InboundTrain>): boolean =>
  startReadyS <= 0;

/** What the papers need to know of a finished run, gathered once. */
export class RunRecord {
  /** In the order of their beginnings. */
  readonly works: TimedWork[] = [];
  readonly orders: { readonly atS: number; readonly operation: Operation }[] = [];
  readonly leaving = new Map<string, LeavingTrain>();
  /** What stood on each sorting track as a humping was ordered or, once it has, as it began. */
  readonly standingBefore = new Map<Operation, ReadonlyMap<Track, readonly Wagon[]>>();
  private readonly standing = new Map<Track, readonly Wagon[]>();
  private readonly worksByOperation = new Map<Operation | undefined, TimedWork[]>();

  constructor(
    readonly model: YardModel,
    events: readonly YardEvent[],
  ) {
    const spans = new WorkSpans(events);
    for (const event of events) {
      if (event.type === 'began') this.begin({ work: event.work, ...spans.of(event.work) });
      else this.record(event);
    }
  }

  worksOf(operation: Operation): readonly TimedWork[] {
    return this.worksByOperation.get(operation) ?? [];
  }

  /** All that an operation moves or works on, and the rest of their train. */
  wagonsIn(operation: Operation): Wagon[] {
    const own = 'train' in operation ? (operation.train?.wagons ?? []) : [];
    const all = [...own, ...this.worksOf(operation).flatMap(({ work }) => wagonsHandled(work))];
    return [...new Map(all.map((wagon) => [wagon.index, wagon])).values()];
  }

  /** As the timetable has it: without the day that tells one run of a daily slot from another. */
  slotNumber({ id }: Slot): string {
    return this.model.scenario.timetable.some(({ train }) => train === id) ? id : id.replace(/\/\d+$/, '');
  }

  /** That of its slot. Undefined for a train that has none, or is not to leave. */
  numberOut({ id, direction, bookedSlot }: Train): string | undefined {
    const slot = direction && (this.leaving.get(id)?.slot ?? bookedSlot);
    return slot && this.slotNumber(slot);
  }

  numberIn({ id }: Train): string {
    return this.model.scenario.trains.find(({ train }) => train === id)?.listedAs ?? id;
  }

  /** What staff call it. A transit train that changes its number here has both. */
  nameOf(train: Train): string {
    const out = this.numberOut(train);
    if (train.service) return out ?? train.id;
    const own = this.numberIn(train);
    return out === undefined || out === own ? own : `${own} → ${out}`;
  }

  private begin(timed: TimedWork): void {
    const { kind, operation, train } = timed.work;
    this.works.push(timed);
    if (!this.worksByOperation.get(operation)?.push(timed)) this.worksByOperation.set(operation, [timed]);
    if (operation && kind === 'humping') this.standingBefore.set(operation, new Map(this.standing));
    const leaving = train?.direction && this.leaving.get(train.id);
    if (!leaving) return;
    if (kind === 'test') leaving.testS = timed.startS;
    else if (kind === 'inspection' || kind === 'mending' || kind === 'humping') leaving.readyS = timed.endS;
    else if (kind === 'attaching') leaving.readyS = undefined;
  }

  private record(event: YardEvent): void {
    const { atS } = event;
    if (event.type === 'ordered') {
      this.orders.push(event);
      if (event.operation.kind === 'hump') this.standingBefore.set(event.operation, new Map(this.standing));
    } else if (event.type === 'moved') this.move(event);
    else if (event.type === 'lost' && event.remainder) this.note(event.remainder, event.track, atS);
    else if (event.type === 'held' || event.type === 'remade') this.note(event.train, event.track, atS);
    else if (event.type === 'departed')
      this.note(event.train, event.track, atS, { departureS: atS, slot: event.slot });
  }

  private note(train: Train, track: Track, heldS: number, more: Partial<LeavingTrain> = {}): void {
    if (!train.direction) return;
    const known = this.leaving.get(train.id) ?? { heldS, readyS: isReadyAtStart(train) ? 0 : undefined };
    this.leaving.set(train.id, { ...known, train, track, ...more });
  }

  private move({ from, to }: Extract<YardEvent, { type: 'moved' }>): void {
    const { standing } = this;
    for (const group of from) {
      if (group.at !== 'track' || group.park !== 'sorting') continue;
      const gone = new Set(group.wagons.map(({ index }) => index));
      standing.set(group.track, standing.get(group.track)?.filter(({ index }) => !gone.has(index)) ?? []);
    }
    for (const group of to)
      if (group.at === 'track' && group.park === 'sorting')
        standing.set(group.track, [...(standing.get(group.track) ?? []), ...group.wagons]);
  }
}
