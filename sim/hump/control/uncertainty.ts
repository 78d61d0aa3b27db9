import jStat from 'jstat';
import type { Random } from '../../kernel/random.js';

/** What robust advice allows for beside the spread of resistances and the radar's error. Both are standard deviations. */
export interface Uncertainty {
  /** Of each component of the wind that a cut meets, about the anemometer's mean. */
  readonly windMps: number;
  /** Of the time for which a retarder is held. */
  readonly timingS: number;
}

/** Robust advice counts this many metres of gaps as being as bad as one incident. */
export const GAP_PER_INCIDENT_M = 300;

/** One quantile from each of `count` equal strata, in random order. Few such samples cover a distribution well. */
export function strata(count: number, random: Random): number[] {
  return Array.from({ length: count }, (_, at) => ({ quantile: (at + 0.5) / count, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ quantile }) => quantile);
}

export function normalStrata(count: number, random: Random): number[] {
  return strata(count, random).map((quantile) => jStat.normal.inv(quantile, 0, 1));
}

/** Sampled costs are uneven, so a search stops only when the cost is this many incidents above the best so far. */
const BUMP = 1.5;

/** Searches both ways from the index `from` in a list of `length`, and gives the index of the least cost found. */
export function lowestFrom(from: number, length: number, costAt: (place: number) => number): number {
  let [best, bestCost] = [from, costAt(from)];
  for (const way of [1, -1]) {
    for (let place = from + way; place >= 0 && place < length; place += way) {
      const cost = costAt(place);
      if (cost > bestCost + BUMP) break;
      if (cost < bestCost) [best, bestCost] = [place, cost];
    }
  }
  return best;
}
