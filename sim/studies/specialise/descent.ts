import { isDispensable, SPARE, type Assignment } from './problem.js';

/** Every assignment in which two tracks have exchanged their blocks. */
export function* swaps(assignment: Assignment): Generator<Assignment> {
  for (const [one, block] of assignment.entries()) {
    for (let other = 0; other < one; other++) {
      if (assignment[other] !== block) yield assignment.with(one, assignment[other]).with(other, block);
    }
  }
}

/** The swaps, and every assignment in which a track that can be spared has gone to another block or to none. */
export function* swapsAndMoves(assignment: Assignment): Generator<Assignment> {
  yield* swaps(assignment);
  for (const track of assignment.keys()) {
    if (!isDispensable(assignment, track)) continue;
    for (const block of new Set([SPARE, ...assignment])) yield assignment.with(track, block);
  }
}

/** Goes to the best neighbour for as long as that lowers the score. */
export function descend(
  start: Assignment,
  neighbours: (assignment: Assignment) => Iterable<Assignment>,
  score: (assignment: Assignment) => number,
): Assignment {
  let best = start;
  let least = score(start);
  for (let from; from !== best;) {
    from = best;
    for (const neighbour of neighbours(from)) {
      const value = score(neighbour);
      if (value < least) [best, least] = [neighbour, value];
    }
  }
  return best;
}
