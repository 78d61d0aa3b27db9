import { workDay, type WorkedDay } from '../../day/work.js';
import type { Figures } from '../../meters/base/results.js';
import type { Fitness, Genome } from '../../search/individual.js';
import type { Violation } from '../../yard/state/violation.js';
import type { PlanningProblem } from './problem.js';

/** Plain data, so that it can cross between threads. */
export interface Evaluation extends Fitness {
  readonly figures: Figures;
}

/** A gridlock is worse than any number of other violations. */
const GRIDLOCK_WEIGHT = 1e6;
/** An excess of this many minutes, wagons, metres or tonnes adds half a violation, so less is always better. */
const TYPICAL_EXCESS = 120;

export function badness(violations: readonly Violation[]): number {
  return violations.reduce((sum, { rule, excess }) => {
    const amount = excess?.value ?? 0;
    return sum + (rule === 'gridlock' ? GRIDLOCK_WEIGHT : 1 + amount / (amount + TYPICAL_EXCESS));
  }, 0);
}

/** How badly rules are broken, and then one figure for all the rest. Less is better. */
export type Score = readonly [breach: number, value: number];

export function compareScores(a: Score, b: Score): number {
  return a[0] - b[0] || a[1] - b[1];
}

export function weightedSum(objectives: readonly number[], weights: readonly number[]): number {
  return objectives.reduce((sum, value, at) => sum + weights[at] * value, 0);
}

export function objectivesOf(
  { hasRisk }: PlanningProblem,
  { cost, riskExposure }: Pick<Figures, 'cost' | 'riskExposure'>,
): number[] {
  return hasRisk ? [cost, riskExposure] : [cost];
}

export function evaluationOf(problem: PlanningProblem, { figures, violations }: WorkedDay): Evaluation {
  return { figures, objectives: objectivesOf(problem, figures), violation: badness(violations) };
}

/** Scores a genome by working the day with it. Undefined stands for the traditional dispatcher. */
export function createEvaluator(problem: PlanningProblem): (genome: Genome | undefined) => Evaluation {
  return (genome) => evaluationOf(problem, workDay(problem.day, problem.dispatcher(genome)));
}
