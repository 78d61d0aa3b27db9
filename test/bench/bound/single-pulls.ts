import type { Bowl } from './bowl.js';
import { LeastSize, type Candidate, type Choice } from './least-size.js';
import type { Problem } from './problem.js';
import { Sequence } from './sequence.js';

interface Pull {
  readonly blocks: readonly number[];
  readonly tracks: number;
  readonly busyPeriods: number;
  readonly untilLeavingMin: number;
}

/** The engines, where each train is built in one pull. No engine can earn more than the best run of pulls. */
export class SinglePulls implements Candidate {
  wagons = 0;
  blockBits = 0;
  private readonly pulls: readonly Pull[];
  private readonly steps: number;
  private readonly sequence: Sequence;
  readonly leastSize: LeastSize;
  private readonly gains: Float64Array;
  private readonly sizes: Float64Array;
  private pull: Pull;
  private start = 0;

  constructor(
    private readonly problem: Problem,
    private readonly bowl: Bowl,
    private readonly periodMin: number,
  ) {
    this.pulls = problem.combinations.flatMap((blocks) =>
      blocks.map((_, further) => {
        const pullMin = problem.pullMin + further * problem.pullExtraTrackMin;
        const busyPeriods = Math.floor((pullMin + problem.engineReturnMin) / periodMin);
        return {
          blocks,
          tracks: further + 1,
          busyPeriods,
          untilLeavingMin: pullMin + problem.departureInspectionMin,
        };
      }),
    );
    this.pull = this.pulls[0];
    this.steps = Math.floor((problem.horizonMin + problem.engineReturnMin) / periodMin);
    this.sequence = new Sequence(this.steps);
    this.leastSize = new LeastSize(this, this.steps * this.pulls.length, problem.trainMinWagons);
    this.gains = new Float64Array(this.pulls.length);
    this.sizes = new Float64Array(this.pulls.length);
  }

  mostProfit(): number {
    const { sequence, leastSize, pulls, problem } = this;
    for (let end = 1; end <= this.steps; end++) {
      sequence.advanceTo(end);
      for (let job = 0; job < pulls.length; job++) {
        const start = end - pulls[job].busyPeriods;
        if (start < 0 || start * this.periodMin + pulls[job].untilLeavingMin > problem.horizonMin) continue;
        const key = this.consider(job, start);
        sequence.offer(job, start, leastSize.ceiling(key, sequence.toBeat(start)));
      }
    }
    const eachEngine = sequence.settle((job, start) =>
      leastSize.build(this.consider(job, start), problem.engines),
    );
    return problem.engines * eachEngine;
  }

  /** Turns to a candidate, and gives its key. */
  private consider(job: number, start: number): number {
    this.pull = this.pulls[job];
    this.start = start;
    return start * this.pulls.length + job;
  }

  load({ taking, leaving }: Choice, bonus: number, share: number): number {
    const { bowl, gains, sizes, start } = this;
    const { blocks, tracks, untilLeavingMin } = this.pull;
    const leavesMin = start * this.periodMin + untilLeavingMin;
    for (let at = 0; at < blocks.length; at++) {
      gains[at] = leaving & (1 << at) ? -Infinity : bowl.gain(blocks[at], start, leavesMin, bonus, 0);
      sizes[at] = bowl.wagonsTaken;
    }
    let profit = 0;
    this.wagons = this.blockBits = 0;
    for (let track = 0; track < tracks; track++) {
      const owed = taking & ~this.blockBits;
      let best = owed ? 31 - Math.clz32(owed) : 0;
      if (!owed) for (let at = 1; at < blocks.length; at++) if (gains[at] > gains[best]) best = at;
      profit += gains[best];
      this.wagons += sizes[best];
      this.blockBits |= 1 << best;
      gains[best] = -Infinity;
      if (share > 0) bowl.gain(blocks[best], start, leavesMin, bonus, share);
    }
    return profit;
  }
}
