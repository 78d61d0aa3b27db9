import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomStream } from '../../../sim/kernel/random.js';
import { offspring } from '../../../sim/search/mating.js';
import { binaryTournament } from '../../../sim/search/selection.js';
import { polynomialMutation } from './textbook.js';

test('children stay within 0..1 and leave their parents as they were', () => {
  const genomes = fc.float64Array({ min: 0, max: 1, noNaN: true, minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(genomes, { minLength: 1 }), fc.nat(), (parents, seed) => {
      const before = structuredClone(parents);
      const children = offspring(parents, polynomialMutation, randomStream(seed));
      expect(children).toHaveLength(parents.length);
      expect(children.every((child) => child.every((gene) => gene >= 0 && gene <= 1))).toBe(true);
      expect(parents).toEqual(before);
    }),
    { seed: 1 },
  );
});

test('the better of two wins three tournaments in four', () => {
  const random = randomStream(1);
  const winners = Array.from({ length: 10_000 }, () => binaryTournament(['better', 'worse'], random));
  expect(Math.abs(winners.filter((winner) => winner === 'better').length - 7500)).toBeLessThan(150);
});
