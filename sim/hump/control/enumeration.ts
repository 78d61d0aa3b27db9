import { clashCosts, costOf } from './cost.js';
import { laneFor, leastSpareS, outcomeOf, type Outcome, type Problem } from './problem.js';

export interface Solution {
  readonly cost: number;
  readonly outcomes: readonly Outcome[];
}

/** More time to spare at a switch than this is worth nothing. */
const AMPLE_S = 3;
const EASY_ENTRY_SHARE = 0.9;

/**
 * Decides which of several options of equal cost is tried first. The least strained couples with half the
 * allowed energy, keeps well behind the cuts ahead and below the entry limits, and soon clears the switches.
 */
function strainOf({ couplingShare, option: { roll } }: Outcome, spareS: number): number {
  if (!roll) return 0;
  const descentS = roll.path.timeAt(roll.prediction.route.clearM) - roll.path.timesS[0];
  const tightness =
    Math.max(0, 1 - spareS / AMPLE_S) + 10 * Math.max(0, roll.prediction.entryShare - EASY_ENTRY_SHARE);
  return Math.abs(couplingShare ** 2 - 0.5) + tightness + Math.min(9, descentS / 50);
}

/**
 * Directed enumeration. It fixes the cuts one by one, discards options that can no longer beat the best
 * solution, and branches on the most promising. Once it has a solution it gives up after `effort` evaluations.
 */
export function enumerate(
  problem: Problem,
  effort = Infinity,
  incumbent: Solution = { cost: Infinity, outcomes: [] },
): { best: Solution; isOptimal: boolean } {
  const { job, stages, options } = problem;
  const clashes = clashCosts(problem);
  let best = incumbent;
  let isOptimal = true;
  const fixed: Outcome[] = [];
  // A cut's outcomes are known once the cut before it on its track is fixed. Its floor is the cheapest of them.
  const outcomes: Outcome[][] = [];
  const floors = stages.map(() => 0);
  const assess = (index: number): void => {
    const lane = laneFor(stages[index], fixed);
    outcomes[index] = options[index].map((option) => outcomeOf(job, stages[index], option, lane));
    floors[index] = outcomes[index].reduce((least, outcome) => Math.min(least, costOf(outcome)), Infinity);
    effort -= options[index].length;
  };
  const floorFrom = (index: number): number =>
    floors.slice(index).reduce((sum, floor) => sum + floor, clashes[index]);

  const visit = (index: number, costSoFar: number): void => {
    if (costSoFar + floorFrom(index) >= best.cost) return;
    if (index === stages.length) return void (best = { cost: costSoFar, outcomes: fixed.slice() });
    const follower = stages.findIndex(({ follows }) => follows === index);
    const othersCost = costSoFar + floorFrom(index + 1);
    const branches = outcomes[index]
      .filter((outcome) => othersCost + costOf(outcome) < best.cost)
      .map((outcome) => {
        const spareS = leastSpareS(job, stages[index], outcome.option, (at) => fixed[at].option);
        return { outcome, cost: costOf(outcome, spareS), strain: strainOf(outcome, spareS) };
      })
      .sort((a, b) => a.cost - b.cost || a.strain - b.strain);
    effort -= branches.length;
    for (const { outcome, cost } of branches) {
      if (othersCost + cost >= best.cost) break;
      if (effort < 0 && best.cost < Infinity) {
        isOptimal = false;
        break;
      }
      fixed[index] = outcome;
      if (follower >= 0) assess(follower);
      visit(index + 1, costSoFar + cost);
    }
    if (follower >= 0) floors[follower] = 0;
  };

  stages.forEach(({ follows }, index) => follows === undefined && assess(index));
  visit(0, 0);
  return { best, isOptimal };
}
