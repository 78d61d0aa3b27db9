import jStat from 'jstat';
import { toSeconds } from '../../../model/base/time.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { markShared } from '../../kernel/checkpoint.js';

const STEPS = 1440;

/** A function that falls to nothing by `end`, as a table. The search asks too often to work it out each time. */
class Falling {
  private readonly values: Float64Array;
  private readonly stepsPerUnit: number;

  constructor(end: number, valueAt: (x: number) => number) {
    this.stepsPerUnit = STEPS / end;
    this.values = Float64Array.from({ length: STEPS }, (_, at) => valueAt(at / this.stepsPerUnit));
  }

  at(x: number): number {
    const step = x * this.stepsPerUnit;
    return step <= 0 ? this.values[0] : step < STEPS ? this.values[step | 0] : 0;
  }
}

/** A gamma's tail is about that of a normal curve which is this much wider. */
const SKEW = 1.1;

/** The chance of overrunning by so many standard deviations. */
const OVERRUN = new Falling(6, (deviations) => 1 - jStat.normal.cdf(deviations / SKEW, 0, 1));

/** Time in hand lessens the spread of what follows so that an overrun of this many deviations stays as likely. */
const TELLING_DEVIATIONS = 2;

/** When something is expected, with the chance that a late train delays it, and the variance of the work before it. */
export interface Moment {
  atS: number;
  late: number;
  variance: number;
}

export const surely = (atS: number): Moment => ({ atS, late: 0, variance: 0 });

function varianceAfter(variance: number, inHandS: number): number {
  const deviationS = Math.sqrt(variance) - inHandS / TELLING_DEVIATIONS;
  return deviationS > 0 ? deviationS * deviationS : 0;
}

/** The chance that work of this variance overruns by more than `inHandS`. */
export function overrunChance(variance: number, inHandS: number): number {
  return variance > 0 ? OVERRUN.at(inHandS / Math.sqrt(variance)) : 0;
}

/** How a scenario's disturbances carry over from one piece of work to the next. */
export class Spread {
  /** The share of the late trains that are later than some time. */
  readonly later: Falling;
  readonly lateShare: number;
  private readonly workSpread: number;

  constructor({ lateTrainShare, lateMeanMin, workSpread }: Scenario['disturbances']) {
    const meanS = toSeconds(lateMeanMin);
    this.later = markShared(
      new Falling(1 + 10 * meanS, (lateS) => (meanS > 0 ? Math.exp(-lateS / meanS) : 0)),
    );
    this.lateShare = lateTrainShare;
    this.workSpread = workSpread;
  }

  /** Makes `moment` wait for another. Whichever is earlier passes on what is left of its spread. */
  wait(moment: Moment, other: Moment): void {
    const gapS = other.atS - moment.atS;
    if (gapS > 0) {
      moment.late = other.late + moment.late * this.later.at(gapS);
      moment.variance = other.variance + varianceAfter(moment.variance, gapS);
      moment.atS = other.atS;
    } else {
      moment.late += other.late * this.later.at(-gapS);
      moment.variance += varianceAfter(other.variance, -gapS);
    }
  }

  waitUntil(moment: Moment, atS: number): void {
    if (atS <= moment.atS) return;
    moment.late *= this.later.at(atS - moment.atS);
    moment.variance = varianceAfter(moment.variance, atS - moment.atS);
    moment.atS = atS;
  }

  varianceOf(workS: number): number {
    return this.workSpread * workS * (this.workSpread * workS);
  }

  /** Moves it on by a piece of work. */
  work(moment: Moment, workS: number): void {
    moment.atS += workS;
    moment.variance += this.varianceOf(workS);
  }

  /** The chance that it is later than it should be by more than `inHandS`. `more` is the variance of that time. */
  chance({ late, variance }: Moment, inHandS: number, more = 0): number {
    return Math.min(1, late * this.later.at(inHandS) + overrunChance(variance + more, inHandS));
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
  target.variance = source.variance;
}

export function makeSure(moment: Moment, atS: number): void {
  moment.atS = atS;
  moment.late = moment.variance = 0;
}
