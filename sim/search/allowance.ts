/** Reading the clock takes as long as a quick try. */
const TRIES_A_LOOK = 32;

/** A time limit for a search. It gets its `leastTries` however late it is. */
export interface Deadline {
  readonly untilMs: number;
  readonly leastTries: number;
}

/**
 * Counts the tries of one search, which ends when they are used up or its time is.
 *
 * @example
 * const allowance = new Allowance(1000);
 * while (allowance.takeTry()) tryOnce(1 - allowance.used);
 */
export class Allowance {
  taken = 0;
  /** From 0 to 1, before the present try. */
  used = 0;
  private timeUsed = 0;
  private readonly startMs: number;

  constructor(
    private readonly tries: number,
    private readonly deadline?: Deadline,
  ) {
    this.startMs = deadline ? performance.now() : 0;
  }

  takeTry(): boolean {
    const { deadline, taken, startMs } = this;
    if (deadline && taken % TRIES_A_LOOK === 0) {
      const byClock =
        deadline.untilMs > startMs ? (performance.now() - startMs) / (deadline.untilMs - startMs) : 1;
      this.timeUsed = Math.min(byClock, taken / Math.max(1, deadline.leastTries));
    }
    this.used = Math.max(taken / this.tries, this.timeUsed);
    if (!(this.used < 1)) return false;
    this.taken++;
    return true;
  }
}
