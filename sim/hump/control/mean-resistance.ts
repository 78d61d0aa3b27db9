import { costOf, INCIDENT_COST } from './cost.js';
import { enumerate, type Solution } from './enumeration.js';
import { laddersOf, type Ladder } from './ladder.js';
import { leastSpareS, stagesOf, type Option, type Problem, type Stage } from './problem.js';
import type { Sheet, Task } from './sheet.js';

/** How long a search may go on. In evaluations, not seconds, so that the answer is the same on every machine. */
const EFFORT = { train: 20_000, pair: 6_000 };

export interface MeanAdvice {
  readonly sheet: Sheet;
  /** As predicted for mean resistances and the mean wind. */
  readonly incidents: number;
  readonly gapsM: number;
  /** The search proved that the ladders hold nothing better. */
  readonly isOptimal: boolean;
  readonly stages: readonly Stage[];
  readonly ladders: readonly Ladder[];
  readonly chosen: readonly Option[];
}

/** The published method: the fewest incidents, and then the shortest gaps, if every cut rolls as its mean does. */
export function meanResistanceAdvice(task: Task): MeanAdvice {
  const stages = stagesOf(task.job);
  const ladders = laddersOf(task, stages);
  const problem = { job: task.job, stages, options: ladders.map((ladder) => ladder.flat()) };
  const { best, isOptimal } = enumerate(problem, EFFORT.train);
  const { cost, outcomes } = isOptimal ? best : mended(problem, best);
  const chosen = outcomes.map(({ option }) => option);
  return {
    sheet: chosen.map(({ settings }) => settings),
    incidents: Math.floor(cost / INCIDENT_COST),
    gapsM: cost % INCIDENT_COST,
    isOptimal,
    stages,
    ladders,
    chosen,
  };
}

/**
 * A search that ran out of effort has varied only the last cuts. So each cut that still has a cost is searched
 * again, in a pair with each cut ahead of it, while all the others keep their options.
 */
function mended(problem: Problem, found: Solution): Solution {
  let best = found;
  problem.stages.forEach((stage, index) => {
    const outcome = best.outcomes[index];
    const spareS = leastSpareS(problem.job, stage, outcome.option, (at) => best.outcomes[at].option);
    if (costOf(outcome, spareS) === 0) return;
    for (const other of new Set([stage.follows, ...stage.leaders.map((leader) => leader.index)])) {
      if (other === undefined) continue;
      const options = problem.options.map((all, at) =>
        at === index || at === other ? all : [best.outcomes[at].option],
      );
      best = enumerate({ ...problem, options }, EFFORT.pair, best).best;
    }
  });
  return best;
}
