import { concat, defer, map, repeat, takeWhile, type Observable } from 'rxjs';
import { DAY_S } from '../../model/base/time.js';
import {
  crossGenomes,
  mutateGenome,
  neutralGenome,
  sampleGenome,
  shiftPreferences,
} from '../dispatch/genome/variation.js';
import { periodStartS } from '../dispatch/rules/policy.js';
import { randomStream } from '../kernel/random.js';
import type { Figures } from '../meters/base/results.js';
import { nextTurn } from '../search/next-turn.js';
import { nsga2 } from '../search/nsga2.js';
import { Archive, type FoundPlan } from './archive.js';
import { createEvaluator, type Evaluation } from './evaluation.js';
import { polishing, rollingHorizon } from './local-search.js';
import type { PlanningProblem } from './problem.js';
import type { RunTasks } from './tasks.js';

const POPULATION_SIZE = 32;

/** In a scenario longer than this, the effect of one decision is lost in the noise of all that follows it. */
const LONG_S = 2 * DAY_S;

/** NSGA-II's share of the budget. Local search has the rest, but cannot judge a plan on disturbed days. */
const EVOLUTION_SHARE = { short: 0.5, long: 0.2, robust: 1 };

export type Budget =
  { readonly seconds: number; readonly workers: number } | { readonly generations: number };

export interface SearchProgress {
  /** Finished so far. A round of local search counts as one. */
  readonly generations: number;
  readonly evaluations: number;
  readonly baseline: Figures;
  readonly chosen: FoundPlan;
  readonly front: readonly FoundPlan[];
}

/**
 * Searches until the budget is spent, and reports after each generation. NSGA-II comes first. Local search then
 * polishes the front or, in a long scenario, rolls a window over the horizon.
 */
export function searchPlans(
  problem: PlanningProblem,
  budget: Budget,
  runTasks: RunTasks,
): Observable<SearchProgress> {
  return defer(() => {
    const startMs = performance.now();
    const archive = new Archive({ genome: undefined, fitness: createEvaluator(problem)(undefined) });
    let generations = 0;
    const spent = (): number =>
      'seconds' in budget
        ? (performance.now() - startMs) / 1000 / budget.seconds
        : generations / budget.generations;
    const isLong = problem.model.horizonS - problem.fromS > LONG_S;
    const share = EVOLUTION_SHARE[problem.setting.robustDays ? 'robust' : isLong ? 'long' : 'short'];
    const report = (): SearchProgress => ({
      generations: ++generations,
      evaluations: archive.evaluations,
      baseline: archive.traditional.fitness.figures,
      chosen: archive.compromise(),
      front: archive.front,
    });
    const localSearch = defer(() => {
      const round = (isLong ? rollingHorizon : polishing)({ problem, archive, runTasks, budget, spent });
      return defer(round).pipe(repeat({ delay: nextTurn }));
    });
    return concat(
      evolution(problem, archive, runTasks, isLong).pipe(
        map(report),
        takeWhile(() => spent() < share, true),
      ),
      localSearch.pipe(map(report)),
    ).pipe(takeWhile(() => spent() < 1, true));
  });
}

function evolution(
  problem: PlanningProblem,
  archive: Archive,
  runTasks: RunTasks,
  preferencesOnly: boolean,
): Observable<void> {
  const { layout, model, setting } = problem;
  const fromS = periodStartS(problem.fromS);
  return nsga2<Evaluation>({
    geneCount: layout.geneCount,
    populationSize: POPULATION_SIZE,
    random: randomStream(setting.seed, 'search'),
    seeds: [neutralGenome(layout)],
    sample: (random) => sampleGenome(layout, random),
    cross: (mother, father, random) => crossGenomes(layout, mother, father, random),
    mutate: (genome, random) =>
      preferencesOnly
        ? shiftPreferences(layout, genome, random)
        : mutateGenome(layout, genome, random, fromS, model.horizonS),
    evaluate: async (genomes) =>
      (await runTasks(genomes.map((evaluate) => ({ evaluate })))).flatMap(
        ({ evaluation }) => evaluation ?? [],
      ),
  }).pipe(
    map(({ evaluations, front }) => {
      archive.evaluations = evaluations;
      archive.add(front);
    }),
  );
}
