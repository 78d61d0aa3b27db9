import { sum } from 'simple-statistics';
import { descend, swapsAndMoves } from './descent.js';
import { mismatch, objectiveOf, SPARE, type Assignment, type Problem } from './problem.js';
import { Relaxation } from './relaxation.js';

export interface Exact {
  readonly assignment: Assignment;
  /** No assignment scores less. It equals this one's objective where that is proven the least. */
  readonly lowerBound: number;
  readonly proven: boolean;
}

/** Blocks choose in turn, each going through the sizes of track. */
interface State {
  /** One character a size, whose code is the number of free tracks. Text makes a quick key. */
  readonly free: string;
  readonly freeCount: number;
  /** The capacity that the block whose turn it is has so far. */
  readonly held: number;
  /** Mismatch and rent so far. */
  readonly paid: number;
  readonly bound: number;
  readonly last?: Choice;
}

interface Choice {
  readonly block: number;
  readonly size: number;
  readonly count: number;
  readonly before?: Choice;
}

/** States over a whole pass. A narrow pass finds a good assignment, with which the next can drop more. */
const USUAL_BUDGETS = [20_000, 200_000, 1_000_000];
const ROUNDING = 1e-9;

function assignmentOf({ tracks }: Problem, { sizes }: Relaxation, last: Choice | undefined): Assignment {
  const assignment = tracks.map(() => SPARE);
  const free = sizes.map((size) => [...size.tracks]);
  for (let choice = last; choice; choice = choice.before) {
    for (const track of free[choice.size].splice(0, choice.count)) assignment[track] = choice.block;
  }
  return assignment;
}

/** Dynamic programming over states with a bound below `limit`. `dropped` is the least bound that had no room. */
function sweep(
  problem: Problem,
  relaxation: Relaxation,
  limit: number,
  width: number,
): { found?: Assignment; dropped: number } {
  const { blocks, tracks } = problem;
  const { sizes, rents, mostWagons } = relaxation;
  const waiting = [...blocks.keys()].sort((a, b) => blocks[b].wagonsPerDay - blocks[a].wagonsPerDay);
  const free = String.fromCharCode(...sizes.map((size) => size.tracks.length));
  let states: State[] = [{ free, freeCount: tracks.length, held: 0, paid: 0, bound: 0 }];
  let dropped = Infinity;
  for (let block = waiting.pop(); block !== undefined; block = waiting.pop()) {
    const rest = sum(waiting.map((other) => relaxation.bestChoice(other).pays)) - relaxation.totalRent();
    for (const [size, { wagons }] of sizes.entries()) {
      const isDone = size === sizes.length - 1;
      const toPay = new Array<number | undefined>(mostWagons + 1);
      const next = new Map<string, State>();
      for (const state of states) {
        const there = state.free.charCodeAt(size);
        const most = Math.min(there, state.freeCount - waiting.length, (mostWagons - state.held) / wagons);
        for (let count = 0; count <= most; count++) {
          const held = state.held + count * wagons;
          const paid = state.paid + count * rents[size];
          const bound = paid + (toPay[held] ??= relaxation.bestChoice(block, size + 1, held).pays) + rest;
          if (bound >= limit) continue;
          const free =
            state.free.slice(0, size) + String.fromCharCode(there - count) + state.free.slice(size + 1);
          const key = isDone ? free : free + held;
          if (bound >= (next.get(key)?.bound ?? Infinity)) continue;
          next.set(key, {
            free,
            freeCount: state.freeCount - count,
            held: isDone ? 0 : held,
            paid: isDone ? paid + mismatch(held, blocks[block].wagonsPerDay) : paid,
            bound,
            last: count > 0 ? { block, size, count, before: state.last } : state.last,
          });
        }
      }
      states = [...next.values()];
      if (states.length > width)
        dropped = Math.min(dropped, states.sort((a, b) => a.bound - b.bound).splice(width)[0].bound);
    }
  }
  // The bound has taken off the rent of the tracks that nobody took.
  const objective = ({ bound, free }: State): number =>
    bound + sum(rents.map((rent, size) => rent * free.charCodeAt(size)));
  const best = states.sort((a, b) => objective(a) - objective(b)).at(0);
  return { found: best && assignmentOf(problem, relaxation, best.last), dropped };
}

/** The least objective, or if the proof outgrows its budget, the best found and a bound. `start` is any assignment. */
export function solveExactly(problem: Problem, start: Assignment, budgets = USUAL_BUDGETS): Exact {
  const score = (assignment: Assignment): number => objectiveOf(problem, assignment);
  const relaxation = new Relaxation(problem);
  let assignment = descend(start, swapsAndMoves, score);
  let lowerBound = 0;
  const limit = (): number => score(assignment) * (1 - ROUNDING) - ROUNDING;
  for (const budget of budgets) {
    relaxation.tune(score(assignment));
    const width = Math.ceil(budget / (problem.blocks.length * relaxation.sizes.length));
    const { found, dropped } = sweep(problem, relaxation, limit(), width);
    const polished = found && descend(found, swapsAndMoves, score);
    if (polished && score(polished) < score(assignment)) assignment = polished;
    lowerBound = Math.max(lowerBound, dropped);
    if (lowerBound >= limit()) return { assignment, lowerBound: score(assignment), proven: true };
  }
  return { assignment, lowerBound, proven: false };
}
