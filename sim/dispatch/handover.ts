import type { Step } from '../../model/plan/kinds.js';
import type { Operation } from '../yard/state/operations.js';
import type { Dispatcher, DispatcherFactory, YardView } from '../yard/state/view.js';

/** One dispatcher works before `atS`, and another from then on. */
export function handover(
  before: DispatcherFactory,
  atS: number,
  after: DispatcherFactory,
): DispatcherFactory {
  return (yard) => new Handover(yard, before(yard), atS, after(yard));
}

class Handover implements Dispatcher {
  constructor(
    private readonly yard: YardView,
    private readonly before: Dispatcher,
    private readonly atS: number,
    private readonly after: Dispatcher,
  ) {
    yard.wakeAt(atS);
  }

  next(): Operation | undefined {
    if (this.yard.nowS >= this.atS) return this.after.next();
    const operation = this.before.next();
    if (operation) this.after.note?.(operation);
    return operation;
  }

  note(operation: Operation): void {
    this.before.note?.(operation);
    this.after.note?.(operation);
  }

  planned(kind: Step['do'], trainId: string): Step | undefined {
    return this.before.planned?.(kind, trainId) ?? this.after.planned?.(kind, trainId);
  }

  finish(): void {
    this.after.finish?.();
  }
}
