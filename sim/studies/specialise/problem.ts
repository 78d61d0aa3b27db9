import { t } from '../../../model/base/language/language.js';
import { DataError, type DataPath } from '../../../model/base/problems.js';

export interface Problem {
  readonly tracks: readonly { readonly id: string; readonly capacityWagons: number }[];
  readonly blocks: readonly { readonly id: string; readonly wagonsPerDay: number }[];
}

/** For each track the index of its block, or else `SPARE` or `MOTHBALLED`. */
export type Assignment = readonly number[];

/** In use, and open to any block. */
export const SPARE = -1;
export const MOTHBALLED = -2;

/** The published number of times that a track fills in a day. */
export const TURNOVER = 1.5;

/** Far above any real track. The exact search has a table entry for each wagon of capacity. */
const MOST_WAGONS = 10_000;

export function mismatch(capacityWagons: number, wagonsPerDay: number): number {
  return (TURNOVER * capacityWagons - wagonsPerDay) ** 2;
}

/** What the tracks of each block hold together. */
export function capacities({ tracks, blocks }: Problem, assignment: Assignment): number[] {
  const wagons = blocks.map(() => 0);
  assignment.forEach((block, track) => {
    if (block >= 0) wagons[block] += tracks[track].capacityWagons;
  });
  return wagons;
}

/** The published objective. */
export function objectiveOf(problem: Problem, assignment: Assignment): number {
  return capacities(problem, assignment).reduce(
    (sum, wagons, block) => sum + mismatch(wagons, problem.blocks[block].wagonsPerDay),
    0,
  );
}

/** Whether the track could go without leaving its block with none. */
export function isDispensable(assignment: Assignment, track: number): boolean {
  const block = assignment[track];
  return block < 0 || assignment.indexOf(block) !== assignment.lastIndexOf(block);
}

export function unassignedAs(state: number, assignment: Assignment): Assignment {
  return assignment.map((block) => (block < 0 ? state : block));
}

/** `path` leads to the tracks in the input. */
export function checkProblem({ tracks, blocks }: Problem, path: DataPath): void {
  const refuse = (message: string): never => {
    throw new DataError([{ path, message }]);
  };
  if (tracks.length < blocks.length) {
    refuse(
      t`there are fewer tracks to specialise (${tracks.length}) than blocks (${blocks.length}), and each block needs a track of its own; add tracks, or join light blocks into one`,
    );
  }
  const huge = tracks.find(({ capacityWagons }) => capacityWagons > MOST_WAGONS);
  if (huge) refuse(t`track ${huge.id} holds more than ${MOST_WAGONS} wagons; give its real capacity`);
}
