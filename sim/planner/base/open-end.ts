import { HOUR_S } from '../../../model/base/time.js';
import { StageMeter, STAGES, type ClearingHours } from '../../meters/base/stages.js';
import type { YardEvent } from '../../yard/state/events.js';
import type { YardView } from '../../yard/state/view.js';

/** The charge is averaged over this many moments: at any one it jumps as trains move on, and a search would chase that. */
const MOMENTS = 6;

/** A pull takes about as long for one wagon as for many, so this share of the wait ahead depends on the tracks in use. */
const SHARE_BY_TRACKS = 0.5;

/** How scattered the sorted wagons are. It is lower where the same wagons stand on fewer tracks. */
function scatter({ sorting }: YardView): number {
  let sum = 0;
  for (const { wagons, worked } of sorting.tracks) if (!worked) sum += Math.sqrt(wagons.length);
  return sum;
}

/**
 * Values the wagons that a run leaves when it is stopped in the middle of a long scenario. The charge for leftovers
 * counts them at one moment, and by their stage alone. That is fair at a horizon, but too rough to compare two tries.
 */
export class OpenEnd {
  private readonly stages = new StageMeter();

  constructor(
    private readonly yard: YardView,
    private readonly clearing: ClearingHours,
  ) {}

  record(event: YardEvent): void {
    this.stages.record(event);
  }

  /** How many wagons a unit of scatter stands for. It is read before the tries, so that none can change it. */
  wagonsPerScatter(): number {
    return Math.max(1, this.stages.read().sorting.wagons / Math.max(1, scatter(this.yard)));
  }

  /** Moves the run on from `fromS` to `untilS`, and gives the wagon-hours to add to what its figures will say. */
  correctionHours(
    runUntil: (atS: number) => void,
    fromS: number,
    untilS: number,
    wagonsPerScatter: number,
  ): number {
    const { clearing } = this;
    const tallies = this.stages.read();
    const waitHours = SHARE_BY_TRACKS * (clearing.sorting - clearing.departure);
    let charged = 0;
    let sum = 0;
    for (let moment = 1; moment <= MOMENTS; moment++) {
      const atS = Math.round(fromS + ((untilS - fromS) * moment) / MOMENTS);
      runUntil(atS);
      charged = 0;
      for (const stage of STAGES) {
        const tally = tallies[stage];
        tally.advance(atS);
        charged += tally.wagons * clearing[stage] + (stage === 'loading' ? 0 : tally.wagonSeconds / HOUR_S);
      }
      const toBePulled = tallies.signal.wagons + tallies.reception.wagons + tallies.sorting.wagons;
      sum += charged + waitHours * (wagonsPerScatter * scatter(this.yard) - toBePulled);
    }
    return sum / MOMENTS - charged;
  }
}
