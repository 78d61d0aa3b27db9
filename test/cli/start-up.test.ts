import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sum } from 'simple-statistics';
import { expect, test } from 'vitest';
import { QUOTED } from '../../cli/declarations/quoted.js';
import { DESIGN_RUNNERS } from '../../model/rolling/point-mass-schema.js';
import { MOST_STUDY_DAYS } from '../../model/scenario/schema/study.js';
import { DEFAULT_SECONDS } from '../../sim/jobs/planning.js';
import { WAYS_TO_FOLLOW } from '../../sim/planner/live/following.js';
import { ADVICE_SECONDS } from '../../sim/shift/advice.js';
import { USUAL_GENERATIONS } from '../../sim/studies/specialise/study.js';
import { USUAL_STAFFING } from '../../sim/studies/staffing/study.js';
import { workspace } from './harness.js';

const NOTE_MODULES = {
  'register.mjs': "(await import('node:module')).register('./hooks.mjs', import.meta.url);",
  'hooks.mjs': `import { appendFileSync } from 'node:fs';
    export function load(url, context, next) {
      if (url.startsWith('file:')) appendFileSync('loaded.txt', url + '\\n');
      return next(url, context);
    }`,
};

/** Two thirds of it are the Ukrainian catalogue. The scenario's schemas alone would go over it. */
const MOST_BYTES = 500_000;

test.each([
  ['--help', 0],
  ['init --help', 0],
  ['plan station-s --seconds soon --lang uk', 2],
])('%s loads no schema, no simulator and no package but Commander', async (line, status) => {
  const { node, read } = workspace(NOTE_MODULES);
  const ended = await node('--import=./register.mjs', resolve('dist/cli.js'), ...line.split(' ')).ended;
  expect(ended.status).toBe(status);
  const urls = read('loaded.txt').trim().split('\n');
  const own = urls.filter((url) => !url.includes('/node_modules/commander/'));
  expect(own.filter((url) => url.includes('/node_modules/'))).toEqual([]);
  expect(sum(own.map((url) => statSync(fileURLToPath(url)).size))).toBeLessThan(MOST_BYTES);
});

test('the threads that a search starts early do not outlive bad input', async () => {
  const { status, stderr } = await workspace().launch('plan nowhere --workers 2').ended;
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^nowhere: there is no such file.*\n$/)]);
});

test("the threads' code is all in the one file whose digest tells simulators apart", () => {
  const imports = readFileSync('dist/worker.js', 'utf8').match(/^import .*/gm);
  expect(imports.filter((line) => !line.includes('"node:'))).toEqual([]);
});

test('what the options quote is what the work itself takes', () => {
  expect(QUOTED).toEqual({
    planSeconds: DEFAULT_SECONDS,
    adviceSeconds: ADVICE_SECONDS,
    specialiseGenerations: USUAL_GENERATIONS,
    mostStudyDays: MOST_STUDY_DAYS,
    staffing: USUAL_STAFFING,
    waysToFollow: WAYS_TO_FOLLOW,
    designRunners: Object.keys(DESIGN_RUNNERS),
  });
});

test('init refuses a bad name as it does any other bad value', async () => {
  const { status, stderr } = await workspace().run('init --blocks A,A');
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: option '--blocks <names>' argument 'A,A' is invalid\. It must be 1 to 100/);
});
