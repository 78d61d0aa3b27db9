import type { Random } from '../kernel/random.js';
import { simulatedBinaryCrossover } from './crossover.js';
import type { Genome } from './individual.js';
import { binaryTournament } from './selection.js';

export type Crossover = (mother: Genome, father: Genome, random: Random) => [Genome, Genome];
export type Mutation = (genome: Genome, random: Random) => void;

/** Bounded, because a mutation may be unable to change a genome. */
const MUTATION_ATTEMPTS = 5;

function sameGenes(a: Genome, b: Genome): boolean {
  return a.every((value, gene) => value === b[gene]);
}

/** `ranked` lists the best first. By default they have as many children. */
export function offspring(
  ranked: readonly Genome[],
  mutate: Mutation,
  random: Random,
  cross: Crossover = simulatedBinaryCrossover,
  count = ranked.length,
): Genome[] {
  const children: Genome[] = [];
  while (children.length < count) {
    const mother = binaryTournament(ranked, random);
    const father = binaryTournament(ranked, random);
    for (const child of cross(mother, father, random)) {
      // Evaluation is the costly part, and a copy of a parent would waste one.
      for (let attempt = 0; attempt < MUTATION_ATTEMPTS; attempt++) {
        mutate(child, random);
        if (!sameGenes(child, mother) && !sameGenes(child, father)) break;
      }
      children.push(child);
    }
  }
  return children.slice(0, count);
}
