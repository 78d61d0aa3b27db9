import { randomStream, type Random } from '../../kernel/random.js';
import { simpleGa } from '../../search/simple-ga.js';
import { isDispensable, objectiveOf, SPARE, type Assignment, type Problem } from './problem.js';

const POPULATION = 100;
const SWAP_PROBABILITY = 0.6;
const CHANGE_PROBABILITY = 0.3;

const below = (count: number, random: Random): number => Math.floor(random() * count);

/** Gives each block that has no track one that can be spared. */
function repair({ blocks }: Problem, genes: number[], random: Random): void {
  for (const block of blocks.keys()) {
    if (genes.includes(block)) continue;
    const candidates = [...genes.keys()].filter((track) => isDispensable(genes, track));
    genes[candidates[below(candidates.length, random)]] = block;
  }
}

/** Two tracks exchange their blocks, or one gets another block or none. */
export function mutationFor(problem: Problem): (genes: number[], random: Random) => void {
  return (genes, random) => {
    if (random() < SWAP_PROBABILITY) {
      const one = below(genes.length, random);
      const other = below(genes.length, random);
      [genes[one], genes[other]] = [genes[other], genes[one]];
    }
    if (random() < CHANGE_PROBABILITY)
      genes[below(genes.length, random)] = SPARE + below(problem.blocks.length + 1, random);
    repair(problem, genes, random);
  };
}

/** The published method, from random assignments. A gene is a track's block. */
export function geneticAssignment(
  problem: Problem,
  { seed, generations }: { seed: number; generations: number },
): Assignment {
  const random = randomStream(seed, 'specialise');
  const founders = Array.from({ length: POPULATION }, () => {
    const genes = problem.tracks.map(() => SPARE + below(problem.blocks.length + 1, random));
    repair(problem, genes, random);
    return genes;
  });
  const score = (genes: Assignment): number => objectiveOf(problem, genes);
  return simpleGa({ founders, generations, random, score, mutate: mutationFor(problem) });
}
