import { HOUR_S } from '../../model/base/time.js';
import { neutralGenome } from '../dispatch/genome/variation.js';
import { periodStartS } from '../dispatch/rules/policy.js';
import { randomStream } from '../kernel/random.js';
import { Archive } from './base/archive.js';
import { compareScores, weightedSum } from './base/evaluation.js';
import type { PlanningProblem } from './base/problem.js';
import type { Refinement } from './refiner.js';
import type { Budget } from './search.js';
import type { RunTasks } from './tasks.js';

export interface LocalSearch {
  readonly problem: PlanningProblem;
  readonly archive: Archive;
  readonly runTasks: RunTasks;
  readonly budget: Budget;
  /** The share of the budget that is used up. */
  readonly spent: () => number;
}

/** One step of local search, about as much work as a generation. It leaves what it finds in the archive. */
export type Round = () => Promise<void>;

const POLISH = {
  windowS: 3 * HOUR_S,
  tries: 24,
  tasks: 4,
  roundMs: 500,
  anyPlanShare: 0.1,
};
const ROLL = { windowS: 4 * HOUR_S, tries: 30, tasks: 2, rounds: 32 };
const LOOK_AHEAD_HOURS = { least: 3, most: 12 };

/** Under a time limit each worker gets a task. Under a count of generations the result must not depend on the workers. */
function taskCount(budget: Budget, least: number): number {
  return 'workers' in budget ? Math.max(least, budget.workers) : least;
}

/** Weights that put `costShare` of the emphasis on cost, with the traditional plan's figures as the units. */
export function weightsFor({ traditional }: Archive, costShare: number): number[] {
  const { objectives } = traditional.fitness;
  return objectives.length === 1
    ? [1]
    : [costShare / (objectives[0] || 1), (1 - costShare) / (objectives[1] || 1)];
}

/** Improves one window of several plans of the front, each towards its own balance of cost and exposure. */
export function polishing({ problem, archive, runTasks, budget, spent }: LocalSearch): Round {
  const { horizonS } = problem.model;
  const random = randomStream(problem.setting.seed, 'polishing');
  const request = (): Refinement => {
    const weights = weightsFor(archive, random() < 0.6 ? 0.3 + 0.4 * random() : random());
    const front = archive.bred;
    const sums = front.map(({ fitness }) => weightedSum(fitness.objectives, weights));
    // Now and then any plan is taken, since no weighted sum picks one from a concave part of the front.
    const place =
      random() < POLISH.anyPlanShare ? Math.floor(random() * sums.length) : sums.indexOf(Math.min(...sums));
    const { genome = neutralGenome(problem.layout) } = front[place];
    const drawnS = problem.fromS - POLISH.windowS / 2 + random() * (horizonS - problem.fromS);
    const fromS = periodStartS(Math.max(problem.fromS, drawnS));
    return {
      genome,
      weights,
      fromS,
      toS: Math.min(horizonS, fromS + POLISH.windowS),
      untilS: horizonS,
      tries: POLISH.tries,
      key: String(random()),
    };
  };
  const polish = async (count: number): Promise<void> => {
    const tasks = Array.from({ length: count }, () => ({ refine: request() }));
    for (const { refined } of await runTasks(tasks)) {
      archive.evaluations += refined?.evaluations ?? 0;
      archive.add(refined?.front ?? []);
    }
  };
  if ('generations' in budget) return () => polish(POLISH.tasks);
  // Under a time limit the order of answers may vary, so no worker need wait for another.
  const lane = async (untilMs: number): Promise<void> => {
    do await polish(1);
    while (performance.now() < untilMs && spent() < 1);
  };
  return async () => {
    const untilMs = performance.now() + POLISH.roundMs;
    await Promise.all(Array.from({ length: budget.workers }, () => lane(untilMs)));
  };
}

/** A decision has had most of its effect when the wagons then on the sorting tracks have been pulled. */
function lookAheadFor({ chargedDay }: PlanningProblem): number {
  const { sorting, departure } = chargedDay.pricing.clearing;
  const { least, most } = LOOK_AHEAD_HOURS;
  return Math.round(HOUR_S * Math.min(most, Math.max(least, sorting - departure)));
}

/** Moves a window over the horizon in step with the budget, and improves the compromise plan inside it. */
export function rollingHorizon({ problem, archive, runTasks, budget, spent }: LocalSearch): Round {
  const { horizonS } = problem.model;
  const weights = weightsFor(archive, 0.5);
  const spentBefore = spent();
  let genome =
    new Archive(archive.traditional, archive.bred).compromise().genome ?? neutralGenome(problem.layout);
  const lookAheadS = lookAheadFor(problem);
  let count = 0;
  return async () => {
    const roundSpent = spent();
    for (let round = 0; round < ROLL.rounds; round++) {
      const now = 'generations' in budget ? roundSpent + round / ROLL.rounds / budget.generations : spent();
      if (now >= 1) break;
      const fromS = periodStartS(
        problem.fromS + ((now - spentBefore) / (1 - spentBefore)) * (horizonS - problem.fromS),
      );
      const toS = Math.min(horizonS, fromS + ROLL.windowS);
      const window = {
        genome,
        weights,
        fromS,
        toS,
        untilS: Math.min(horizonS, toS + lookAheadS),
        tries: ROLL.tries,
      };
      const tasks = Array.from({ length: taskCount(budget, ROLL.tasks) }, () => ({
        refine: { ...window, key: String(count++) },
      }));
      const answers = (await runTasks(tasks)).flatMap(({ refined }) => refined ?? []);
      for (const { evaluations } of answers) archive.evaluations += evaluations;
      genome = answers.sort((a, b) => compareScores(a.score, b.score))[0].genome;
    }
    const [{ evaluation }] = await runTasks([{ evaluate: genome }]);
    if (evaluation) archive.add([{ genome, fitness: evaluation }]);
  };
}
