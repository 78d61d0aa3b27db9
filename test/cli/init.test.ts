import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completeFacts } from '../../cli/init/facts.js';
import { textFiles, workbookFiles } from '../../cli/init/files.js';
import { starterOf } from '../../sim/starter/starter.js';
import { parseScenario } from '../../model/formats/read-scenario.js';
import { readWorkbook } from '../../model/formats/workbook/workbook.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { fileOf, readFolder } from '../model/formats/files.js';
import { workspace } from './harness.js';

test('with no terminal it asks nothing, and both forms run alike and pass the check', async () => {
  const { run, json, read } = workspace();
  await Promise.all([run('init text'), run('init book --excel')]);
  const [text, book, check] = await Promise.all(
    ['run text', 'run book/scenario.xlsx', 'check book'].map(json),
  );
  expect(text.violations).toEqual([]);
  expect(text.figures.wagonsOut).toBeGreaterThan(0);
  expect(book).toEqual(text);
  expect(check).toEqual({ errors: [], warnings: [], notes: [] });
  expect(read('text/scenario.yaml')).toMatch(/trainMinWagons: 42 # \w/);
  await run('generate book --days 2 --out drawn');
  expect((await json('check drawn')).errors).toEqual([]);
});

test('--small starts from shared tracks, a pick-up train and rosters, in both forms', async () => {
  const { run, json, read } = workspace();
  await Promise.all([run('init text --small'), run('init book --small --excel')]);
  const [text, book, check] = await Promise.all(['run text --out day', 'run book', 'check book'].map(json));
  expect(text.violations).toEqual([]);
  expect(book).toEqual(text);
  expect(check).toEqual({ errors: [], warnings: [], notes: [] });
  expect(read('day/plan.yaml')).toMatch(/do: receive.*track: T1[^]*do: pull.*track: T1/);
  expect(read('day/staff.csv')).toMatch(/^Shunters 1,Shunters,0,hump,reception/m);
});

test.each([
  ['init', 'wagons.csv'],
  ['init --excel', 'scenario.yaml'],
])('%s leaves a folder with %s as it is', async (line, name) => {
  const { run, read, path } = workspace({ [name]: 'mine' });
  expect(await run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('never overwrites') });
  expect([readdirSync(path('.')), read(name)]).toEqual([[name], 'mine']);
});

test('it asks for what is not given, asks again after a bad answer, and can be given up', async () => {
  const answers = ['Львів; Odesa', 'many', '5', '', '', '', ''];
  const prompts = [];
  const ask = async (prompt) => prompts.push(prompt) && answers.shift();
  const facts = await completeFacts({ name: 'Given', directions: ['N'] }, ask);
  expect(facts).toMatchObject({
    name: 'Given',
    blocks: ['Львів', 'Odesa'],
    receptionTracks: 5,
    sortingTracks: 4,
  });
  expect(prompts[2]).toMatch(/whole number.*Reception tracks \[3\]/);
  await expect(completeFacts({}, ask)).rejects.toThrow('nothing was written');
});

test('any facts give one valid scenario, as text and as a workbook', async () => {
  const names = (...pool) => fc.shuffledSubarray(pool, { minLength: 1 });
  const between = (min, max) => fc.integer({ min, max });
  const anyFacts = fc.record({
    name: fc.constantFrom('Знам’янка', 'a: b # c', '007', '=1+1', '[Main]', 'null'),
    directions: names('Схід', '1', 'far west'),
    blocks: names('007', 'Київ', '-x', 'yes', '1.10'),
    receptionTracks: between(1, 4),
    sortingTracks: between(2, 8),
    departureTracks: between(1, 4),
    trackWagons: between(10, 200),
    wagonsPerDay: between(50, 200),
    small: fc.boolean(),
  });
  const isAlike = async (facts) => {
    const starter = starterOf(facts);
    const { scenario } = await readFolder(textFiles(starter));
    const workbook = fileOf('scenario.xlsx', (await workbookFiles(starter))['scenario.xlsx']);
    expect((await parseScenario(workbook, undefined, expect.fail)).scenario).toEqual(scenario);
    expect(scenario.name).toBe(facts.name);
    expect(compile(scenario).parks.sorting).toHaveLength(facts.sortingTracks);
  };
  await fc.assert(fc.asyncProperty(anyFacts, isAlike), { seed: 1, numRuns: 30 });
});

test('staff gives a workbook back, in its language, to one who came with a workbook', async () => {
  const { run, json, path, write } = workspace();
  await run('init book --small --lang uk --wagons-per-day 100');
  expect(await run('staff book --tries 4 --runs 1 --out found')).toMatchObject({ status: 0 });
  expect(readdirSync(path('found'))).toEqual(['scenario.xlsx']);
  const sheets = await readWorkbook(fileOf('scenario.xlsx', readFileSync(path('found/scenario.xlsx'))));
  expect(sheets.map(({ name }) => name)).toContain('Бригади');
  expect((await json('check found')).errors).toEqual([]);

  write('other/scenario.yaml', 'mine');
  expect(await run('staff book --out other')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('would hide'),
  });
});
