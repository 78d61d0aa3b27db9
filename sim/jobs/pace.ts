/** Less than this tells nothing of the pace. */
const LEAST_MS = 1000;
const LEAST_RUNS = 3;

/** Roughly how many plain runs take as long as one that replans. It matters only until those are done. */
const SLOW_RUN_WEIGHT = 200;

/** Tells the time that a study has left. Its runs before `slowUntil` replan, so each kind is timed apart. */
export class Pace {
  private since: { readonly done: number; readonly atMs: number } | undefined;

  /** Timing begins once `warmAt` runs are done, since a thread's first run also sets up its yards. */
  constructor(
    private readonly runs: number,
    private readonly slowUntil: number,
    private readonly warmAt: number,
  ) {}

  /** Call after each run. Undefined while it is too early to tell. */
  secondsLeft(done: number, atMs: number): number | undefined {
    const { runs, slowUntil } = this;
    if (done === this.warmAt || done === slowUntil) this.since = { done, atMs };
    if (!this.since) return undefined;
    const [timed, tookMs] = [done - this.since.done, atMs - this.since.atMs];
    if (timed < LEAST_RUNS || tookMs < LEAST_MS) return undefined;
    const slowEnd = Math.min(runs, slowUntil);
    const left = done < slowEnd ? slowEnd - done + (runs - slowEnd) / SLOW_RUN_WEIGHT : runs - done;
    return (left * tookMs) / timed / 1000;
  }
}
