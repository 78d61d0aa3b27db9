/** Blocks that a train must take, and must leave, as bits by their places in its combination. */
export interface Choice {
  readonly taking: number;
  readonly leaving: number;
}

/** A train that could be built. */
export interface Candidate {
  /** The most that it earns with `bonus` for each wagon. With a `share`, it is built so many times. */
  load(choice: Choice, bonus: number, share: number): number;
  /** Of the last load: its size, and the bits of the blocks that it pays an engine for. */
  readonly wagons: number;
  readonly blockBits: number;
}

interface Load {
  readonly bonus: number;
  readonly profit: number;
  /** Wagons over the least size. */
  readonly spare: number;
  readonly blockBits: number;
}

interface Ceiling {
  readonly choice: Choice;
  readonly lowest: Load;
  /** The nearest loads that were too short, and long enough. */
  readonly short: Load | undefined;
  readonly long: Load | undefined;
}

const FREE: Choice = { taking: 0, leaving: 0 };
const MOST_TRIES = 12;
const FIRST_STRIDE_MIN = 8;
const CLOSE_ENOUGH = 0.5;
const LONGEST_REST = 30;

/**
 * A train gets a bonus for each wagon, and pays it back for the least size. A train that is long enough loses
 * nothing by that, so every bonus gives a ceiling on its profit. This looks for the lowest ceiling.
 */
export class LeastSize {
  /** By key: the last bonus, which is seldom far out, and the round until which it is passed over. */
  private readonly bonuses: Float64Array;
  private readonly restsUntil: Int32Array;
  private round = 0;
  private drift = 1;

  constructor(
    private readonly candidate: Candidate,
    keys: number,
    private readonly leastWagons: number,
  ) {
    this.bonuses = new Float64Array(keys);
    this.restsUntil = new Int32Array(keys);
  }

  /** Begins a round. Unless it is `exact`, a train that fell short rests for as long as `drift` a round would take. */
  open(drift: number, exact: boolean): void {
    this.round++;
    this.drift = drift;
    if (exact) this.restsUntil.fill(0);
  }

  /** No less than the candidate can earn, unless it rests. */
  ceiling(key: number, toBeat: number): number {
    if (this.restsUntil[key] > this.round) return -Infinity;
    const blend = this.lower(FREE, this.bonuses[key], toBeat);
    const { profit } = this.split(blend, toBeat).lowest;
    this.bonuses[key] = blend.lowest.bonus;
    this.restsUntil[key] = this.round + Math.min(LONGEST_REST, Math.max(0, toBeat - profit) / this.drift);
    return profit;
  }

  /** Builds the blend of a short and a long load that has the least size. */
  build(key: number, times: number): void {
    const { choice, short, long } = this.split(this.lower(FREE, this.bonuses[key], -Infinity), -Infinity);
    const shortShare = short && long ? long.spare / (long.spare - short.spare) : 1;
    if (short) this.candidate.load(choice, short.bonus, times * shortShare);
    if (long) this.candidate.load(choice, long.bonus, times * (short ? 1 - shortShare : 1));
  }

  /** A blend of loads from different blocks is no real train, so try with and without a block that they differ in. */
  private split(blend: Ceiling, toBeat: number): Ceiling {
    const { choice, lowest, short, long } = blend;
    const differing = short && long && long.spare > 0 ? short.blockBits ^ long.blockBits : 0;
    if (lowest.profit <= toBeat || differing === 0) return blend;
    const bit = differing & -differing;
    const [taking, leaving] = [choice.taking | bit, choice.leaving | bit];
    const first = this.split(this.lower({ taking, leaving: choice.leaving }, lowest.bonus, toBeat), toBeat);
    const higher = Math.max(toBeat, first.lowest.profit);
    const second = this.split(this.lower({ taking: choice.taking, leaving }, lowest.bonus, higher), higher);
    return second.lowest.profit > first.lowest.profit ? second : first;
  }

  /** Stops early at a ceiling that is no more than `toBeat`. */
  private lower(choice: Choice, firstBonus: number, toBeat: number): Ceiling {
    const { candidate, leastWagons } = this;
    let lowest: Load | undefined, short: Load | undefined, long: Load | undefined;
    let bonus = firstBonus;
    let hopedFor = -Infinity;
    for (let tries = 1; ; tries++) {
      const profit = candidate.load(choice, bonus, 0) - bonus * leastWagons;
      const load = { bonus, profit, spare: candidate.wagons - leastWagons, blockBits: candidate.blockBits };
      if (!lowest || profit < lowest.profit) lowest = load;
      if (load.spare < 0) short = load;
      else long = load;
      const isLowest =
        load.spare === 0 || (load.spare > 0 && bonus === 0) || profit <= hopedFor + CLOSE_ENOUGH;
      if (isLowest || profit <= toBeat || tries === MOST_TRIES) return { choice, lowest, short, long };
      if (short && long) {
        // The ceiling is convex in the bonus, so try where its tangents on the two sides meet.
        const rise = long.profit - short.profit - long.spare * (long.bonus - short.bonus);
        bonus = Math.max(0, short.bonus + rise / (short.spare - long.spare));
        hopedFor = short.profit + short.spare * (bonus - short.bonus);
      } else bonus = Math.max(0, bonus + (short ? FIRST_STRIDE_MIN : -FIRST_STRIDE_MIN) * (1 << (tries - 1)));
    }
  }
}
