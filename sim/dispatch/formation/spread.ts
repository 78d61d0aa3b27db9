import { MINUTE_S, toSeconds } from '../../../model/base/time.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { markShared } from '../../kernel/checkpoint.js';

/** Work times along one train's way add up to about this, and their spread is a share of it. */
const CHAIN_S = 30 * MINUTE_S;

/** The chance that one piece of work overruns at all, set so that the curve follows a gamma's from one deviation on. */
export const OVERRUN = 0.4;

const STEP_S = 30;
const STEPS = 1440;

/** The share of a chance of delay that is left after some time in hand. It is asked too often to call `Math.exp`. */
export class Fading {
  private readonly shares: Float64Array;

  constructor(meanS: number) {
    this.shares = Float64Array.from({ length: STEPS }, (_, at) =>
      meanS > 0 ? Math.exp((-at * STEP_S) / meanS) : 0,
    );
  }

  after(inHandS: number): number {
    return inHandS <= 0 ? this.shares[0] : inHandS < STEPS * STEP_S ? this.shares[(inHandS / STEP_S) | 0] : 0;
  }
}

/**
 * A moment's chance of being late has two parts, which fade at their own rates with the time in hand: `late` comes
 * from trains, and `slow` from work that overruns.
 */
export interface Moment {
  atS: number;
  late: number;
  slow: number;
}

export const surely = (atS: number): Moment => ({ atS, late: 0, slow: 0 });

/** How a scenario's disturbances carry over from one piece of work to the next. */
export class Spread {
  readonly late: Fading;
  readonly slow: Fading;
  readonly lateShare: number;

  constructor({ lateTrainShare, lateMeanMin, workSpread }: Scenario['disturbances']) {
    this.late = markShared(new Fading(toSeconds(lateMeanMin)));
    this.slow = markShared(new Fading(0.8 * workSpread * CHAIN_S));
    this.lateShare = lateTrainShare;
  }

  /** Makes `moment` wait for another. Whichever is earlier passes on what is left of its chance. */
  wait(moment: Moment, other: Moment): void {
    const gapS = other.atS - moment.atS;
    if (gapS > 0) {
      moment.late = other.late + moment.late * this.late.after(gapS);
      moment.slow = other.slow + moment.slow * this.slow.after(gapS);
      moment.atS = other.atS;
    } else {
      moment.late += other.late * this.late.after(-gapS);
      moment.slow += other.slow * this.slow.after(-gapS);
    }
  }

  waitUntil(moment: Moment, atS: number): void {
    if (atS <= moment.atS) return;
    moment.late *= this.late.after(atS - moment.atS);
    moment.slow *= this.slow.after(atS - moment.atS);
    moment.atS = atS;
  }

  /** Moves it on by a piece of work. */
  work(moment: Moment, seconds: number): void {
    moment.atS += seconds;
    moment.slow += (OVERRUN * seconds) / CHAIN_S;
  }

  /** The chance that it is later than it should be by more than `inHandS`. */
  chance({ late, slow }: Moment, inHandS: number): number {
    return late * this.late.after(inHandS) + slow * this.slow.after(inHandS);
  }
}

export function earliestOf(moments: readonly Moment[]): Moment {
  let earliest = moments[0];
  for (let at = 1; at < moments.length; at++) if (moments[at].atS < earliest.atS) earliest = moments[at];
  return earliest;
}

export function copyInto(target: Moment, source: Moment): void {
  target.atS = source.atS;
  target.late = source.late;
  target.slow = source.slow;
}
