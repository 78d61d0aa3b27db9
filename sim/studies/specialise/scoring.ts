import { mean, sum } from 'simple-statistics';
import { compile } from '../../../model/scenario/compile/compile.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { clearingHours } from '../../day/clearing.js';
import { workDay, type Day } from '../../day/work.js';
import { byKey } from '../../kernel/by-key.js';
import { generateScenario } from '../../traffic/generate.js';
import type { Assignment, Problem } from './problem.js';
import { respecialised } from './respecialise.js';
import { SortingMeter } from './sorting-meter.js';

/** All are per day, except `meanPartingM`. The score is the cost, and the charges for the rest. */
const FIGURES = [
  'score',
  'cost',
  'wagonsRehumped',
  'wagonsOverflowed',
  'wagonsOnBorrowedTracks',
  'meanPartingM',
  'violations',
] as const;
export type TwinFigures = Readonly<Record<(typeof FIGURES)[number], number>>;

export interface Outcome extends TwinFigures {
  readonly gridlocked: boolean;
  readonly wagonsByTrack: ReadonlyMap<string, number>;
}

export const DAYS_A_RUN = 5;

/** Assumed, in wagon-hours, for trouble that the cost does not show. */
const CHARGES = { rehumped: 1, overflowed: 1, borrowed: 0.25, partingM: 0.01, violation: 24 };

function work(base: Day, problem: Problem, assignment: Assignment): Outcome {
  const model = compile(respecialised(base.model, problem, assignment));
  const sorting = new SortingMeter(model);
  // What is left at the end has one price for all assignments.
  const { figures, violations } = workDay({ ...base, model }, 'traditional', sorting);
  const { cost, wagonsRehumped } = figures;
  const { wagonsOverflowed, wagonsOnBorrowedTracks, partings, partingM, wagonsByTrack } = sorting.read();
  const wagonHours =
    CHARGES.rehumped * wagonsRehumped +
    CHARGES.overflowed * wagonsOverflowed +
    CHARGES.borrowed * wagonsOnBorrowedTracks +
    CHARGES.partingM * partingM +
    CHARGES.violation * violations.length;
  return {
    score: (cost + wagonHours * model.scenario.costs.wagonHour) / DAYS_A_RUN,
    cost: cost / DAYS_A_RUN,
    wagonsRehumped: wagonsRehumped / DAYS_A_RUN,
    wagonsOverflowed: wagonsOverflowed / DAYS_A_RUN,
    wagonsOnBorrowedTracks: wagonsOnBorrowedTracks / DAYS_A_RUN,
    meanPartingM: partingM / Math.max(1, partings),
    violations: violations.length / DAYS_A_RUN,
    gridlocked: violations.some(({ rule }) => rule === 'gridlock'),
    wagonsByTrack,
  };
}

/** Works the yard under an assignment, and gives one outcome for each run. */
export type Scoring = (assignment: Assignment) => readonly Outcome[];

/** Every assignment meets the same days. Runs start empty, since a warm start would favour the present one. */
export function scoringOn({ scenario }: YardModel, problem: Problem, seeds: readonly number[]): Scoring {
  const cold = { ...scenario, traffic: scenario.traffic && { ...scenario.traffic, warmStartDays: 0 } };
  const bases = seeds.map((seed): Day => {
    const model = compile(generateScenario(cold, { days: DAYS_A_RUN, seed }));
    // The score takes no account of exposure.
    return { model, pricing: { clearing: clearingHours(model) } };
  });
  const known = new Map<string, Outcome[]>();
  return (assignment) => {
    const outcomes = known.get(assignment.join()) ?? bases.map((base) => work(base, problem, assignment));
    known.set(assignment.join(), outcomes);
    return outcomes;
  };
}

export function meanFigures(outcomes: readonly Outcome[]): TwinFigures {
  return byKey(FIGURES, (key) => mean(outcomes.map((outcome) => outcome[key])));
}

/** No more broken rules, and no more gridlocks. */
export function isAsSound(outcomes: readonly Outcome[], reference: readonly Outcome[]): boolean {
  const violations = (runs: readonly Outcome[]): number =>
    Math.round(DAYS_A_RUN * sum(runs.map((run) => run.violations)));
  const gridlocks = (runs: readonly Outcome[]): number => runs.filter((run) => run.gridlocked).length;
  return violations(outcomes) <= violations(reference) && gridlocks(outcomes) <= gridlocks(reference);
}
