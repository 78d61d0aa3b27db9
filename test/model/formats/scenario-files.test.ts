import { expect, test } from 'vitest';
import { scenarioFiles } from '../../../model/formats/write-scenario.js';
import { readFolder, YARD } from './files.js';

const readText = (text) => readFolder({ 'scenario.yaml': text });

test('identifiers keep their zeros, and numbers may be spelled freely', async () => {
  const { scenario } = await readText(
    `${YARD}horizonHours: 024.50\nnorms:\nwagons:\n  - { wagon: 007, block: 1.10, train: 1e3 }\n  - { block: true, train: 12 }`,
  );
  expect(scenario.horizonHours).toBe(24.5);
  expect(scenario.wagons).toEqual([
    { wagon: '007', block: '1.10', train: '1e3' },
    { block: 'true', train: '12' },
  ]);
});

test('the problems of every file are listed together, each with its place', async () => {
  const reading = readFolder({
    'scenario.yaml': `${YARD}norms:\n  pullMinn: 3\n  pullMin: -1\nclosures:\n  - { asset: hump, from: 10:00 }\ntrains: gone.csv\nwagons: w.csv\n`,
    'w.csv': 'block;type;axles;train\nA;tank;4;1\n\n;boat;4,5;1\n',
  });
  expect((await reading.catch((error) => error.message)).split('\n')).toEqual([
    'scenario.yaml, line 11, column 1 (trains): gone.csv: there is no such file',
    'scenario.yaml, line 8, column 3 (pullMin): must be at least 0, not "-1"',
    'scenario.yaml, line 7, column 3 (pullMinn): is not a known key; did you mean pullMin?',
    'scenario.yaml, line 10, column 5 (to): is missing',
    'w.csv, row 4, column block: is missing',
    'w.csv, row 4, column type: must be gondola, covered, flat, tank or hopper, not "boat"',
    'w.csv, row 4, column axles: must be a whole number, not "4.5"',
  ]);
});

test('a long list of problems is cut short', async () => {
  const reading = readFolder({
    'scenario.yaml': `${YARD}wagons: w.csv`,
    'w.csv': `block,axles,train\n${'A,x,1\n'.repeat(500)}`,
  });
  await expect(reading).rejects.toThrow(/^(.*\n){20}… and 480 more$/);
});

const tenOf = (item) => `[${Array(10).fill(item).join(', ')}]`;

test.each([
  ['version: 2\nnovelty: 1', /^scenario.yaml, line 1, column 1 \(version\): is 2, a newer format.*$/],
  ['name: A', /\(version\): .*\n.*\(yard\): is missing/],
  [`${YARD}name: A\nname: B`, 'line 7, column 1: this key is given twice'],
  [`${YARD}norms:\n\tpullMin: 3`, 'line 7, column 1: indent with spaces'],
  [`${YARD}colour: red`, 'the keys here are version, name'],
  ['', 'must hold "key: value" lines'],
  ['a: *nothing', 'aliases cannot be expanded'],
  ['a: &a [*a]', 'aliases cannot be expanded'],
  [
    `a: &a ${tenOf('x')}\nb: &b ${tenOf('*a')}\nc: &c ${tenOf('*b')}\nd: &d ${tenOf('*c')}\ne: &e ${tenOf('*d')}\nf: ${tenOf('*e')}`,
    'aliases cannot be expanded',
  ],
])('%j is refused', (text, message) => expect(readText(text)).rejects.toThrow(message));

const RICH = `# Our yard\n${YARD}horizonHours: 24 # one day
directions: [{ id: 007 }]
costs: { chargeLeftovers: false }
trains: [{ train: 01, arrival: day 2 03:15, inspected: no }]
wagons: [{ block: '=Київ', train: 01, lengthM: 13.92, hazardClass: 2.1 }, { block: 'a, b', train: 01 }]
`;

test('a written scenario reads back the same', async () => {
  const { scenario } = await readText(RICH);
  expect((await readFolder(scenarioFiles(scenario))).scenario).toEqual(scenario);
});

test('a derived scenario keeps the comments and spelling of its source', async () => {
  const source = await readText(RICH);
  const derived = { ...source.scenario, horizonHours: 48, trains: [] };
  const files = scenarioFiles(derived, source);
  expect(files['scenario.yaml']).toMatch(
    /^# Our yard\n[^]*horizonHours: 48 # one day[^]*chargeLeftovers: false/,
  );
  expect((await readFolder(files)).scenario).toEqual(derived);
});
