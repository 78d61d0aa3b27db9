import type { Queued } from './hump.js';
import { Prices } from './prices.js';
import { earliestSortedMin, wagonsByBlock, type Problem } from './problem.js';
import { Shortlists, type Group } from './shortlists.js';
import { ByWait, KNOT_PERIODS } from './waits.js';

/** The share of its wait that a wagon charges the hump in the first round. */
const FIRST_RATE = 0.7;

/**
 * The wagons between hump and engines, which prices keep apart. A wagon pays a train for each minute that it
 * leaves before its deadline. It charges the hump for each period of waiting, and pays that on to an engine
 * which comes no sooner.
 */
export class Bowl {
  readonly deadlines: Prices;
  readonly waitRates: Prices;
  /** By block: what a train pays for a wagon of the warm-up, to make up its least size. */
  readonly fillerPrices: Prices;
  /** How many wagons the last `gain` was from. */
  wagonsTaken = 0;
  private readonly groups: Group[] = [];
  private readonly shortlists: Shortlists;
  private readonly fillers: { wagons: number; firstPeriod: number }[];

  constructor(
    private readonly problem: Problem,
    private readonly queue: readonly Queued[],
    periodMin: number,
  ) {
    const blocks = Math.max(...problem.combinations.flat()) + 1;
    const latest = new Array<Group | undefined>(blocks);
    let offset = 0;
    for (const queued of queue.toSorted((a, b) => a.firstPeriod - b.firstPeriod))
      for (const [block, wagons] of wagonsByBlock(queued.train.blocks)) {
        const { firstPeriod, charges } = queued;
        const [index, before] = [this.groups.length, latest[block]];
        const [credits, taken] = [new ByWait(charges.last), new ByWait(charges.last)];
        latest[block] = {
          index,
          block,
          wagons,
          queued,
          firstPeriod,
          offset,
          credits,
          taken,
          before,
          deadlineMin: 0,
          wantedUntilMin: 0,
        };
        this.groups.push(latest[block]);
        offset += charges.last + 1;
      }
    this.shortlists = new Shortlists(this.groups, blocks, problem.horizonMin / periodMin);
    this.fillers = Array.from({ length: blocks }, () => ({ wagons: 0, firstPeriod: Infinity }));
    for (const train of problem.trains.filter(({ counts }) => !counts))
      for (const filler of train.blocks.map((block) => this.fillers[block])) {
        filler.wagons++;
        filler.firstPeriod = Math.min(
          filler.firstPeriod,
          Math.floor(earliestSortedMin(problem, train) / periodMin),
        );
      }
    this.deadlines = new Prices(this.groups.length);
    this.waitRates = new Prices(offset, 0);
    this.fillerPrices = new Prices(blocks, 0);
    this.waitRates.values.fill(FIRST_RATE * periodMin);
    const leavingMin = problem.pullMin + problem.departureInspectionMin;
    for (const { index, queued } of this.groups)
      this.deadlines.values[index] = earliestSortedMin(problem, queued.train) + leavingMin;
  }

  /** Begins a round: passes the prices on to the hump, and forgets what was taken. */
  open(): void {
    this.shortlists.forget();
    const rates = this.waitRates.values;
    for (const { charges } of this.queue) charges.atKnots.fill(0);
    for (const group of this.groups) {
      const { offset, credits, taken, wagons, index, before, queued } = group;
      let credit = 0;
      for (let knot = 1; knot <= credits.last; knot++) {
        credit += rates[offset + knot] * (KNOT_PERIODS[knot] - KNOT_PERIODS[knot - 1]);
        credits.atKnots[knot] = credit;
        queued.charges.atKnots[knot] += wagons * credit;
      }
      taken.atKnots.fill(0);
      group.deadlineMin = this.deadlines.values[index];
      group.wantedUntilMin = Math.max(group.deadlineMin + credit, before?.wantedUntilMin ?? -Infinity);
    }
  }

  /**
   * The most that a train can earn from a block that its engine comes for in `period`, with `bonus` for each wagon.
   * With a `share`, it takes those wagons so many times.
   */
  gain(block: number, period: number, leavesMin: number, bonus: number, share: number): number {
    const costMin = leavesMin - bonus;
    let gain = 0;
    let wagons = 0;
    const { groups, length } = this.shortlists.of(block, period, costMin);
    for (let at = 0; at < length; at++) {
      const group = groups[at];
      const waited = period - group.firstPeriod;
      if (waited < 0) continue;
      const each = group.deadlineMin + group.credits.at(waited) - costMin;
      if (each <= 0) continue;
      gain += group.wagons * each;
      wagons += group.wagons;
      if (share > 0) group.taken.add(waited, share);
    }
    if (bonus > this.fillerPrices.values[block] && period >= this.fillers[block].firstPeriod) {
      const fillers = Math.min(this.fillers[block].wagons, this.problem.trainMinWagons);
      gain += fillers * (bonus - this.fillerPrices.values[block]);
      wagons += fillers;
      this.fillerPrices.excess[block] += (share * fillers) / this.fillers[block].wagons;
    }
    this.wagonsTaken = wagons;
    return gain;
  }

  /** Ends a round, once hump and engines have chosen. Gives the wagons' own part of the sum of leaving times. */
  close(): number {
    const { deadlines, waitRates } = this;
    let sumMin = 0;
    for (const { index, wagons, offset, credits, taken, queued } of this.groups) {
      const stayingMin = this.problem.horizonMin - credits.at(queued.periods);
      if (deadlines.values[index] > stayingMin) taken.add(queued.periods, 1);
      sumMin += wagons * Math.min(deadlines.values[index], stayingMin);
      let humpedLater = 0;
      let takenLater = 0;
      for (let knot = taken.last; knot > 0; knot--) {
        humpedLater += queued.chosen.atKnots[knot];
        takenLater += taken.atKnots[knot];
        waitRates.excess[offset + knot] = humpedLater - takenLater;
      }
      deadlines.excess[index] = 1 - takenLater - taken.atKnots[0];
    }
    this.fillers.forEach(({ wagons }, block) => {
      sumMin -= wagons * this.fillerPrices.values[block];
      this.fillerPrices.excess[block]--;
    });
    return sumMin;
  }
}
