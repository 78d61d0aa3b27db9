import { median } from 'simple-statistics';
import type { Random } from '../kernel/random.js';

/**
 * A roulette wheel over scores that are minimised. Fitness is the lead over the median score, which keeps up
 * the pressure when all scores are large and close. Where nobody leads, the best share the wheel.
 */
export function proportionalSelection(scores: readonly number[]): (random: Random) => number {
  const middle = median(scores);
  const someoneLeads = scores.some((score) => score < middle);
  let total = 0;
  const edges = scores.map(
    (score) => (total += someoneLeads ? Math.max(0, middle - score) : Number(score === middle)),
  );
  return (random) => {
    const point = random() * total;
    return edges.findIndex((edge) => edge >= point);
  };
}
