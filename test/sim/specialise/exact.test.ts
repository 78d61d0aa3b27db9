import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solveExactly } from '../../../sim/studies/specialise/exact.js';
import { geneticAssignment } from '../../../sim/studies/specialise/genetic.js';
import { objectiveOf } from '../../../sim/studies/specialise/problem.js';
import { specialiseByFormula } from '../../../sim/studies/specialise/study.js';

const problemOf = (capacities, flows) => ({
  tracks: capacities.map((capacityWagons, at) => ({ id: `t${at}`, capacityWagons })),
  blocks: flows.map((wagonsPerDay, at) => ({ id: `b${at}`, wagonsPerDay })),
});

const problems = fc
  .tuple(
    fc.array(fc.oneof(fc.integer({ min: 1, max: 70 }), fc.constantFrom(20, 30)), {
      minLength: 1,
      maxLength: 7,
      size: 'max',
    }),
    fc.array(
      fc.integer({ min: 0, max: 700 }).map((thirds) => thirds / 3),
      { minLength: 1, maxLength: 4 },
    ),
  )
  .map(([capacities, flows]) => problemOf(capacities, flows.slice(0, capacities.length)));

function bruteForce({ tracks, blocks }, held = blocks.map(() => 0), at = 0) {
  if (at === tracks.length) {
    if (held.includes(0)) return Infinity;
    return held.reduce((sum, wagons, block) => sum + (1.5 * wagons - blocks[block].wagonsPerDay) ** 2, 0);
  }
  const ways = [held, ...held.map((wagons, block) => held.with(block, wagons + tracks[at].capacityWagons))];
  return Math.min(...ways.map((way) => bruteForce({ tracks, blocks }, way, at + 1)));
}

const naive = ({ tracks, blocks }) => tracks.map((_, at) => (at < blocks.length ? at : -1));
const servesAll = ({ blocks }, assignment) => blocks.every((_, block) => assignment.includes(block));

it('agrees with brute force, and its bound holds when it is cut short', () => {
  let unproven = 0;
  fc.assert(
    fc.property(problems, (problem) => {
      const least = bruteForce(problem);
      const exact = solveExactly(problem, naive(problem));
      expect(exact.proven && servesAll(problem, exact.assignment)).toBe(true);
      expect(objectiveOf(problem, exact.assignment)).toBeCloseTo(least, 4);

      const hurried = solveExactly(problem, naive(problem), [1]);
      expect(hurried.lowerBound).toBeLessThanOrEqual(least + 1e-4);
      if (!hurried.proven) unproven++;
    }),
    { seed: Number(process.env.PROPERTY_SEED ?? 5), numRuns: Number(process.env.PROPERTY_RUNS ?? 60) },
  );
  expect(unproven).toBeGreaterThan(0);
});

it('gives every block a track by the genetic algorithm', () => {
  fc.assert(
    fc.property(problems, fc.nat(), (problem, seed) =>
      servesAll(problem, geneticAssignment(problem, { seed, generations: 3 })),
    ),
    { seed: 5, numRuns: 40 },
  );
});

it('mothballs what is left over, and moves no block between like tracks', () => {
  const { assignment, comparison } = specialiseByFormula(problemOf([40, 40, 40, 40], [60, 120]), {
    given: [1, -1, 0, 1],
    seed: 1,
    generations: 2,
  });
  expect(assignment).toEqual([1, -2, 0, 1]);
  expect(comparison.exact).toEqual({ objective: 0, lowerBound: 0, proven: true });
});
