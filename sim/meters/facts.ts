import { portionsText } from '../../model/base/list-cells.js';
import { MINUTE_S } from '../../model/base/time.js';
import type { Remark } from '../../model/facts/past.js';
import type { Fact } from '../../model/facts/schema.js';
import type { KnownYard, YardModel } from '../../model/scenario/model.js';
import type { Work, YardEvent } from '../yard/state/events.js';
import type { Violation } from '../yard/state/violation.js';
import type { Meter } from './base/meter.js';
import type { FactRemark, FactsOutcome } from './base/results.js';

/** What came of the scenario's facts. Undefined if it has none. */
export class FactsMeter implements Meter<FactsOutcome | undefined> {
  private readonly remarks: Remark[];
  private readonly breaches: Violation[] = [];

  constructor(private readonly model: YardModel) {
    this.remarks = [...(model.past?.remarks ?? [])];
  }

  record(event: YardEvent): void {
    if (event.type === 'remark') this.remarks.push(event.remark);
    if (event.type === 'breach') this.breaches.push(event.violation);
  }

  read(): FactsOutcome | undefined {
    const { past, scenario } = this.model;
    const { facts = [] } = scenario;
    const told = (isSetAside: boolean): FactRemark[] =>
      this.remarks
        .filter((remark) => remark.isSetAside === isSetAside)
        .sort((a, b) => a.fact - b.fact)
        .map(({ fact, reason }) => ({ fact: facts[fact], reason }));
    return (
      past && {
        untilMin: past.untilS / MINUTE_S,
        reported: facts.length,
        setAside: told(true),
        notes: told(false),
        overdue: past.overdue,
        breaches: this.breaches.toSorted((a, b) => a.atMin - b.atMin),
      }
    );
  }
}

type Untimed = Omit<Fact, 'time'>;

function factOfWork(type: 'began' | 'finished', { kind, operation, train }: Work): Untimed | undefined {
  if (kind === 'humping' && train)
    return { fact: type === 'began' ? 'hump-start' : 'hump-end', train: train.id };
  if (kind !== 'pulling' || operation?.kind !== 'pull') return undefined;
  if (type === 'finished') return { fact: 'pull-end', train: operation.trainId };
  const from = portionsText(operation.takes.map(({ track, count }) => ({ track: track.id, wagons: count })));
  return { fact: 'pull-start', train: operation.trainId, track: operation.track.id, from };
}

function factOf(event: YardEvent): Untimed | undefined {
  switch (event.type) {
    case 'arrived':
      return { fact: 'arrived', train: event.train.id };
    case 'ordered': {
      const { operation } = event;
      if (operation.kind !== 'receive') return undefined;
      return { fact: 'received', train: operation.train.id, track: operation.track.id };
    }
    case 'began':
    case 'finished':
      return factOfWork(event.type, event.work);
    case 'departed':
      return { fact: 'departed', train: event.train.id, ...(event.slot && { slot: event.slot.id }) };
    default:
      return undefined;
  }
}

/** The facts that a station would report if a run were its real day. */
export function factsOfRun({ calendar }: KnownYard, events: readonly YardEvent[]): Fact[] {
  return events.flatMap((event) => {
    const fact = factOf(event);
    return fact ? { time: calendar.exactly(event.atS), ...fact } : [];
  });
}
