import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { HAS_SIGNALS } from './harness.js';
import { damagedYard } from './study-yard.js';

const STUDY = 'study yard --workers 1';

test('results and files are the same on one thread and on two, and from the library', async () => {
  const { json, tree, read, node } = damagedYard();
  const one = await json(`${STUDY} --runs 12 --out one`);
  expect(await json('study yard --runs 12 --workers 2 --out two')).toEqual(one);
  expect(tree('two')).toEqual(tree('one'));

  const { data } = Papa.parse(read('one/runs.csv'), { header: true, skipEmptyLines: true });
  const { mean, low, high } = one.expectedCost;
  expect(data).toHaveLength(12);
  expect(data.reduce((sum, row) => sum + Number(row.cost), 0) / 12).toBeCloseTo(mean, 0);
  expect(low < mean && mean < high).toBe(true);

  const script = `import { loadScenario, studyYard } from '${pathToFileURL('dist/index.js')}';
    console.log(JSON.stringify(await studyYard(await loadScenario('yard'), { runs: 12, workers: 1 })))`;
  expect(JSON.parse((await node('--input-type=module', '-e', script).ended).stdout)).toEqual(one);
});

test('a sweep reads numbers, and the terminal shows each value', async () => {
  const { stdout, status } = await damagedYard().run(`${STUDY} --runs 2 --sweep damage.repairCrews=1,37`);
  expect(status).toBe(0);
  expect(stdout).toMatch(/damage.repairCrews[^]*\b37\b/);
});

test('more runs are added to the finished ones, past a torn line', async () => {
  const { run, tree, read, write, journals } = damagedYard();
  await run(`${STUDY} --runs 5 --out out`);
  const [journal] = journals('out');
  write(journal, read(journal).slice(0, -9));
  expect((await run(`${STUDY} --runs 8 --out out`)).stderr).toContain('4 of 8 runs are already finished');
  await run(`${STUDY} --runs 8 --out fresh`);
  expect(tree('out')).toEqual(tree('fresh'));
});

test('a study that is interrupted, then killed, ends as if it had never stopped', async () => {
  const { launch, run, tree, path, read, finished, untilFinished } = damagedYard();
  for (const signal of HAS_SIGNALS ? ['SIGINT', 'SIGKILL'] : ['SIGKILL']) {
    const before = finished('out');
    const { child, ended } = launch(`${STUDY} --runs 10000 --out out`);
    await untilFinished('out', before + 2);
    child.kill(signal);
    const { stdout, stderr } = await ended;
    expect(child.signalCode).toBe(signal);
    if (signal === 'SIGINT') {
      expect(stderr).toContain(`Stopped after ${finished('out')} of 10000 runs`);
      for (const text of [stdout, read('out/report-so-far.html')])
        expect(text).toContain(`stopped after ${finished('out')} of 10,000 runs`);
      expect(read('out/runs-so-far.csv').trim().split('\n')).toHaveLength(1 + finished('out'));
    }
    expect(existsSync(path('out/runs.csv'))).toBe(false);
  }
  const kept = finished('out');
  expect((await run(`${STUDY} --runs ${kept + 3} --out out`)).stderr).toContain(
    `${kept} of ${kept + 3} runs`,
  );
  await run(`${STUDY} --runs ${kept + 3} --out fresh`);
  expect(tree('out')).toEqual(tree('fresh'));
});

test('runs of another seed, setting or scenario are neither used nor lost', async () => {
  const { run, read, write } = damagedYard();
  const study = (more = '') => run(`${STUDY} --runs 3 --out out --json ${more}`);
  const first = await study();
  const expectOther = ({ stdout, stderr, status }) => {
    expect(status).toBe(0);
    expect(stderr).toContain('another scenario, seed, setting or version');
    expect(stderr).not.toContain('already finished');
    expect(stdout).not.toBe(first.stdout);
  };
  expectOther(await study('--seed 2'));
  expectOther(await study('--sweep damage.repairCrews=1,2'));
  const again = await study();
  expect(again.stderr).toContain('3 of 3 runs are already finished');
  expect(again.stdout).toBe(first.stdout);
  write('yard/trains.csv', read('yard/trains.csv').replace('01:00', '02:00'));
  expectOther(await study());
});

test.each([
  ['--runs 0', /whole number from 1/],
  ['--sweep damage.repairCrews', /PATH=V1,V2/],
  ['--sweep damage.repairCrew=1,2', /repairCrew/],
  ['--mitigations moat', /moat/],
])('%s is refused before anything is written', async (words, cause) => {
  const { run, path } = damagedYard();
  const { status, stderr } = await run(`study yard --out out ${words}`);
  expect(status).toBe(2);
  expect(stderr).toMatch(cause);
  expect(existsSync(path('out'))).toBe(false);
});
