import { drawDay } from '../day/disturbed-day.js';
import { workDay } from '../day/work.js';
import { seedFor } from '../kernel/random.js';
import type { Figures } from '../meters/base/results.js';
import { PlanRecorder } from '../meters/plan-recorder.js';
import type { Fitness, Genome } from '../search/individual.js';
import type { Violation } from '../yard/state/violation.js';
import type { PlanningProblem } from './problem.js';

/** Plain data, so that it can cross between threads. `figures` are always those of the day as planned. */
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

/** Scores a genome by working the day with it. Undefined stands for the traditional dispatcher. */
export function createEvaluator(problem: PlanningProblem): (genome: Genome | undefined) => Evaluation {
  const { model, day: planned, setting } = problem;
  // A seed of their own keeps these days apart from those on which the plan will be validated.
  const seed = seedFor(setting.seed, 'days to plan for');
  const days = Array.from({ length: setting.robustDays ?? 0 }, (_, day) =>
    drawDay(planned, seed, day, 'norms'),
  );
  return (genome) => {
    const recorder = days.length > 0 ? [new PlanRecorder(model)] : [];
    const { figures, violations } = workDay(planned, problem.dispatcher(genome), ...recorder);
    const plan = recorder.at(0)?.read();
    const outcomes = plan ? days.map((day) => workDay(day, plan).figures) : [figures];
    const mean = (key: 'cost' | 'riskExposure'): number =>
      outcomes.reduce((sum, outcome) => sum + outcome[key], 0) / outcomes.length;
    const objectives = objectivesOf(problem, { cost: mean('cost'), riskExposure: mean('riskExposure') });
    return { figures, objectives, violation: badness(violations) };
  };
}
