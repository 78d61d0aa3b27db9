/** The most profitable run of jobs for something that does one at a time. Jobs are offered in order of their ends. */
export class Sequence {
  /** By the step before which all is done. */
  private readonly profits: Float64Array;
  private readonly lastJobs: Int32Array;
  private readonly lastStarts: Int32Array;
  private end = 0;

  constructor(steps: number) {
    this.profits = new Float64Array(steps + 1);
    this.lastJobs = new Int32Array(steps + 1);
    this.lastStarts = new Int32Array(steps + 1);
  }

  /** The jobs that are offered next end here. Steps follow each other from 1. */
  advanceTo(end: number): void {
    this.end = end;
    this.profits[end] = this.profits[end - 1];
    this.lastJobs[end] = -1;
    this.lastStarts[end] = end - 1;
  }

  /** What a job from `start` must earn to be of use. */
  toBeat(start: number): number {
    return this.profits[this.end] - this.profits[start];
  }

  offer(job: number, start: number, profit: number): void {
    if (profit <= this.toBeat(start)) return;
    this.profits[this.end] = this.profits[start] + profit;
    this.lastJobs[this.end] = job;
    this.lastStarts[this.end] = start;
  }

  /** Tells of each job of the best run, and gives their profit. */
  settle(chosen: (job: number, start: number, end: number) => void): number {
    for (let end = this.end; end > 0; end = this.lastStarts[end])
      if (this.lastJobs[end] >= 0) chosen(this.lastJobs[end], this.lastStarts[end], end);
    return this.profits[this.end];
  }
}
