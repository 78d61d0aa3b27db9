import { expect, test } from 'vitest';
import { factsCsv } from '../../model/formats/facts-table.js';
import { scenarioFiles } from '../../model/formats/write-scenario.js';
import { generateScenario } from '../../sim/traffic/generate.js';
import { madeFacts, SMALL_STATION } from '../support/made-facts.js';
import { workspace } from './harness.js';

const days = generateScenario({ ...SMALL_STATION, name: 'Мала' }, { days: 3, seed: 2 });
const facts = madeFacts(days, { norms: { humpWagonsPerMin: 4, pullMin: 14 } });
const FILES = {
  ...Object.fromEntries(Object.entries(scenarioFiles(days)).map(([name, text]) => [`yard/${name}`, text])),
  'facts.csv': factsCsv([...facts, { time: 'day 9 10:00', fact: 'arrived', train: '2001' }]),
};

test('the variant loads from its folder, has the norms and no facts, and is not overwritten once edited', async () => {
  const { json, run, read, write } = workspace(FILES);
  const { norms, trial, facts } = await json('calibrate yard facts.csv --out deep/twin');
  expect(norms).toMatchObject({
    humpWagonsPerMin: expect.closeTo(4, 1),
    pullMin: expect.closeTo(14, 1),
    rehumpDrawMin: 10,
  });
  expect(facts.setAside).toMatchObject([{ reason: expect.stringContaining("after the scenario's end") }]);
  expect(read('deep/twin/report.html')).toContain(trial.flows[0].total.real.toFixed(2));

  write('true.yaml', 'extends: yard\nnorms: { humpWagonsPerMin: 4, pullMin: 14 }\n');
  const [twin, truth] = [await json('run deep/twin'), await json('run true.yaml')];
  expect(twin.figures.meanDwellHours).toBeCloseTo(truth.figures.meanDwellHours, 2);
  expect(twin).not.toHaveProperty('facts');

  write('deep/twin/scenario.yaml', `${read('deep/twin/scenario.yaml')}name: Mine\n`);
  expect(await run('calibrate yard facts.csv --out deep/twin')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('would be overwritten'),
  });
});

test('it answers in Ukrainian', async () => {
  const { stdout } = await workspace(FILES).run('calibrate yard facts.csv --lang uk');
  expect(stdout).toContain('Накопичення');
  expect(stdout.replace(/--out DIR|facts\.csv/g, '')).not.toMatch(/[a-z]{3}/i);
});

test('a few facts change nothing, and those of another yard are refused', async () => {
  const { json, run } = workspace({
    ...FILES,
    'few.csv': factsCsv(facts.slice(0, 12)),
    'other.csv': 'time,fact,train\n10:00,arrived,9999\n',
  });
  const few = await json('calibrate yard few.csv');
  expect(few.changes).toEqual({ norms: {}, disturbances: {} });
  expect(few).not.toHaveProperty('trial');
  expect(await run('calibrate yard other.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/nothing to calibrate from.*no train 9999/),
  });
});
