import type { Random } from '../../kernel/random.js';
import type { Allowance } from '../../search/allowance.js';
import { LOOK_AHEAD_S, type Backlog } from './backlog.js';
import { HumpTimes, PullTimes, type PlannedPull, type Sequence } from './timing.js';
import { Variation } from './variation.js';

/**
 * The loss that the search readily accepts at the far end of the view. Its unit is the wagon-time that the shortest
 * train spends in one pull. At the near end it accepts none, so each hour's work cools as it comes nearer.
 */
const HEAT = 1.4;

/** The share of the tries that move a train in the order of humping, and of the others that change one more pull. */
const SHARE = { humps: 0.15, further: 0.3 };

/** Simulated annealing of the order of humping, and of which tracks each pull visits and when. */
export class Annealer implements Sequence {
  humps: readonly number[];
  pulls: readonly PlannedPull[] = [];
  /** When each of the pulls starts. */
  readonly startsS: number[] = [];
  private cost = 0;
  private humpTimes: HumpTimes;
  private spareTimes: HumpTimes;
  private readonly pullTimes: PullTimes;
  private readonly variation: Variation;
  private readonly heat: number;

  constructor(
    private readonly backlog: Backlog,
    start: Sequence,
    private readonly random: Random,
  ) {
    this.humpTimes = new HumpTimes(backlog);
    this.spareTimes = new HumpTimes(backlog);
    this.pullTimes = new PullTimes(backlog);
    this.variation = new Variation(backlog, random);
    this.heat = HEAT * backlog.services[0].minWagons * backlog.yard.durations.pullS(1, 0);
    // The order of arrival is always possible.
    this.humps = this.humpTimes.follow(start.humps) ? start.humps : [...backlog.inbound.keys()];
    this.humpTimes.follow(this.humps);
    this.adopt(start.pulls, this.pullTimes.price(start.pulls, this.humpTimes));
  }

  improve(allowance: Allowance): void {
    while (allowance.takeTry()) {
      if (this.humps.length > 1 && this.random() < SHARE.humps) this.tryHumps();
      else this.tryPulls();
    }
  }

  private tryHumps(): void {
    const { humps, pulls, humpTimes, spareTimes } = this;
    const from = Math.floor(this.random() * humps.length);
    const to = this.variation.near(from, humps);
    const order = humps.slice();
    order.splice(to, 0, ...order.splice(from, 1));
    if (from === to || !spareTimes.follow(order)) return;
    const cost = this.pullTimes.price(pulls, spareTimes);
    if (!this.accepts(cost, humpTimes.downS[1 + Math.min(from, to)])) return;
    this.humps = order;
    this.humpTimes = spareTimes;
    this.spareTimes = humpTimes;
    this.adopt(pulls, cost);
  }

  private tryPulls(): void {
    const { pulls, variation, random } = this;
    const at = Math.floor(random() * (pulls.length + 1));
    const changed = pulls.slice();
    variation.vary(changed, at);
    while (random() < SHARE.further)
      variation.vary(changed, Math.max(Math.min(at, changed.length), variation.near(at, changed)));
    const cost = this.pullTimes.price(changed, this.humpTimes);
    if (this.accepts(cost, at < pulls.length ? this.startsS[at] : this.backlog.endS))
      this.adopt(changed, cost);
  }

  /** For a change that first tells at this time. */
  private accepts(cost: number, atS: number): boolean {
    if (cost <= this.cost) return true;
    const ahead = Math.min(1, (atS - this.backlog.yard.nowS) / LOOK_AHEAD_S);
    return cost - this.cost < -this.heat * Math.sqrt(ahead) * Math.log(this.random());
  }

  /** Keeps those of the pulls last priced that could be made. Each then waits for the wagons that it got, so that a change before it leaves it as it is. */
  private adopt(pulls: readonly PlannedPull[], cost: number): void {
    const { wagons, startsS, after } = this.pullTimes;
    const made: PlannedPull[] = [];
    for (let at = 0; at < pulls.length; at++) {
      if (wagons[at] === 0) continue;
      const pull = pulls[at];
      this.startsS[made.length] = startsS[at];
      made.push(
        pull.after === after[at] ? pull : { service: pull.service, lots: pull.lots, after: after[at] },
      );
    }
    this.pulls = made;
    this.cost = cost;
  }
}
