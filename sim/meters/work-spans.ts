import type { Span } from '../../model/yard/parts.js';
import type { Work, YardEvent } from '../yard/state/events.js';

/** When each stretch of work in a finished run began and ended. What the run's end cut short goes on past it. */
export class WorkSpans {
  private readonly spans = new Map<Work, { startS: number; endS: number }>();

  constructor(events: readonly YardEvent[]) {
    const endOfRunS = events.at(-1)?.atS ?? 0;
    const underWay = new Set<Work>();
    for (const event of events) {
      if (event.type === 'began') {
        underWay.add(event.work);
        this.spans.set(event.work, { startS: event.atS, endS: Math.max(endOfRunS, event.work.dueS) });
      } else if (event.type === 'finished') {
        underWay.delete(event.work);
        this.spans.set(event.work, { startS: this.of(event.work).startS, endS: event.atS });
      }
    }
    for (const work of underWay) {
      if (!work.next) continue;
      const { endS } = this.of(work);
      this.spans.set(work.next, { startS: endS, endS: endS + work.next.dueS - work.dueS });
      underWay.add(work.next);
    }
  }

  of(work: Work): Span {
    return this.spans.get(work) ?? { startS: work.dueS, endS: work.dueS };
  }
}
