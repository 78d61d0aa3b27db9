import { isDeepStrictEqual } from 'node:util';
import { first, firstValueFrom } from 'rxjs';
import { mean } from 'simple-statistics';
import { readScenario } from '../../cli/files/load.js';
import { mutateGenome, sampleGenome } from '../../sim/dispatch/genome/variation.js';
import { randomStream } from '../../sim/kernel/random.js';
import { createEvaluator } from '../../sim/planner/base/evaluation.js';
import { PlanningProblem } from '../../sim/planner/base/problem.js';
import { searchPlans } from '../../sim/planner/search.js';
import { paretoFront } from '../../sim/search/domination.js';
import { hypervolume } from '../sim/search/zdt1.js';
import { planned, pointsOf } from '../support/planning.js';
import { onThisThread } from '../support/this-thread.js';
import { exactFront, tinyYard } from '../support/tiny-yards.js';
import { report } from './tools.js';

const TINY_YARDS = 30;
const EVALUATIONS = 1280;

async function againstRandomSearch(model, seed) {
  const problem = new PlanningProblem(model, { seed });
  // With no drafts and so large a budget, the search is still NSGA-II alone when it is stopped.
  const runTasks = onThisThread(model, { seed });
  const search = searchPlans(problem, { generations: 400 }, (tasks) =>
    runTasks(tasks.filter((task) => !('draft' in task))),
  );
  const { front, evaluations, baseline } = await firstValueFrom(
    search.pipe(first((progress) => progress.evaluations >= EVALUATIONS)),
  );
  const evaluate = createEvaluator(problem);
  const random = randomStream(seed, 'random search');
  const drawn = Array.from({ length: evaluations }, () => {
    const genome = sampleGenome(problem.layout, random);
    while (random() < 0.8) mutateGenome(problem.layout, genome, random, 0, model.horizonS);
    return evaluate(genome);
  });
  const volume = (fitnesses) =>
    hypervolume(
      fitnesses
        .filter(({ violation }) => violation === 0)
        .map(({ objectives: [cost, exposure] }) => [cost / baseline.cost, exposure / baseline.riskExposure]),
    );
  return {
    evaluations,
    evolved: volume(front.map(({ fitness }) => fitness)),
    random: volume(paretoFront(drawn, (fitness) => fitness)),
  };
}

export default async function fronts() {
  let [exact, reached] = [0, 0];
  for (let seed = 1; seed <= TINY_YARDS; seed++) {
    const model = tinyYard(seed);
    const found = pointsOf((await planned(model, 300)).wholeFront);
    const { front } = exactFront(model);
    if (isDeepStrictEqual(found, front)) exact++;
    // A draft may leave wagons for the next train, which the exhaustive search does not try.
    if (front.every(([cost, exposure]) => found.some((own) => own[0] <= cost && own[1] <= exposure)))
      reached++;
  }
  report('tiny yards whose exhaustive front is found exactly', exact, `of ${TINY_YARDS}`);
  report('found or beaten', reached, `of ${TINY_YARDS}`, { atLeast: TINY_YARDS });

  const { model } = await readScenario('station-s');
  const trials = [];
  for (const seed of [1, 2, 3]) trials.push(await againstRandomSearch(model, seed));
  report(
    `hypervolume after ${trials[0].evaluations} evaluations, NSGA-II`,
    mean(trials.map(({ evolved }) => evolved)),
  );
  report('the same, random search', mean(trials.map(({ random }) => random)));
  report(
    'seeds on which NSGA-II is better',
    trials.filter(({ evolved, random }) => evolved > random).length,
    'of 3',
    { atLeast: 3 },
  );
}
