import { spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from '../cli/harness.js';

const { RAS2013_DATA, RAS2013_CHECKER } = process.env;
if (!RAS2013_DATA || !RAS2013_CHECKER) {
  throw new Error(
    'Set RAS2013_DATA to the folder of the workbooks, and RAS2013_CHECKER to the rule checker.',
  );
}

async function importedSet(set) {
  const space = workspace();
  copyFileSync(resolve(RAS2013_DATA, `Input_data_set_${set}.xlsx`), space.path('set.xlsx'));
  return { ...space, written: await space.json('import ras2013 set.xlsx --out yard') };
}

test('set 1 imports and runs', async () => {
  const { written, json } = await importedSet(1);
  expect(written).toMatchObject({ trains: 6, wagons: 223 });
  expect((await json('run yard')).figures.wagonsOut).toBeGreaterThan(0);
});

test.each([
  [2, 'run yard'],
  [5, 'run yard'],
  [2, 'plan yard --generations 3'],
  [5, 'plan yard --generations 3'],
])('set %i: the independent checker accepts %s, and finds the same dwell', async (set, line) => {
  const { json, path } = await importedSet(set);
  const { chosen, figures = chosen, violations } = await json(`${line} --out out`);
  const check = spawnSync('python3', [RAS2013_CHECKER, path('set.xlsx'), path('out/wagons.csv')], {
    encoding: 'utf8',
  });
  expect(check.status, check.stdout + check.stderr).toBe(0);
  expect(violations).toEqual([]);
  expect(Number(/mean dwell ([\d.]+)/.exec(check.stdout)[1])).toBeCloseTo(figures.meanDwellHours, 2);
  expect((await json('run yard --plan out/plan.yaml --hump norms')).figures).toEqual(figures);
});
