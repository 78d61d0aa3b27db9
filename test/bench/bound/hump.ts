import { Prices } from './prices.js';
import { earliestSortedMin, humpingMin, type Inbound, type Problem } from './problem.js';
import { Sequence } from './sequence.js';
import { ByWait, KNOT_PERIODS, knotAfter } from './waits.js';

/** The hump has a finer clock than the engines, as a loss in rounding adds up along its queue. */
const TICKS_A_PERIOD = 20;
const SPARE_MIN = 240;

/** A train that counts. Its wait for the hump is priced for `periods` from `firstPeriod`, and is free after that. */
export interface Queued {
  readonly train: Inbound;
  readonly firstPeriod: number;
  readonly periods: number;
  /** What its wagons charge the hump. */
  readonly charges: ByWait;
  /** How often the hump has chosen each wait. The last knot also stands for never. */
  readonly chosen: ByWait;
}

/** Waits are priced until the hump has caught up, and a little longer. Any other choice would be valid too. */
function queueOf(problem: Problem, periodMin: number): Queued[] {
  const trains = problem.trains.filter(({ counts }) => counts).sort((a, b) => a.arrivalMin - b.arrivalMin);
  let spell = { endMin: -Infinity };
  const spells = trains.map((train) => {
    const queuedMin = spell.endMin + problem.humpIntervalMin + humpingMin(problem, train);
    if (queuedMin > earliestSortedMin(problem, train)) spell.endMin = queuedMin;
    else spell = { endMin: earliestSortedMin(problem, train) };
    return spell;
  });
  return trains.map((train, at) => {
    const sortedMin = earliestSortedMin(problem, train);
    const last = knotAfter(Math.floor((spells[at].endMin - sortedMin + SPARE_MIN) / periodMin));
    const firstPeriod = Math.floor(sortedMin / periodMin);
    return {
      train,
      firstPeriod,
      periods: KNOT_PERIODS[last],
      charges: new ByWait(last),
      chosen: new ByWait(last),
    };
  });
}

/** Humps one train at a time, in any order. It may hump a train twice or never, and prices make it do so once. */
export class Hump {
  readonly queue: readonly Queued[];
  /** What the hump earns for each wagon of a train, in minutes. */
  readonly fees: Prices;
  private readonly waitingByPeriod: number[][] = [];
  private readonly firstTicks: number[];
  private readonly busyTicks: number[];
  private readonly sequence: Sequence;

  constructor(problem: Problem, periodMin: number) {
    const ticks = (minutes: number): number => Math.floor((minutes / periodMin) * TICKS_A_PERIOD);
    this.queue = queueOf(problem, periodMin);
    this.fees = new Prices(this.queue.length);
    this.firstTicks = this.queue.map(({ train }) => ticks(earliestSortedMin(problem, train)));
    this.busyTicks = this.queue.map(({ train }) =>
      ticks(humpingMin(problem, train) + problem.humpIntervalMin),
    );
    if (this.busyTicks.includes(0)) throw new Error('The bound needs a hump that takes time.');
    this.queue.forEach(({ firstPeriod, periods }, at) => {
      while (this.waitingByPeriod.length < firstPeriod + periods) this.waitingByPeriod.push([]);
      for (let waited = 0; waited < periods; waited++) this.waitingByPeriod[firstPeriod + waited].push(at);
    });
    this.sequence = new Sequence(this.waitingByPeriod.length * TICKS_A_PERIOD);
  }

  /** No order of humping is charged less than this, in wagon-minutes. */
  leastCharge(): number {
    const { queue, fees, sequence, firstTicks, busyTicks } = this;
    this.waitingByPeriod.forEach((waiting, period) => {
      const profits = waiting.map((at) => {
        const { train, charges, firstPeriod } = queue[at];
        return fees.values[at] * train.blocks.length - charges.at(period - firstPeriod);
      });
      for (let tick = period * TICKS_A_PERIOD; tick < (period + 1) * TICKS_A_PERIOD; tick++) {
        sequence.advanceTo(tick + 1);
        for (let place = 0; place < waiting.length; place++) {
          const at = waiting[place];
          if (profits[place] > 0 && tick >= firstTicks[at])
            sequence.offer(at, Math.max(0, tick + 1 - busyTicks[at]), profits[place]);
        }
      }
    });
    for (const { chosen } of queue) chosen.atKnots.fill(0);
    let charge = -sequence.settle((at, _, end) => {
      queue[at].chosen.add(Math.floor((end - 1) / TICKS_A_PERIOD) - queue[at].firstPeriod, 1);
    });
    queue.forEach(({ train, charges, chosen, periods }, at) => {
      const fee = fees.values[at] * train.blocks.length;
      if (fee > charges.at(periods)) chosen.add(periods, 1);
      charge += Math.min(fee, charges.at(periods));
      // A train early in a long queue delays many others, so its fee has further to go.
      const pace = Math.sqrt(periods / KNOT_PERIODS[KNOT_PERIODS.length - 1]);
      fees.excess[at] = pace * (1 - chosen.atKnots.reduce((sum, times) => sum + times));
    });
    return charge;
  }
}
