import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reviewScenario } from '../../cli/check/review.js';
import { openScenario } from '../../cli/files/load.js';
import { bundledScenarios } from '../../cli/files/package.js';
import { InputError } from '../../model/base/problems.js';
import { fileOf, YARD } from '../model/formats/files.js';
import { SMALL_YARD, workspace } from './harness.js';

async function review(name) {
  const { file, open } = await openScenario(name);
  return reviewScenario(file, open, () => undefined);
}

const TABLES = `${YARD}trains: trains.csv\nwagons: wagons.csv\n`;
const reviewFiles = (files) => review(workspace({ 'scenario.yaml': TABLES, ...files }).path('.'));
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test.each(bundledScenarios())('%s has no error and no warning', async (name) => {
  expect(await review(name)).toMatchObject({ errors: [], warnings: [] });
});

test('bad cells hide neither one another nor the cross-checks, and rows keep their numbers', async () => {
  const { errors, warnings } = await reviewFiles({
    'scenario.yaml': `${TABLES.replace('20', 'many')}norms: { pullMinn: 3 }`,
    'trains.csv': `train,arrival\n1,soon\n2,02:00`,
    'wagons.csv': `wagon,block,train,mass_t\n,,1,\n,A,1,heavy\n75152646,A,9,\n${',A,2,\n'.repeat(21)}`,
  });
  expect(errors).toEqual(
    matching(
      /line 3.*capacityWagons/,
      /did you mean pullMin/,
      /trains.csv, row 2, column arrival: must be a time/,
      /wagons.csv, row 2, column block: is missing/,
      /wagons.csv, row 3, column mass_t/,
      /wagons.csv, row 4, column train: there is no train "9"/,
    ),
  );
  expect(warnings).toEqual(matching(/wagons.csv, row 4, column wagon: .*check digit/));
});

test('a table that cannot be read is one error, not one for each row that refers to it', async () => {
  const { errors } = await reviewFiles({ 'wagons.csv': 'block,train,track\nA,1,\nA,,S9' });
  expect(errors).toEqual(matching(/trains.csv: there is no such file/, /row 3.*no track "S9"/));
});

test('a bad cell does not hide that a train number fits two days', async () => {
  const { errors } = await reviewFiles({
    'trains.csv': 'train,arrival\n1,01:00\n1,day 2 01:00',
    'wagons.csv': 'block,train,axles\nA,1/1,x\nA,1,',
  });
  expect(errors).toEqual(matching(/row 2, column axles/, /row 3.*runs on several days/));
});

test('a train that is too long is a warning among others', async () => {
  const { errors, warnings } = await reviewFiles({
    'trains.csv': 'train,arrival\n1,01:00',
    'wagons.csv': `block,train\n${'A,1\n'.repeat(20)}B,1`,
  });
  expect(errors).toEqual([]);
  expect(warnings).toEqual(
    matching(/row 2.*too long for every reception track/, /row 22.*block "B" cannot fill a train/),
  );
});

test('a traffic description that cannot be drawn from is a warning', async () => {
  const traffic = 'traffic: { flows: [{ block: A, wagonsPerDay: 99 }], from: { Mars: 1 } }';
  expect(await reviewFiles({ 'scenario.yaml': YARD + traffic })).toMatchObject({
    errors: [],
    warnings: matching(/Mars.*no days can be drawn/),
  });
});

test('the command lists every error, those of the plan too, and exits with 2', async () => {
  const { run } = workspace({
    ...SMALL_YARD,
    'yard/wagons.csv': `block,train,axles\n${'A,007,x\n'.repeat(30)}`,
    'plan.yaml': 'version: 1\noperations: [{ at: "01:00", do: receive, train: 8 }]',
  });
  const { status, stdout } = await run('check yard --plan plan.yaml');
  expect(status).toBe(2);
  expect(stdout).toMatch(/row 31, column axles[^]*plan.yaml, line 2[^]*too long[^]*Found 31 errors/);
  expect(JSON.parse((await run('check nowhere --json')).stdout).errors).toEqual(matching(/no such file/));
});

test('a respelt name gets a note', async () => {
  const { run } = workspace({ ...SMALL_YARD, 'yard/wagons.csv': 'block,train\nA,007\nА,007' });
  expect((await run('check yard')).stdout).toMatch(/Note: .*row 2, column block: read "A" as "А"/);
});

test('warnings alone leave the status at 0', async () => {
  const { run } = workspace({ ...SMALL_YARD, 'yard/wagons.csv': 'block,train\nA,007' });
  expect(await run('check yard')).toMatchObject({ status: 0, stdout: expect.stringContaining('1 warning.') });
});

test('whatever values are spoilt, the review ends without a fault', async () => {
  const names = ['scenario.yaml', 'base.yaml', 'trains.csv', 'wagons.csv', 'timetable.csv'];
  const slip = fc.tuple(
    fc.constantFrom(...names),
    fc.noBias(fc.nat(9999)),
    fc.constantFrom('', 'x', '0', '-1', '999'),
  );
  const survives = async (slips) => {
    const open = async (name) => {
      const parts = readFileSync(`test/fixtures/version-1/${name}`, 'utf8').split(/([\p{L}\d.]+)/u);
      for (const [where, at, word] of slips)
        if (where === name) parts[(2 * at + 1) % (parts.length - 1)] = word;
      return fileOf(name, parts.join(''));
    };
    const known = (name) => (names.includes(name) ? open(name) : Promise.reject(new InputError('is absent')));
    const outcome = await reviewScenario(await open(names[0]), known, () => undefined).catch(
      (error) => error,
    );
    expect(outcome instanceof InputError || Array.isArray(outcome.errors), outcome.stack).toBe(true);
  };
  await fc.assert(fc.asyncProperty(fc.array(slip, { minLength: 1, maxLength: 5 }), survives), {
    seed: 1,
    numRuns: 40,
  });
});
