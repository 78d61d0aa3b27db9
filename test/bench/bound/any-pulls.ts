import type { Bowl } from './bowl.js';
import { LeastSize, type Candidate, type Choice } from './least-size.js';
import { Prices } from './prices.js';
import type { Problem } from './problem.js';
import { Sequence } from './sequence.js';

/** A period in which an engine could come for a block, and the rent if that is, or is not, the train's last visit. */
interface Visit {
  readonly period: number;
  readonly rent: number;
  readonly lastRent: number;
}

/**
 * The engines and the departures, where a train may be built in any number of pulls. Each pull is cut into
 * visits to one track, and a train rents an engine for one visit to each of its blocks.
 */
export class AnyPulls implements Candidate {
  wagons = 0;
  blockBits = 0;
  /** For an engine, by period. */
  readonly rents: Prices;
  private readonly visitPeriods: number;
  private readonly lastVisitPeriods: number;
  private readonly headwayPeriods: number;
  private readonly untilLeavingMin: number;
  /** A train's period is the latest in which its last visit can begin. */
  private readonly periods: number;
  private readonly sequence: Sequence;
  readonly leastSize: LeastSize;
  /** By a train's period, the latest first. */
  private readonly visits: Visit[][] = [];
  private readonly chosen: (Visit | undefined)[] = [];
  private blocks: readonly number[] = [];
  private period = 0;

  constructor(
    private readonly problem: Problem,
    private readonly bowl: Bowl,
    private readonly periodMin: number,
  ) {
    const lastVisitMin = problem.pullMin + problem.engineReturnMin;
    this.visitPeriods = Math.floor(Math.min(problem.pullExtraTrackMin, lastVisitMin) / periodMin);
    this.lastVisitPeriods = Math.floor(lastVisitMin / periodMin);
    this.headwayPeriods = Math.floor(problem.departureHeadwayMin / periodMin);
    this.untilLeavingMin = problem.pullMin + problem.departureInspectionMin;
    this.periods = Math.max(0, Math.floor((problem.horizonMin - this.untilLeavingMin) / periodMin) + 1);
    this.rents = new Prices(this.periods + this.lastVisitPeriods, 0);
    this.sequence = new Sequence(this.periods);
    this.leastSize = new LeastSize(this, this.periods * problem.combinations.length, problem.trainMinWagons);
  }

  mostProfit(): number {
    const { sequence, leastSize, problem, rents } = this;
    for (let period = 0; period < this.periods; period++) {
      this.listVisits(period);
      sequence.advanceTo(period + 1);
      const start = Math.max(0, period + 1 - this.headwayPeriods);
      for (let job = 0; job < problem.combinations.length; job++) {
        const key = this.consider(job, period);
        sequence.offer(job, start, leastSize.ceiling(key, sequence.toBeat(start)));
      }
    }
    rents.excess.fill(-problem.engines);
    const trains = sequence.settle((job, _, end) => leastSize.build(this.consider(job, end - 1), 1));
    return trains + problem.engines * rents.values.reduce((sum, rent) => sum + rent, 0);
  }

  /** A later visit finds more wagons, which pay more. So an earlier one is of use only if it is cheaper. */
  private listVisits(period: number): void {
    const [rent, lastRent] = [
      this.rentOf(period, this.visitPeriods),
      this.rentOf(period, this.lastVisitPeriods),
    ];
    const cheaper = this.visits[period - 1]?.filter(
      (visit) => visit.rent < rent || visit.lastRent < lastRent,
    );
    this.visits[period] = [{ period, rent, lastRent }, ...(cheaper ?? [])];
  }

  private rentOf(from: number, periods: number): number {
    let rent = 0;
    for (let period = from; period < from + periods; period++) rent += this.rents.values[period];
    return rent;
  }

  /** Turns to a candidate, and gives its key. */
  private consider(job: number, period: number): number {
    this.blocks = this.problem.combinations[job];
    this.period = period;
    return period * this.problem.combinations.length + job;
  }

  load({ taking, leaving }: Choice, bonus: number, share: number): number {
    const { bowl, blocks, chosen } = this;
    const visits = this.visits[this.period];
    const leavesMin = this.period * this.periodMin + this.untilLeavingMin;
    let profit = 0;
    let wagons = 0;
    let blockBits = 0;
    // One block must be visited last. These tell of the one that loses least by it.
    let lastLoss = Infinity;
    let lastAt = 0;
    let lastVisit = visits[0];
    let lastMoreWagons = 0;
    for (let at = 0; at < blocks.length; at++) {
      let best = taking & (1 << at) ? -Infinity : 0;
      let bestWagons = 0;
      let asLast = -Infinity;
      let asLastWagons = 0;
      let asLastVisit = visits[0];
      chosen[at] = undefined;
      if (leaving & (1 << at)) continue;
      for (const visit of visits) {
        const gain = bowl.gain(blocks[at], visit.period, leavesMin, bonus, 0);
        if (gain - visit.rent > best) {
          best = gain - visit.rent;
          bestWagons = bowl.wagonsTaken;
          chosen[at] = visit;
        }
        if (gain - visit.lastRent > asLast) {
          asLast = gain - visit.lastRent;
          asLastWagons = bowl.wagonsTaken;
          asLastVisit = visit;
        }
        if (gain <= asLast) break;
      }
      profit += best;
      if (chosen[at]) blockBits |= 1 << at;
      wagons += bestWagons;
      if (best - asLast < lastLoss) {
        lastLoss = best - asLast;
        lastAt = at;
        lastVisit = asLastVisit;
        lastMoreWagons = asLastWagons - bestWagons;
      }
    }
    chosen[lastAt] = lastVisit;
    this.blockBits = blockBits | (1 << lastAt);
    this.wagons = wagons + lastMoreWagons;
    if (share > 0) this.makeVisits(lastAt, leavesMin, bonus, share);
    return profit - lastLoss;
  }

  private makeVisits(lastAt: number, leavesMin: number, bonus: number, share: number): void {
    this.blocks.forEach((block, at) => {
      const visit = this.chosen[at];
      if (!visit) return;
      this.bowl.gain(block, visit.period, leavesMin, bonus, share);
      const end = visit.period + (at === lastAt ? this.lastVisitPeriods : this.visitPeriods);
      for (let period = visit.period; period < end; period++) this.rents.excess[period] += share;
    });
  }
}
