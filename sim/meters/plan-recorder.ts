import type { Plan, PlanStep } from '../../model/plan/schema.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { YardEvent } from '../yard/events.js';
import type { Hump, Operation, Take } from '../yard/operations.js';
import type { Meter } from './base/meter.js';

type Portions = { track: string; wagons: number }[];

const STARTS = new Set<YardEvent['type']>([
  'receiving',
  'approaching',
  'finishing',
  'pulling',
  'delivering',
  'collecting',
  'runningLight',
  'testing',
  'departed',
  'repairing',
  'diverted',
]);

/** Writes down what was done, so that it can be done again exactly. */
export class PlanRecorder implements Meter<Plan> {
  private readonly operations: PlanStep[] = [];

  constructor(private readonly model: YardModel) {}

  record(event: YardEvent): void {
    if ('operation' in event && STARTS.has(event.type)) {
      this.operations.push(stepFor(event.operation, this.model.calendar.format(event.atS)));
    }
  }

  read(): Plan {
    return { version: 1, scenario: this.model.scenario.name, complete: true, operations: this.operations };
  }
}

function stepFor(operation: Operation, at: string): PlanStep {
  switch (operation.kind) {
    case 'receive':
      return { at, do: 'receive', train: operation.train.id, track: operation.track.id };
    case 'hump': {
      const { train, source, wagons } = operation;
      const work = { engine: operation.engine.id, to: routesOf(operation) };
      return train
        ? { at, do: 'hump', train: train.id, ...work }
        : { at, do: 'rehump', track: source.id, wagons: wagons.length, ...work };
    }
    case 'pull': {
      const { trainId, service, engine, takes, track } = operation;
      const from = takes.map(portionOf);
      return {
        at,
        do: 'pull',
        train: trainId,
        service: service.id,
        engine: engine.id,
        from,
        track: track.id,
      };
    }
    case 'finish':
      return { at, do: 'finish', engine: operation.engine.id, from: operation.takes.map(portionOf) };
    case 'deliver':
      return {
        at,
        do: 'deliver',
        siding: operation.siding.id,
        engine: operation.engine.id,
        from: [portionOf(operation.take)],
      };
    case 'collect': {
      const { trainId, siding, count, engine, track } = operation;
      return {
        at,
        do: 'collect',
        train: trainId,
        siding: siding.id,
        wagons: count,
        engine: engine.id,
        track: track.id,
      };
    }
    case 'call':
    case 'send':
      return { at, do: operation.kind, direction: operation.direction.id };
    case 'repair':
      return { at, do: 'repair', asset: operation.strike };
    case 'divert':
    case 'test':
      return { at, do: operation.kind, train: operation.train.id };
    case 'depart':
      return {
        at,
        do: 'depart',
        train: operation.train.id,
        ...(operation.slot && { slot: operation.slot.id }),
      };
  }
}

function portionOf({ track, count, leave }: Take): Portions[number] & { leave?: string[] } {
  return { track: track.id, wagons: count, ...(leave && { leave: leave.map(({ id }) => id) }) };
}

function routesOf({ wagons, targets }: Hump): Record<string, string | Portions> {
  const byBlock = new Map<string, Portions>();
  wagons.forEach(({ block }, at) => {
    const portions = byBlock.get(block.id) ?? [];
    byBlock.set(block.id, portions);
    const last = portions.at(-1);
    if (last?.track === targets[at].id) last.wagons++;
    else portions.push({ track: targets[at].id, wagons: 1 });
  });
  return Object.fromEntries(
    [...byBlock].map(([block, portions]) => [block, portions.length > 1 ? portions : portions[0].track]),
  );
}
