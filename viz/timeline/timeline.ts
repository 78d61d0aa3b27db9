import type { YardModel } from '../../model/scenario/model.js';
import type { Span, Track, Wagon } from '../../model/yard/parts.js';
import { WorkSpans } from '../../sim/meters/work-spans.js';
import { wagonsHandled, type Work, type YardEvent } from '../../sim/yard/state/events.js';
import type { Hump, Operation } from '../../sim/yard/state/operations.js';
import type { SlicedWork } from '../base/sliced-work.js';
import type { Layout } from '../layout/layout.js';
import { isNetwork, type Diagram } from '../layout/network.js';
import { attach, putInOrder } from './exchange-moves.js';
import { holdOf } from './holds.js';
import type { HumpGear } from './hump-gear.js';
import { HumpMoves } from './hump-moves.js';
import { LineMoves } from './line-moves.js';
import { lose } from './losses.js';
import { finish, pull, returnEngine } from './pull-moves.js';
import { RoutedMoves } from './routed-moves.js';
import { parkEngines } from './spurs.js';
import { collect, deliver, load } from './siding-moves.js';
import { Stock, type SeenIncident } from './stock.js';
import type { Vehicle } from './vehicle.js';

export interface Timeline {
  readonly vehicles: readonly Vehicle[];
  /** In time order. */
  readonly incidents: readonly SeenIncident[];
  readonly gear: HumpGear;
}

function isRelisting(event: YardEvent): event is YardEvent & { type: 'moved' } {
  if (event.type !== 'moved' || event.from.length === 0 || event.to.length === 0) return false;
  return [...event.from, ...event.to].every((group) => group.at === 'track' && group.park === 'sorting');
}

/** Turns the events of a whole run into the moves of every vehicle, an event at a step. */
export function* timelineOf(
  model: YardModel,
  layout: Diagram,
  events: readonly YardEvent[],
): SlicedWork<Timeline> {
  const mover = isNetwork(layout)
    ? new RoutedMoves(new Stock(model, layout), events)
    : new Mover(new Stock(model, layout), events);
  for (const event of events) {
    if (event.type === 'remade') mover.stock.relabel(event.train, event.atS);
    if (isRelisting(event)) mover.stock.restack(event.from, event.to, event.atS);
    mover.show(event);
    yield;
  }
  const { vehicles, incidents, gear } = mover.stock;
  return { vehicles, incidents: incidents.sort((a, b) => a.startS - b.startS), gear };
}

/** For a yard without a layout, whose events say when work is done but not where its moves run. */
class Mover {
  private readonly line: LineMoves;
  private readonly hump: HumpMoves;
  private readonly spans: WorkSpans;
  /** When each train left the home signal, by its wagons. */
  private readonly receivedS = new Map<readonly Wagon[], number>();
  private readonly approaches = new Map<Hump, Span>();
  /** By track: a train with the group that is joining it, and the train after its last change. */
  private readonly joined = new Map<Track, readonly Wagon[]>();
  private readonly remade = new Map<Track, readonly Wagon[]>();

  constructor(
    readonly stock: Stock<Layout>,
    private readonly events: readonly YardEvent[],
  ) {
    parkEngines(stock);
    this.line = new LineMoves(stock);
    this.hump = new HumpMoves(stock);
    this.spans = new WorkSpans(events);
    for (const event of events)
      if (event.type === 'moved' && ['signal', 'transitSignal'].includes(event.from.at(0)?.at ?? ''))
        this.receivedS.set(event.from[0].wagons, event.atS);
  }

  show(event: YardEvent): void {
    const { stock, line } = this;
    switch (event.type) {
      case 'moved':
        for (const group of event.to)
          if (event.from.length === 0 && group.at === 'track') line.placeAtStart(group.track, group.wagons);
        return;
      case 'arrived':
        return line.queue.arrive(event.train, event.atS, this.receivedS.get(event.train.wagons) ?? Infinity);
      case 'began': {
        const { work } = event;
        if (work.operation) return this.showWork(work, work.operation);
        for (const group of work.handles) if (group.at === 'front') load(stock, group, work.dueS);
        return;
      }
      case 'lost': {
        const goneS = lose(stock, event);
        if (event.track.park !== 'sorting' && !event.remainder) line.writeOff(event.track, goneS);
        return;
      }
      case 'remade': {
        const { track, train, atS } = event;
        const before = this.joined.get(track);
        if (before) this.reorder(track, before, train.wagons, atS);
        this.joined.delete(track);
        return void this.remade.set(track, train.wagons);
      }
      case 'diverted':
        return line.queue.divert(event.train, event.atS);
      case 'departed':
        return line.depart(event, event.atS);
      case 'ended':
        for (const [operation, { startS, endS }] of this.approaches)
          this.hump.hump(operation, startS, { startS: endS, endS });
    }
  }

  /** Barrier wagons get to their places in a train that has changed. */
  private reorder(track: Track, before: readonly Wagon[], after: readonly Wagon[], atS: number): void {
    putInOrder(
      this.stock,
      track,
      before.filter(({ index }) => after.some((wagon) => wagon.index === index)),
      after,
      atS,
    );
  }

  /**
   * Each kind of operation takes its own way through the yard. The times are the run's. Most are drawn whole
   * when their first stretch of work begins, which is the one that has a `next`.
   */
  private showWork(work: Work, operation: Operation): void {
    const { stock, line, spans } = this;
    const span = spans.of(work);
    const next = work.next && spans.of(work.next);
    switch (operation.kind) {
      case 'receive':
        return line.receive(operation, span);
      case 'hump': {
        if (work.kind === 'approach') this.approaches.set(operation, span);
        if (work.kind !== 'humping') return;
        const { startS } = this.approaches.get(operation) ?? span;
        this.approaches.delete(operation);
        this.hump.hump(operation, startS, span, work.rollings, holdOf(work, span, this.events));
        const rest = operation.train?.direction && this.remade.get(operation.source);
        if (rest) this.reorder(operation.source, operation.train.wagons, rest, span.startS);
        return;
      }
      case 'finish':
        return work.kind === 'finishing' ? finish(stock, operation, span) : undefined;
      case 'pull':
        if (operation.track.park === 'sorting') return next && finish(stock, operation, span);
        return next ? pull(stock, operation, work, span) : returnEngine(stock, operation, span);
      case 'attach':
        if (next) this.joined.set(operation.track, [...operation.train.wagons, ...wagonsHandled(work)]);
        return next && attach(stock, operation, work, span, next.endS);
      case 'deliver':
        return next && deliver(stock, operation, wagonsHandled(work), span, next.endS);
      case 'collect':
        return (
          work.next && collect(stock, operation, wagonsHandled(work.next), span.startS, spans.of(work.next))
        );
      case 'test':
        return void line.couple(operation, span.startS);
      case 'call':
      case 'send':
      case 'stop':
      case 'repair':
      case 'depart':
      case 'divert':
        return;
      default:
        return operation satisfies never;
    }
  }
}
