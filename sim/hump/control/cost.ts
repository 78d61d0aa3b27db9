import type { HumpJob } from '../job.js';
import { laneFor, outcomeOf, type Option, type Outcome, type Stage } from './problem.js';
import { spareS } from './separation.js';

/** The deterministic problem: choose one of each cut's options. */
export interface Problem {
  readonly job: HumpJob;
  readonly stages: readonly Stage[];
  readonly options: readonly (readonly Option[])[];
}

/** Cost is incidents times this, plus whole metres of gaps. No train's gaps come near it, so they only break ties. */
export const INCIDENT_COST = 1e7;

export function costOf({ incidents, gapM }: Outcome, leastSpareS = Infinity): number {
  return INCIDENT_COST * (incidents + Number(leastSpareS < 0)) + Math.round(gapM);
}

/**
 * For each cut, the least that neighbours from there on must add to what each costs alone, because they are
 * in one another's way. Without it, a search would meet the same clash anew under every earlier choice.
 */
export function clashCosts(problem: Problem): number[] {
  const costs = Array.from({ length: problem.stages.length + 2 }, () => 0);
  for (let at = problem.stages.length - 2; at >= 0; at--)
    costs[at] = Math.max(costs[at + 1], costs[at + 2] + clashCost(problem, at));
  return costs;
}

/** What this cut and the next add by being in each other's way. Zero unless each is the first for its track, since a later one's cost is not known yet. */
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
