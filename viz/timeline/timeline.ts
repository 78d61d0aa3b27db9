import type { YardModel } from '../../model/scenario/model.js';
import type { Engine, InboundTrain } from '../../model/yard/parts.js';
import { withRealEnds } from '../../sim/meters/real-ends.js';
import type { YardEvent } from '../../sim/yard/events.js';
import type { SlicedWork as Chore } from '../base/sliced-work.js';
import type { Layout } from '../layout/layout.js';
import { holdOf } from './holds.js';
import type { HumpGear } from './hump-gear.js';
import { HumpMoves } from './hump-moves.js';
import { LineMoves } from './line-moves.js';
import { lose } from './losses.js';
import { finish, pull, returnEngine } from './pull-moves.js';
import { collect, deliver, load } from './siding-moves.js';
import { Stock, type SeenIncident } from './stock.js';
import type { Vehicle } from './vehicle.js';

export interface Timeline {
  readonly vehicles: readonly Vehicle[];
  /** In time order. */
  readonly incidents: readonly SeenIncident[];
  readonly gear: HumpGear;
}

/** The events, with the times at which interrupted work really ended. */
export function asHappened({ damage }: YardModel, events: readonly YardEvent[]): readonly YardEvent[] {
  return damage ? withRealEnds(events, damage.data) : events;
}

/** Turns the events of a whole run into the moves of every vehicle, an event at a step. */
export function* timelineOf(model: YardModel, layout: Layout, events: readonly YardEvent[]): Chore<Timeline> {
  const stock = new Stock(model, layout);
  const line = new LineMoves(stock);
  const hump = new HumpMoves(stock);
  const receivedS = new Map<InboundTrain, number>(
    events.flatMap((event) =>
      event.type === 'receiving' || event.type === 'diverted' ? [[event.operation.train, event.atS]] : [],
    ),
  );
  const approaches = new Map<Engine, Extract<YardEvent, { type: 'approaching' }>>();

  for (const [at, event] of asHappened(model, events).entries()) {
    const work = { startS: event.atS, endS: 'endS' in event ? event.endS : event.atS };
    switch (event.type) {
      case 'placed':
        line.placeAtStart(event.track, event.wagons);
        break;
      case 'arrived':
        line.arrive(event.train, event.atS, receivedS.get(event.train) ?? Infinity);
        break;
      case 'receiving':
        line.receive(event.operation, work);
        break;
      case 'approaching':
        approaches.set(event.operation.engine, event);
        break;
      case 'humping':
        hump.hump(
          event.operation,
          approaches.get(event.operation.engine)?.atS ?? event.atS,
          work,
          event.rollings,
          holdOf(events[at], event, events),
        );
        approaches.delete(event.operation.engine);
        break;
      case 'pulling':
        pull(stock, event);
        break;
      case 'pulled':
        returnEngine(stock, event.operation, work);
        break;
      case 'finishing':
        finish(stock, event.operation, work);
        break;
      case 'delivering':
        deliver(stock, event);
        break;
      case 'loading':
        load(stock, event);
        break;
      case 'collecting':
        collect(stock, event);
        break;
      case 'testing':
        line.couple(event.operation, event.atS);
        break;
      case 'lost': {
        const goneS = lose(stock, event);
        if (event.track.park !== 'sorting' && !event.remainder) line.writeOff(event.track, goneS);
        break;
      }
      case 'diverted':
        line.divert(event.operation.train, event.atS);
        break;
      case 'departed':
        line.depart(event.operation, event.atS);
        break;
    }
    yield;
  }
  for (const { operation, atS, endS } of approaches.values()) {
    const startS = Math.max(endS, model.horizonS);
    hump.hump(operation, atS, { startS, endS: startS });
  }
  const { vehicles, incidents, gear } = stock;
  return { vehicles, incidents: incidents.sort((a, b) => a.startS - b.startS), gear };
}
