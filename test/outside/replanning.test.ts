import { expect, test } from 'vitest';
import { readScenario } from '../../cli/files/load.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { runYard } from '../../sim/day/run.js';
import { ROUGH, validationOf } from '../support/validating.js';

test('on rough days at station S, replanning beats the live dispatcher, even from its own plan', async () => {
  const { scenario } = await readScenario('station-s');
  const model = compile({ ...scenario, disturbances: { ...scenario.disturbances, ...ROUGH } });
  const request = {
    plan: runYard(model, { hump: 'norms' }).plan,
    against: 'traditional',
    follow: 'replanning',
    runs: 6,
    hump: 'norms',
  };
  const { reliability, against } = await validationOf(model, request);
  expect(reliability.cost.mean).toBeLessThan(0.96 * against.reliability.cost.mean);
  expect(reliability.riskExposure.mean).toBeLessThan(0.95 * against.reliability.riskExposure.mean);
}, 300_000);
