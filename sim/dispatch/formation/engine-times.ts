import type { Engine } from '../../../model/yard/parts.js';
import { madeUp } from '../../yard/operations/attach.js';
import type { Operation } from '../../yard/state/operations.js';
import type { YardView } from '../../yard/state/view.js';
import { humpWorkEndS } from '../../yard/work/crest.js';
import { tripEndS } from '../../yard/work/sidings.js';
import { formationOf } from '../../yard/work/takes.js';
import { openFromS } from './sorting-times.js';

/** When each engine is expected back from its work, which the yard does not say. */
export class EngineTimes {
  private readonly busyUntilS = new Map<Engine, number>();

  constructor(private readonly yard: YardView) {}

  /** For each operation that is ordered. */
  note(operation: Operation): void {
    const endS = this.endS(operation);
    if (endS !== undefined && 'engine' in operation) this.busyUntilS.set(operation.engine, endS);
  }

  readonly freeS = (engine: Engine): number => {
    const { yard } = this;
    const backS = yard.isFree(engine) ? yard.nowS : Math.max(yard.nowS + 1, this.busyUntilS.get(engine) ?? 0);
    return openFromS(yard, engine, backS, 0);
  };

  private endS(operation: Operation): number | undefined {
    const { yard } = this;
    const { nowS, durations } = yard;
    switch (operation.kind) {
      case 'deliver':
        return tripEndS(yard, operation.siding, operation.take.count);
      case 'collect':
        return tripEndS(yard, operation.siding, operation.count) + durations.collectorReturnS;
      case 'hump':
        return humpWorkEndS(yard, operation.source, operation.wagons);
      case 'attach':
        return nowS + madeUp(yard, operation.train, operation.takes).normS + durations.engineReturnS;
      case 'pull': {
        const { wagons, extraS } = formationOf(yard, operation.takes, operation.service);
        return (
          nowS + durations.pullS(operation.takes.length, wagons.length) + extraS + durations.engineReturnS
        );
      }
      default:
        return undefined;
    }
  }
}
