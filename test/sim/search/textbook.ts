import { simulatedBinaryCrossover } from '../../../sim/search/crossover.js';
import { clampGene } from '../../../sim/search/individual.js';
import { nsga2 } from '../../../sim/search/nsga2.js';

/** The larger it is, the shorter the steps. */
const DISTRIBUTION_INDEX = 20;

/** A step of at most `room`, short ones being the likeliest. */
function stepWithin(room, draw) {
  const power = DISTRIBUTION_INDEX + 1;
  return 1 - (draw + (1 - draw) * (1 - room) ** power) ** (1 / power);
}

/** Polynomial mutation, in place and bounded to 0..1. It moves one gene on average. */
export function polynomialMutation(genome, random) {
  for (let gene = 0; gene < genome.length; gene++) {
    if (random() * genome.length > 1) continue;
    const value = genome[gene];
    const step = random() < 0.5 ? -stepWithin(value, random()) : stepWithin(1 - value, random());
    genome[gene] = clampGene(value + step);
  }
}

/** NSGA-II with the operators that published results are for. The planner brings its own. */
export function textbookNsga2(options) {
  return nsga2({
    seeds: [],
    sample: (random) => Float64Array.from({ length: options.geneCount }, () => random()),
    cross: simulatedBinaryCrossover,
    mutate: polynomialMutation,
    ...options,
  });
}
