import { expect, test } from 'vitest';
import { readPlan, readScenario } from '../../cli/files/load.js';
import { runYard } from '../../sim/day/run.js';
import { generateScenario } from '../../sim/traffic/generate.js';

const FOLDER = 'test/fixtures/version-1';
const { model, scenario } = await readScenario(FOLDER, expect.fail);

test('a version 1 plan replays on its version 1 scenario', async () => {
  const plan = await readPlan(`${FOLDER}/plan.yaml`, model, expect.fail);
  const { figures, violations, wagons } = runYard(model, { plan, hump: 'norms' });
  expect(new Set(plan.operations.map((step) => step.do)).size).toBe(13);
  expect(violations).toEqual([]);
  // Of 15 wagons, the plan leaves behind one each for Kherson and Odesa, and one back from the siding.
  expect(figures).toMatchObject({ wagonsIn: 15, wagonsOut: 12, wagonsLeft: 3, wagonsLost: 0 });
  // Humped at 08:10 and sent off in F1 at 10:37:30, counted from 08:00.
  expect(wagons[0]).toMatchObject({ wagon: '75152645', sortingTrack: '11', departureMin: 157.5 });
});

test('its hump rolls, and its traffic description draws', () => {
  expect(runYard(model, { hump: 'physics' }).hump.cuts).toBeGreaterThan(0);
  const { trains } = generateScenario(scenario, { days: 1, seed: 1 });
  expect(trains).toContainEqual(expect.objectContaining({ train: '1004', priority: true }));
});
