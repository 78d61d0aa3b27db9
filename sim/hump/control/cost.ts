import { laneFor, outcomeOf, type Outcome, type Problem } from './problem.js';
import { spareS } from './separation.js';

/** Cost is incidents times this, plus whole metres of gaps. No train's gaps come near it, so they only break ties. */
export const INCIDENT_COST = 1e7;

export function costOf({ incidents, gapM }: Outcome, leastSpareS = Infinity): number {
  return INCIDENT_COST * (incidents + Number(leastSpareS < 0)) + Math.round(gapM);
}

/**
 * Two cuts in a row may be unable to take their cheapest options together, because one would catch the other.
 * For each cut, this is the least that such clashes add from there to the end of the train. It tightens the
 * search's bound, which would otherwise find the same clash again under every earlier choice.
 */
export function clashCosts(problem: Problem): number[] {
  const costs = Array.from({ length: problem.stages.length + 2 }, () => 0);
  for (let at = problem.stages.length - 2; at >= 0; at--)
    costs[at] = Math.max(costs[at + 1], costs[at + 2] + clashCost(problem, at));
  return costs;
}

/** What a clash with the next cut adds. Zero if either follows another on its track, since its cost is then unknown. */
function clashCost({ job, stages, options }: Problem, index: number): number {
  const pair = [stages[index], stages[index + 1]];
  const leader = pair[1].leaders.find((each) => each.index === index);
  if (!leader || pair.some(({ follows }) => follows !== undefined)) return 0;
  const [ahead, behind] = pair.map((stage) =>
    options[stage.cut.index]
      .map((option) => ({
        roll: option.roll,
        cost: costOf(outcomeOf(job, stage, option, laneFor(stage, []))),
      }))
      .sort((a, b) => a.cost - b.cost),
  );
  const alone = ahead[0].cost + behind[0].cost;
  let least = alone + INCIDENT_COST;
  for (const first of ahead) {
    for (const second of behind) {
      if (first.cost + second.cost >= least) break;
      if (first.roll && second.roll && spareS(job, leader, first.roll, second.roll) >= 0)
        least = first.cost + second.cost;
    }
  }
  return least - alone;
}
