import { liveGenomeDispatcher } from '../../dispatch/genome/genome-dispatcher.js';
import type { GenomeLayout } from '../../dispatch/genome/layout.js';
import { NO_CLAIMS } from '../../dispatch/rules/policy.js';
import { traditionalDispatcher } from '../../dispatch/traditional.js';
import type { Genome } from '../../search/individual.js';
import type { DispatchDesk, Dispatcher } from '../../yard/dispatcher.js';
import type { Operation } from '../../yard/operations.js';

interface Shift {
  readonly fromS: number;
  readonly genome: Genome;
}

/** The traditional dispatcher, and then one genome after another. Shifts may be added as the run goes. */
export class Shifts implements Dispatcher {
  readonly list: Shift[] = [];
  private readonly alarmsS = new Set<number>();
  private begun = 0;
  private current: Dispatcher;
  private readonly trainIds = new Set<string>();

  constructor(
    private readonly desk: DispatchDesk,
    readonly layout: GenomeLayout,
  ) {
    this.current = traditionalDispatcher(desk);
  }

  add(shift: Shift): void {
    this.list.push(shift);
    if (shift.fromS > this.desk.yard.nowS) this.desk.yard.wakeAt(shift.fromS);
  }

  /** The rules may act on any alarm, so a second run of the same shifts needs the same ones. */
  wakeAt(atS: number): void {
    this.alarmsS.add(atS);
    this.desk.yard.wakeAt(atS);
  }

  repeat(other: Shifts): void {
    for (const shift of other.list) this.add(shift);
    for (const atS of other.alarmsS) this.wakeAt(atS);
  }

  next(): Operation | undefined {
    const { desk, list, trainIds } = this;
    while (this.begun < list.length && list[this.begun].fromS <= desk.yard.nowS) {
      const claims = { ...NO_CLAIMS, trainId: (id: string) => trainIds.has(id) };
      this.current = liveGenomeDispatcher(this.layout, list[this.begun++].genome, claims)(desk);
    }
    const operation = this.current.next();
    if (operation && 'trainId' in operation) trainIds.add(operation.trainId);
    return operation;
  }
}
