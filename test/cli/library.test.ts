import { expect, test } from 'vitest';
import { InputError, loadPlan, loadScenario, planYard, runYard } from '../../dist/index.js';
import { consumer, EXAMPLE } from './consumer.js';
import { SHIFT, SMALL_YARD, workspace } from './harness.js';

test('the example in the manual runs', async () => {
  const brief = EXAMPLE.replace('station-s', 'shift.yaml')
    .replace(/generations: \d+/, 'generations: 1, workers: 1')
    .replace(/runs: \d+/, 'runs: 2, workers: 1');
  const { status, stdout, stderr } = await consumer({ ...SHIFT, 'main.mjs': brief }).node('main.mjs').ended;
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/Saving: \d+ UAH/);
});

test('a scenario is plain data, which is checked again when it runs', async () => {
  const { path } = workspace({
    ...SMALL_YARD,
    'plan.yaml': 'version: 1\noperations: [{ at: 02:25, do: hump, train: 007 }]',
  });
  const scenario = JSON.parse(JSON.stringify(await loadScenario(path('yard'))));
  expect(runYard(scenario, { plan: await loadPlan(path('plan.yaml')) }).figures.meanDwellHours).toBe(2);
  scenario.costs.wagonHour = 100;
  expect(runYard(scenario).figures.cost).toBe(400);
  scenario.costs.wagonHour = -1;
  expect(() => runYard(scenario)).toThrow(InputError);
});

test('a search reports its progress, and stops on a signal', async () => {
  const controller = new AbortController();
  const seen = [];
  const result = await planYard(await loadScenario(workspace(SHIFT).path('shift.yaml')), {
    seconds: 3600,
    workers: 1,
    signal: controller.signal,
    onProgress: (progress) => seen.push(progress) === 2 && controller.abort(),
  });
  expect(seen.map(({ generations }) => generations)).toEqual([1, 2]);
  expect([result.evaluations, result.chosen.figures]).toEqual([seen[1].evaluations, seen[1].chosen]);
});

test('a search that is stopped before it starts gives the traditional plan', async () => {
  const { baseline, chosen, evaluations } = await planYard(await loadScenario('station-s'), {
    signal: AbortSignal.abort(),
  });
  expect([evaluations, chosen.figures]).toEqual([0, baseline.figures]);
});

test('a wrong option is refused', async () => {
  await expect(planYard(await loadScenario('station-s'), { second: 1 })).rejects.toThrow(
    'did you mean seconds?',
  );
});

test("a plan's names are read in any letter case, as by the commands", async () => {
  const { path } = workspace({
    ...SMALL_YARD,
    'plan.csv': 'time,operation,train,track\n01:10,receive,007,r1',
  });
  const { plan } = runYard(await loadScenario(path('yard')), { plan: await loadPlan(path('plan.csv')) });
  expect(plan.operations[0]).toMatchObject({ at: '01:10', track: 'R1' });
});
