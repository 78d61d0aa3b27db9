import { expect, it } from 'vitest';
import { runYard } from '../../../sim/day/run.js';
import { createPlanningWorker } from '../../../sim/planner/tasks.js';
import { smallYard } from '../../support/small-yard.js';

it('does not blame a plan for a late train that holds nothing else up', () => {
  const model = smallYard({
    horizonHours: 12,
    trains: [['1', '01:00', 'AA']],
    disturbances: { lateTrainShare: 1, lateMeanMin: 60, workSpread: 0 },
  });
  const days = [0, 1, 2, 3, 4, 5, 6, 7];
  const { outcomes } = createPlanningWorker(model, { seed: 1 })({ follow: runYard(model).plan, days });
  expect(new Set(outcomes.map(({ cost }) => cost)).size).toBeGreaterThan(4);
  expect(outcomes.map(({ holds }) => holds)).toEqual(days.map(() => true));
});
