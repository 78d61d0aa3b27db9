import { Observable } from 'rxjs';
import type { Random } from '../kernel/random.js';
import { paretoFront } from './domination.js';
import type { Fitness, Genome, Individual } from './individual.js';
import { offspring, type Crossover, type Mutation } from './mating.js';
import { nextTurn } from './next-turn.js';
import { survivors } from './survival.js';

export interface Nsga2Options<F extends Fitness> {
  readonly geneCount: number;
  readonly populationSize: number;
  readonly random: Random;
  /** Known genomes to start from. All are evaluated, even if they outnumber the population. */
  readonly seeds: readonly Genome[];
  /** Fills the rest of the first population. */
  readonly sample: (random: Random) => Genome;
  readonly cross: Crossover;
  /** Changes a child in place. */
  readonly mutate: Mutation;
  /** One fitness for each genome, in the same order. */
  readonly evaluate: (genomes: Genome[]) => Promise<F[]>;
}

export interface Generation<F extends Fitness> {
  /** 0 is the first population. */
  readonly number: number;
  /** Genomes evaluated since the start. */
  readonly evaluations: number;
  /** Best first. */
  readonly population: readonly Individual<F>[];
  /** The population's non-dominated members, without duplicates and sorted by first objective. */
  readonly front: readonly Individual<F>[];
}

function firstGenomes(options: Nsga2Options<Fitness>): Genome[] {
  const { geneCount, populationSize, random, seeds, sample } = options;
  if (!Number.isInteger(populationSize) || populationSize < 1) {
    throw new RangeError(`The population size must be a whole number from 1, not ${populationSize}`);
  }
  const genomes: Genome[] = seeds.map((seed) => seed.slice());
  while (genomes.length < populationSize) genomes.push(sample(random));
  if (
    genomes.some((genome) => genome.length !== geneCount || !genome.every((gene) => gene >= 0 && gene <= 1))
  ) {
    throw new RangeError(`Every seed and sample must have ${geneCount} genes between 0 and 1`);
  }
  return genomes;
}

function individuals<F extends Fitness>(
  genomes: readonly Genome[],
  fitnesses: readonly F[],
): Individual<F>[] {
  if (fitnesses.length !== genomes.length) {
    throw new RangeError(`Got ${fitnesses.length} fitnesses for ${genomes.length} genomes`);
  }
  // Nothing dominates NaN, so it would sit on the front for good.
  if (fitnesses.some(({ objectives, violation }) => [violation, ...objectives].some(Number.isNaN))) {
    throw new RangeError('An objective or a violation is not a number');
  }
  return genomes.map((genome, index) => ({ genome, fitness: fitnesses[index] }));
}

/**
 * NSGA-II with constrained domination. It emits each generation, and goes on until unsubscribed. Half of a generation
 * is bred while the half before it is evaluated, so that no worker waits for the slowest.
 *
 * @example
 * const { front } = await lastValueFrom(nsga2(options).pipe(take(250)));
 */
export function nsga2<F extends Fitness>(options: Nsga2Options<F>): Observable<Generation<F>> {
  const { populationSize, random, evaluate, mutate, cross } = options;
  return new Observable((subscriber) => {
    const evolve = async (): Promise<void> => {
      let population: Individual<F>[] = [];
      let evaluations = 0;
      const send = (genomes: Genome[]): Promise<Individual<F>[]> => {
        const brood = evaluate(genomes).then((fitnesses) => individuals(genomes, fitnesses));
        // A failure is thrown when its turn comes, if it does.
        brood.catch(() => undefined);
        return brood;
      };
      const breed = (count: number): Promise<Individual<F>[]> => {
        const parents = population.map(({ genome }) => genome);
        return send(offspring(parents, mutate, random, cross, count));
      };
      const admit = (newcomers: Individual<F>[]): void => {
        evaluations += newcomers.length;
        // Newcomers come first so that they displace their older clones, and the search drifts over plateaus.
        population = survivors([...newcomers, ...population], populationSize);
      };

      const half = Math.ceil(populationSize / 2);
      let ahead: Promise<Individual<F>[]> | undefined;
      admit(await send(firstGenomes(options)));
      for (let number = 0; ; number++) {
        const front = paretoFront(population, ({ fitness }) => fitness);
        subscriber.next({ number, evaluations, population, front });
        await nextTurn();
        if (subscriber.closed) return;
        const first = ahead ?? breed(half);
        const second = breed(populationSize - half);
        admit(await first);
        ahead = breed(half);
        admit(await second);
      }
    };
    evolve().catch((error: unknown) => subscriber.error(error));
  });
}
