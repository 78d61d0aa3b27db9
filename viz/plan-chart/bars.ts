import { shownName } from '../../model/base/language/shown-name.js';
import type { Asset, Span, Track, Train, Wagon } from '../../model/yard/parts.js';
import type { WorkSpans } from '../../sim/meters/work-spans.js';
import { wagonsHandled, type Group, type Work, type YardEvent } from '../../sim/yard/state/events.js';
import type { Operation } from '../../sim/yard/state/operations.js';
import type { Bar, BarKind, Level, Row } from './model.js';
import type { PeopleRows } from './people.js';

type Load = Pick<Train, 'wagons'> & Partial<Pick<Train, 'id'>>;

const countDangerous = (wagons: readonly Wagon[]): number =>
  wagons.filter(({ hazardClass }) => hazardClass !== undefined).length;

/** The groups of a pick-up train share their track, so they go by its name. */
const blockOf = ({ lot, block }: Wagon): string =>
  shownName(lot.services.at(0)?.sharesTrack ? lot.id : block.id);

/** `Lviv`, `Lviv+Odesa`, or with more `Lviv +3`. */
function blocksText(counts: ReadonlyMap<string, number>): string | undefined {
  const names = [...counts.keys()];
  return names.length > 2 ? `${names[0]} +${names.length - 1}` : names.join('+') || undefined;
}

/** Fills the rows with bars and levels, event by event. */
export class BarRecorder {
  /** The place of each operation in the recorded plan. */
  private readonly places = new Map<Operation | undefined, number>();
  /** Bars whose end is not known yet: of a train at the signal, by its wagons, or of a track that is held. */
  private readonly open = new Map<Track | readonly Wagon[], { row?: Row; bar: Bar }>();
  private readonly blockCounts = new Map<Track, Map<string, number>>();

  constructor(
    private readonly approach: Row,
    private readonly rows: ReadonlyMap<Asset, Row>,
    private readonly spans: WorkSpans,
    private readonly people: PeopleRows,
  ) {}

  record(event: YardEvent): void {
    const { approach, rows, places } = this;
    const { atS } = event;
    const now = { startS: atS, endS: atS };
    // A departure or a diversion takes no time, so it is the operation that was ordered last.
    const latest = places.size - 1;
    switch (event.type) {
      case 'ordered':
        return void places.set(event.operation, places.size);
      case 'began':
        return this.addWork(event.work);
      case 'arrived': {
        const bar = barOf('signal', now, event.train);
        return void this.open.set(event.train.wagons, { row: approach, bar });
      }
      case 'held': {
        const bar = barOf('stay', now, event.train, places.get(event.operation));
        return void this.open.set(event.track, { row: rows.get(event.track), bar });
      }
      case 'freed':
        return this.close(event.track, atS);
      case 'moved':
        for (const group of event.from) this.change(group, atS, -1);
        for (const group of event.to) this.change(group, atS, 1);
        return;
      case 'departed':
        return void rows
          .get(event.track)
          ?.bars.push({ ...barOf('departure', now, event.train, latest), slot: event.slot?.id });
      case 'diverted':
        return void approach.bars.push(barOf('diverted', now, event.train, latest));
      case 'lost':
        return void rows.get(event.track)?.bars.push(barOf('lost', now, { wagons: event.wagons }));
      case 'locomotives':
        return this.setLevel(event.direction, { startS: atS, count: event.atStation, dangerous: 0 });
      case 'ended':
        for (const holder of [...this.open.keys()]) this.close(holder, atS);
    }
  }

  private addWork(work: Work): void {
    const span = this.spans.of(work);
    if ((work.kind === 'trimming' || work.kind === 'coupling') && span.endS === span.startS) return;
    const load = { id: work.train?.id, wagons: wagonsHandled(work) };
    const bar = barOf(work.kind, span, load, this.places.get(work.operation));
    for (const asset of work.assets) this.rows.get(asset)?.bars.push(bar);
    for (const row of this.people.of(work.team)) row.bars.push(bar);
  }

  private close(holder: Track | readonly Wagon[], endS: number): void {
    const open = this.open.get(holder);
    open?.row?.bars.push({ ...open.bar, endS });
    this.open.delete(holder);
  }

  private change(group: Group, startS: number, sign: 1 | -1): void {
    const { wagons } = group;
    if (sign < 0) this.close(wagons, startS);
    if (group.at !== 'track' || group.park !== 'sorting') return;
    const { count = 0, dangerous = 0 } = this.rows.get(group.track)?.levels.at(-1) ?? {};
    const counts = this.blockCounts.get(group.track) ?? new Map<string, number>();
    this.blockCounts.set(group.track, counts);
    for (const name of wagons.map(blockOf)) {
      const left = (counts.get(name) ?? 0) + sign;
      if (left > 0) counts.set(name, left);
      else counts.delete(name);
    }
    this.setLevel(group.track, {
      startS,
      blocks: blocksText(counts),
      count: count + sign * wagons.length,
      dangerous: dangerous + sign * countDangerous(wagons),
    });
  }

  private setLevel(asset: Asset, level: Level): void {
    const levels = this.rows.get(asset)?.levels;
    if (levels?.at(-1)?.startS === level.startS) levels.pop();
    levels?.push(level);
  }
}

function barOf(work: BarKind, span: Span, { id, wagons }: Load, operation?: number): Bar {
  const dangerous = countDangerous(wagons) > 0;
  return { ...span, work, operation, train: id, wagons: wagons.length, dangerous };
}
