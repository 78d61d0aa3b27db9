import type { Asset, Track, Train, Wagon } from '../../model/yard/parts.js';
import type { YardEvent } from '../../sim/yard/events.js';
import type { Operation } from '../../sim/yard/operations.js';
import type { Bar, Row, Work } from './model.js';

type Load = Pick<Train, 'wagons'> & Partial<Pick<Train, 'id'>>;
type EventOf<Type> = Extract<YardEvent, { type: Type }>;

const NOTHING: Load = { wagons: [] };
const countDangerous = (wagons: readonly Wagon[]): number =>
  wagons.filter(({ hazardClass }) => hazardClass !== undefined).length;

/** Fills the rows with bars and levels, event by event. */
export class BarRecorder {
  /** An operation is written into the recorded plan at its first event. */
  private readonly places = new Map<Operation, number>();
  /** Bars whose end is not known yet: of a train at the signal, or of a track that is held. */
  private readonly open = new Map<Train | Track, { row: Row; bar: Bar }>();
  private now: Pick<Bar, 'startS' | 'operation'> = { startS: 0, operation: undefined };

  constructor(
    private readonly approach: Row,
    private readonly rows: ReadonlyMap<Asset, Row>,
  ) {}

  record(event: YardEvent): void {
    const operation = 'operation' in event ? event.operation : undefined;
    if (operation && !this.places.has(operation)) this.places.set(operation, this.places.size);
    this.now = { startS: event.atS, operation: operation && this.places.get(operation) };
    this.recordTrains(event);
    this.recordShunting(event);
    if (event.type === 'ended') for (const holder of [...this.open.keys()]) this.close(holder);
  }

  private recordTrains(event: YardEvent): void {
    switch (event.type) {
      case 'placed':
        return event.train ? this.hold(event.track, event.train) : this.change(event.track, event.wagons, 1);
      case 'arrived':
        this.open.set(event.train, { row: this.approach, bar: this.bar('signal', event.atS, event.train) });
        return;
      case 'receiving': {
        const { train, track } = event.operation;
        this.close(train);
        this.hold(track, train);
        return this.add([track], 'receiving', event.endS, train);
      }
      case 'inspecting':
        return this.add([event.track], 'inspection', event.endS, event.train);
      case 'testing':
        return this.add([event.operation.track], 'test', event.endS, event.operation.train);
      case 'departed': {
        const { train, track, slot } = event.operation;
        this.close(track);
        this.rows.get(track)?.bars.push({ ...this.bar('departure', event.atS, train), slot: slot?.id });
        return;
      }
      case 'lost': {
        const { track, wagons, remainder } = event;
        if (track.park === 'sorting') this.change(track, wagons, -1);
        else if (!remainder) this.close(track);
        return this.add([track], 'lost', event.atS, { wagons });
      }
      case 'diverted':
        this.close(event.operation.train);
        this.approach.bars.push(this.bar('diverted', event.atS, event.operation.train));
        return;
      case 'runningLight':
        return this.add([event.operation.direction], 'light', event.endS, NOTHING);
      case 'locomotives':
        return this.setLevel(event.direction, event.atStation, 0);
    }
  }

  private recordShunting(event: YardEvent): void {
    switch (event.type) {
      case 'approaching':
      case 'humping':
      case 'humped':
        return this.recordHump(event);
      case 'finishing': {
        const { engine, takes } = event.operation;
        this.add([engine], 'finishing', event.endS, NOTHING);
        return this.add(
          takes.map(({ track }) => track),
          'finishing',
          event.coupledS,
          NOTHING,
        );
      }
      case 'pulling': {
        const { engine, takes, track } = event.operation;
        this.hold(track, event.train);
        return this.add(
          [engine, track, ...takes.map((take) => take.track)],
          'pulling',
          event.endS,
          event.train,
        );
      }
      case 'pulled':
        event.operation.takes.forEach(({ track }, at) => this.change(track, event.taken[at], -1));
        return this.add([event.operation.engine], 'light', event.endS, NOTHING);
      case 'delivering': {
        const { engine, siding, take } = event.operation;
        this.change(take.track, event.wagons, -1);
        this.add([engine, siding], 'delivering', event.endS, event);
        return this.add([engine], 'light', event.backS, NOTHING, event.endS);
      }
      case 'loading':
        return this.add([event.siding], 'loading', event.endS, event);
      case 'collecting': {
        const { engine, siding, track } = event.operation;
        this.hold(track, event.train);
        this.add([engine], 'light', event.leaveS, NOTHING);
        return this.add([engine, siding, track], 'collecting', event.endS, event.train, event.leaveS);
      }
    }
  }

  private recordHump({ type, endS, operation }: EventOf<'approaching' | 'humping' | 'humped'>): void {
    const { engine, source, train, wagons, targets } = operation;
    const hump = [...this.rows].flatMap(([asset, { group }]) => (group === 'hump' ? [asset] : []));
    const load = train ?? { wagons };
    if (type === 'approaching') {
      this.add([engine, source, ...(train ? [] : hump)], 'approach', endS, load);
      if (!train) this.change(source, wagons, -1);
    } else if (type === 'humping') {
      this.add([engine, ...hump, ...(train ? [source] : [])], 'humping', endS, load);
    } else {
      if (train) this.close(source);
      wagons.forEach((wagon, at) => this.change(targets[at], [wagon], 1));
      if (endS > this.now.startS) this.add([engine, ...hump], 'trimming', endS, NOTHING);
    }
  }

  private bar(work: Work, endS: number, { id, wagons }: Load): Bar {
    return {
      ...this.now,
      work,
      endS,
      train: id,
      wagons: wagons.length,
      dangerous: countDangerous(wagons) > 0,
    };
  }

  private add(
    assets: readonly Asset[],
    work: Work,
    endS: number,
    load: Load,
    startS = this.now.startS,
  ): void {
    for (const asset of assets) this.rows.get(asset)?.bars.push({ ...this.bar(work, endS, load), startS });
  }

  private hold(track: Track, train: Train): void {
    const row = this.rows.get(track);
    if (row) this.open.set(track, { row, bar: this.bar('stay', this.now.startS, train) });
  }

  private close(holder: Train | Track): void {
    const open = this.open.get(holder);
    open?.row.bars.push({ ...open.bar, endS: this.now.startS });
    this.open.delete(holder);
  }

  private change(track: Track, wagons: readonly Wagon[], sign: 1 | -1): void {
    const { count = 0, dangerous = 0 } = this.rows.get(track)?.levels.at(-1) ?? {};
    this.setLevel(track, count + sign * wagons.length, dangerous + sign * countDangerous(wagons));
  }

  private setLevel(asset: Asset, count: number, dangerous: number): void {
    const { startS } = this.now;
    const levels = this.rows.get(asset)?.levels;
    if (levels?.at(-1)?.startS === startS) levels.pop();
    levels?.push({ startS, count, dangerous });
  }
}
