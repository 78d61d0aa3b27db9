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
    return (this.yard.nowS < this.atS ? this.before : this.after).next();
  }

  finish(): void {
    this.after.finish?.();
  }
}
