import { sum } from 'simple-statistics';
import { gammaQuantile } from '../../model/base/gamma.js';
import type { Random } from '../kernel/random.js';

export type Weighted<Item> = readonly (readonly [item: Item, weight: number])[];

export function totalWeight(choices: Weighted<unknown>): number {
  return sum(choices.map(([, weight]) => weight));
}

/** In a fixed order, so that the order of keys in a file does not change what is drawn. */
export function sortedEntries<Key extends string>(weights: Partial<Record<Key, number>>): [Key, number][] {
  return (Object.keys(weights) as Key[]).sort().map((key) => [key, weights[key] ?? 0]);
}

/** Draws nothing for a chance of 0, so that a feature which is not used leaves the other draws alone. */
export function happens(random: Random, chance: number): boolean {
  return chance > 0 && random() < chance;
}

/** One of the items, with a chance in proportion to its weight. */
export function pick<Item>(random: Random, choices: Weighted<Item>): Item {
  let rest = random() * totalWeight(choices);
  const chosen = choices.find(([, weight]) => (rest -= weight) < 0);
  return (chosen ?? choices[choices.length - 1])[0];
}

/** Both ends are included. */
export function wholeBetween(random: Random, least: number, most: number): number {
  return least + Math.floor(random() * (most - least + 1));
}

/** Rounds up or down by chance, so that the mean is kept. */
export function roundFairly(random: Random, value: number): number {
  return Math.floor(value + random());
}

/** A gamma draw with a mean of 1 and the given coefficient of variation. For 0 it draws nothing. */
export function unevenFactor(random: Random, variation: number): number {
  const scale = variation ** 2;
  return variation === 0 ? 1 : gammaQuantile(random(), { mean: 1, shape: 1 / scale, scale });
}
