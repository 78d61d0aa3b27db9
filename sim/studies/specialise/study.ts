import { solveExactly } from './exact.js';
import { geneticAssignment } from './genetic.js';
import { MOTHBALLED, objectiveOf, unassignedAs, type Assignment, type Problem } from './problem.js';

export const USUAL_GENERATIONS = 500;

/** What each method scores under the published objective. */
export interface Comparison {
  readonly given?: { readonly objective: number };
  readonly genetic: { readonly objective: number; readonly generations: number };
  readonly exact: { readonly objective: number; readonly lowerBound: number; readonly proven: boolean };
}

/** Blocks stay where they are now wherever tracks of one capacity allow it, which the objective does not notice. */
function nearestTo(given: Assignment, { tracks }: Problem, assignment: Assignment): Assignment {
  const result = [...assignment];
  const isAlike = (one: number, other: number): boolean =>
    tracks[one].capacityWagons === tracks[other].capacityWagons;
  given.forEach((wanted, track) => {
    if (result[track] === wanted) return;
    const from = result.findIndex(
      (block, other) => block === wanted && block !== given[other] && isAlike(track, other),
    );
    if (from >= 0) [result[track], result[from]] = [wanted, result[track]];
  });
  return result;
}

/** The best assignment under the published objective, in which tracks left over are mothballed. */
export function specialiseByFormula(
  problem: Problem,
  options: { given?: Assignment; seed: number; generations?: number },
): { assignment: Assignment; comparison: Comparison } {
  const { given = [], seed, generations = USUAL_GENERATIONS } = options;
  const genetic = geneticAssignment(problem, { seed, generations });
  const { assignment, ...proof } = solveExactly(problem, genetic);
  return {
    assignment: unassignedAs(MOTHBALLED, nearestTo(given, problem, assignment)),
    comparison: {
      given: given.some((block) => block >= 0) ? { objective: objectiveOf(problem, given) } : undefined,
      genetic: { objective: objectiveOf(problem, genetic), generations },
      exact: { objective: objectiveOf(problem, assignment), ...proof },
    },
  };
}
