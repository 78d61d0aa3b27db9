import { liveGenomeDispatcher } from '../../dispatch/genome/genome-dispatcher.js';
import type { GenomeLayout } from '../../dispatch/genome/layout.js';
import { NO_CLAIMS } from '../../dispatch/rules/policy.js';
import { traditionalDispatcher } from '../../dispatch/traditional.js';
import type { Genome } from '../../search/individual.js';
import type { Operation } from '../../yard/state/operations.js';
import type { Dispatcher, YardView } from '../../yard/state/view.js';

interface Turn {
  readonly fromS: number;
  readonly genome: Genome;
}

/** One dispatcher works the yard first, and then each genome takes its turn. Turns may be added as the run goes. */
export class Turns implements Dispatcher {
  readonly list: Turn[] = [];
  private readonly alarmsS = new Set<number>();
  private begun = 0;
  private current: Dispatcher;
  private readonly trainIds = new Set<string>();

  constructor(
    private readonly yard: YardView,
    readonly layout: GenomeLayout,
    readonly first = traditionalDispatcher,
  ) {
    this.current = first(yard);
  }

  add(turn: Turn): void {
    this.list.push(turn);
    if (turn.fromS > this.yard.nowS) this.yard.wakeAt(turn.fromS);
  }

  /** A dispatcher may act whenever it is woken, so a run that repeats these turns must be woken at the same times. */
  wakeAt(atS: number): void {
    this.alarmsS.add(atS);
    this.yard.wakeAt(atS);
  }

  repeat(other: Turns): void {
    for (const turn of other.list) this.add(turn);
    for (const atS of other.alarmsS) this.wakeAt(atS);
  }

  next(): Operation | undefined {
    const { yard, list, trainIds } = this;
    while (this.begun < list.length && list[this.begun].fromS <= yard.nowS) {
      const claims = { ...NO_CLAIMS, trainId: (id: string) => trainIds.has(id) };
      this.current = liveGenomeDispatcher(this.layout, list[this.begun++].genome, claims)(yard);
    }
    const operation = this.current.next();
    if (operation && 'trainId' in operation) trainIds.add(operation.trainId);
    return operation;
  }
}
