import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sampleGenome } from '../../../sim/dispatch/genome/variation.js';
import { randomStream } from '../../../sim/kernel/random.js';
import { createEvaluator } from '../../../sim/planner/base/evaluation.js';
import { PlanningProblem } from '../../../sim/planner/base/problem.js';
import { Refiner } from '../../../sim/planner/refiner.js';
import { randomFullYard } from '../../support/random-yard.js';

it('scores a resumed run exactly as a run from the start, whatever it was asked before', () => {
  let improved = 0;
  fc.assert(
    fc.property(randomFullYard, fc.nat(), (model, seed) => {
      const problem = new PlanningProblem(model, { seed });
      const evaluate = createEvaluator(problem);
      const refiner = new Refiner(problem);
      let genome = sampleGenome(problem.layout, randomStream(seed));
      for (const hour of [0, 2, 2, 4, 1]) {
        const request = {
          genome,
          fromS: hour * 3600,
          toS: (hour + 3) * 3600,
          untilS: model.horizonS,
          weights: [1, 2],
          tries: 10,
          key: `${hour}`,
        };
        const refined = refiner.refine(request);
        const {
          violation,
          objectives: [cost, exposure = 0],
        } = evaluate(refined.genome);
        expect(refined.score).toEqual([violation, cost + 2 * exposure]);
        for (const found of refined.front) expect(found.fitness).toEqual(evaluate(found.genome));
        expect(new Refiner(problem).refine(request)).toEqual(refined);
        if (refined.genome.some((gene, at) => gene !== genome[at])) improved++;
        genome = refined.genome;
      }
    }),
    { seed: 1, numRuns: 30 },
  );
  expect(improved).toBeGreaterThan(5);
});
