/**
 * Waits for the hump are priced at knots, and along straight lines between them. The knots lie a period apart at
 * first and then ever further, as a short train may wait for days while the hump is overloaded.
 */
export const KNOT_PERIODS = [0];
/** By the periods waited: the knot at or before that, and how far it is on the way to the next. */
const knotBefore: number[] = [];
const shareOfNext: number[] = [];

const LONGEST_PERIODS = 2000;
const WIDENING = 1 / 8;
for (let from = 0; from < LONGEST_PERIODS; from = knotBefore.length) {
  const width = Math.max(1, Math.floor(from * WIDENING));
  for (let past = 0; past < width; past++) {
    knotBefore.push(KNOT_PERIODS.length - 1);
    shareOfNext.push(past / width);
  }
  KNOT_PERIODS.push(from + width);
}

/** The first knot beyond a wait, or the last that there is. */
export function knotAfter(waited: number): number {
  return knotBefore[Math.min(waited, LONGEST_PERIODS - 1)] + 1;
}

/** A figure for each knot up to `last`, which stands for all longer waits too. */
export class ByWait {
  readonly atKnots: Float64Array;
  private readonly periods: number;

  constructor(readonly last: number) {
    this.atKnots = new Float64Array(last + 1);
    this.periods = KNOT_PERIODS[last];
  }

  at(waited: number): number {
    const { atKnots } = this;
    if (waited >= this.periods) return atKnots[this.last];
    const knot = knotBefore[waited];
    return atKnots[knot] + shareOfNext[waited] * (atKnots[knot + 1] - atKnots[knot]);
  }

  add(waited: number, amount: number): void {
    if (waited >= this.periods) this.atKnots[this.last] += amount;
    else {
      this.atKnots[knotBefore[waited]] += amount * (1 - shareOfNext[waited]);
      this.atKnots[knotBefore[waited] + 1] += amount * shareOfNext[waited];
    }
  }
}
