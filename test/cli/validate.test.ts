import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SMALL_YARD, workspace } from './harness.js';

const PLANS = {
  ...SMALL_YARD,
  'good.csv': 'time,operation,train\n01:30,Hump,007\n',
  'early.csv': 'time,operation,train\n00:30,hump,007\n',
  'wrong.csv': 'time,operation,train\n\n01:30,hump,008\n',
};

test('the verdict comes first, with mends and what the rules added', async () => {
  const { run } = workspace(PLANS);
  const [good, early] = await Promise.all(['good', 'early'].map((plan) => run(`validate yard ${plan}.csv`)));
  expect(good.status).toBe(0);
  expect(good.stdout).toMatch(
    /^The plan holds.*\nAssumptions: mass assumed for 4 wagons.*\nThe plan is partial: the traditional rules added 3 operations/,
  );
  expect(early.status).toBe(1);
  expect(early.stdout).toMatch(/^The plan does not hold.*\n +00:30 +Train 007 can't be humped.*\n +Mend: \w/);
});

test('bad input names its place', async () => {
  const { status, stderr } = await workspace(PLANS).run('validate yard good.csv --against wrong.csv');
  expect(status).toBe(2);
  expect(stderr).toMatch(/^wrong.csv, row 3, column train: .*008/);
});

test("a run's work order gives the run's figures, and is left alone when validated in place", async () => {
  const { json, path, read } = workspace(PLANS);
  const { figures } = await json('run yard --out out');
  const before = readFileSync(path('out/work-order.xlsx'));
  expect(await json('validate yard out/work-order.xlsx --out out --runs 2')).toMatchObject({
    figures,
    violations: [],
    partial: false,
    addedOperations: 0,
  });
  expect(readFileSync(path('out/work-order.xlsx'))).toEqual(before);
  expect(read('out/report.html')).toContain('Chance of leaving on time');
});

test('results and files are the same on any number of workers, and follow the seed', async () => {
  const { json, tree } = workspace(PLANS);
  const line = 'validate yard good.csv --runs 12 --against traditional --hump physics';
  const one = await json(`${line} --workers 1 --out one`);
  expect(await json(`${line} --workers 3 --out three`)).toEqual(one);
  expect(tree('three')).toEqual(tree('one'));
  expect(one.holdsProbability).toBe(one.reliability.holds.mean);
  expect((await json(`${line} --seed 2 --workers 1`)).reliability.cost).not.toEqual(one.reliability.cost);
});

test('--mend writes a plan that holds, and lists what it changed', async () => {
  const { run } = workspace(PLANS);
  const { status, stdout } = await run('validate yard early.csv --mend --out out');
  expect(status).toBe(1);
  expect(stdout).toMatch(/Operation +Was +Is\n +Hump train 007 +00:30 +01:25\n/);
  for (const file of ['mended-plan.yaml', 'mended-work-order.xlsx'])
    expect((await run(`validate yard out/${file}`)).status).toBe(0);
});

test('--mend --from changes nothing before that time', async () => {
  const { run, json } = workspace(PLANS);
  const { mended } = await json('validate yard early.csv --mend --from 02:00');
  expect(mended.changes.map(({ is }) => is.at)).toEqual(['02:00']);
  expect(await run('validate yard early.csv --from 02:00')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs --mend'),
  });
});

test('--follow needs disturbed days, and opens with what to watch on them', async () => {
  const { run } = workspace(PLANS);
  expect(await run('validate yard good.csv --follow flexibly')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs --runs'),
  });
  const { stdout } = await run(
    'validate yard good.csv --follow flexibly --runs 4 --against traditional --workers 1',
  );
  expect(stdout).toMatch(
    /^On a usual day this plan .* the traditional dispatcher .*; \d of 1 departure can be counted on/,
  );
});
