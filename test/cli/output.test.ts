import fs, { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SMALL_YARD, workspace } from './harness.js';

const PLAN = 'plan yard --generations 1 --workers 1';

/** Has `method` fail as Windows does, for as long as `isLocked` holds for one of its paths. */
function lock(method, isLocked) {
  const busy = () => Object.assign(new Error('busy'), { code: 'EBUSY' });
  const own = fs[method];
  const spy = vi.spyOn(fs, method).mockImplementation((...values) => {
    if (isLocked(...values.map(String))) throw busy();
    return own(...values);
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
}

/** A folder `today` as a replanning leaves it, with a longer front. */
async function replanned() {
  const space = workspace(SMALL_YARD);
  await space.run(`${PLAN} --from 00:30 --late 007=30 --out today`);
  space.write('today/front/plan-04.yaml', space.read('today/plan.yaml'));
  return space;
}

test('a plan of the front or an amended scenario that is an input is refused before the search', async () => {
  const { run, tree, path } = await replanned();
  symlinkSync(path('today'), path('link'), 'junction');
  const before = tree('today');
  for (const line of [
    `${PLAN} --from 02:00 --plan today/front/plan-04.yaml --out today`,
    `${PLAN} --from 02:00 --plan link/front/plan-04.yaml --out today`,
    'plan today/scenario --generations 1 --from 02:00 --out link',
  ]) {
    const { status, stderr } = await run(line);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^\S+: is an input.*\n$/)]);
  }
  expect(tree('today')).toEqual(before);
});

test('a run removes the front and the scenario of an earlier search, unless it is made from them', async () => {
  const { run, tree, path } = await replanned();
  const before = Object.keys(tree('today'));
  await run('run today/scenario --plan today/front/plan-04.yaml --out today');
  expect(Object.keys(tree('today'))).toEqual(before);
  await run('run yard --out today');
  expect(readdirSync(path('today')).sort()).toEqual([
    'papers',
    'plan.yaml',
    'report.html',
    'wagons.csv',
    'work-order.xlsx',
  ]);
});

test('a plan or a scenario that somebody has written in is never removed', async () => {
  const { run, tree, read, write } = await replanned();
  write('today/front/plan-04.yaml', `# Mine\n${read('today/plan.yaml')}`);
  write('today/scenario/trains.csv', 'train,arrival\n007,02:00\n');
  const scenario = tree('today/scenario');
  await run(`${PLAN} --out today`);
  expect(Object.keys(tree('today/front'))).toEqual(['plan-01.yaml', 'plan-04.yaml']);
  expect(tree('today/scenario')).toEqual(scenario);
});

test.each(['generate', 'specialise'])('%s does not hide the workbook that it reads', async (command) => {
  const { run, path } = workspace();
  await run('init my --excel --yes');
  const { status, stderr } = await run(`${command} my --out my`);
  expect([status, stderr]).toEqual([2, expect.stringContaining('scenario.xlsx: would be hidden')]);
  expect(readdirSync(path('my'))).toEqual(['scenario.xlsx']);
});

test('the table of a scenario that is not being run is not overwritten', async () => {
  const { run, read } = workspace({
    ...SMALL_YARD,
    'other/monday.yaml': SMALL_YARD['yard/scenario.yaml'],
    'other/wagons.csv': 'mine',
  });
  expect((await run('run yard --out other')).status).toBe(2);
  expect(read('other/wagons.csv')).toBe('mine');
});

test.each([
  ['moved aside', (from) => from.endsWith('work-order.xlsx')],
  ['put in place', (from, to) => from.endsWith('.tmp') && to.endsWith('report.html')],
  ['removed as stale', (from) => from.endsWith('plan-04.yaml')],
])('if one file cannot be %s, the earlier result stays whole', async (_, isLocked) => {
  const { run, tree } = await replanned();
  const before = tree('today');
  lock('renameSync', isLocked);
  const { status, stderr } = await run('run yard --hump physics --out today');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/: another program has it open\n$/)]);
  expect(tree('today')).toEqual(before);
});

test('a study whose report cannot be replaced keeps the table that goes with it', async () => {
  const { run, read } = workspace(SMALL_YARD);
  await run('study yard --runs 1 --out out');
  const before = read('out/runs.csv');
  lock('renameSync', (from) => from.endsWith('report.html'));
  expect((await run('study yard --runs 2 --workers 1 --out out')).status).toBe(2);
  expect(read('out/runs.csv')).toBe(before);
});

test('a file that is open elsewhere is named before the search', async () => {
  const { run } = workspace({ ...SMALL_YARD, 'out/work-order.xlsx': '' });
  lock('openSync', (path) => path.endsWith('work-order.xlsx'));
  expect((await run(`${PLAN} --out out`)).stderr).toMatch(
    /^\S+work-order.xlsx: another program has it open\n$/,
  );
});

test('work that fails leaves no folder behind', async () => {
  const { run, path } = workspace(SMALL_YARD);
  expect((await run(`${PLAN} --from 23:00 --out new/out`)).status).toBe(2);
  lock('writeFileSync', (name) => name.includes('report.html'));
  expect((await run('run yard --out new/out')).status).toBe(2);
  expect(existsSync(path('new'))).toBe(false);
});
