import { expect, test } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { bundledScenarios } from '../../../cli/files/package.js';
import { scenarioFiles } from '../../../model/formats/write-scenario.js';
import { BUNDLED_NAMES, bundledFiles } from '../../../viz/app/work/bundled.js';
import { readFiles } from '../../../viz/app/worker/reading.js';
import { telegramOf, wagonOf } from '../../model/formats/telegrams.js';
import { smallYard } from '../yards.js';

const current = smallYard();
const own = scenarioFiles(smallYard({ name: 'Own' }));
const PLAN = 'version: 1\noperations:\n  - { at: "01:00", do: receive, train: "1", track: R1 }\n';

const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

function read(files) {
  const wanted = Object.entries(files).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
  return readFiles({ wanted, bundled: bundledFiles(), current });
}

test('the page has the bundled scenarios of the command line', async () => {
  expect(BUNDLED_NAMES).toEqual(bundledScenarios().sort());
  const wanted = 'station-s-damage/hump';
  const { yard } = await readFiles({ wanted, bundled: bundledFiles(), current });
  expect(yard.scenario).toEqual((await readScenario(wanted, () => undefined)).scenario);
});

test('a file may extend a bundled scenario, or one that comes with it', async () => {
  const ofBundled = await read({ 'mine.yaml': 'extends: station-s\nname: Mine' });
  expect(ofBundled.yard).toMatchObject({ hump: 'physics', scenario: { name: 'Mine' } });
  const ofOwn = await read({ ...own, 'winter.yaml': 'extends: scenario.yaml\nname: Winter' });
  expect(ofOwn.yard.scenario).toMatchObject({ name: 'Winter', trains: current.trains });
});

test("a folder opens as its scenario.yaml, with the folder's plan", async () => {
  const files = { ...own, 'winter.yaml': 'extends: scenario.yaml\nname: Winter', 'day.yaml': PLAN };
  const { yard, plan, notices } = await read(inFolder('yard', files));
  expect([yard.scenario.name, plan.name]).toEqual(['Own', 'day.yaml']);
  expect(notices).toContain('These files were not used: yard/winter.yaml.');
});

test('a table alone takes the place of its namesake, and a plan alone is for the open yard', async () => {
  const { yard } = await read({ 'Trains.csv': 'train,arrival\n1,02:00' });
  expect(yard.scenario).toEqual({ ...current, trains: [{ ...current.trains[0], arrival: '02:00' }] });
  expect(await read({ 'day.yaml': PLAN })).toMatchObject({ yard: undefined, plan: { name: 'day.yaml' } });
});

test("the wagons.csv of a run's results is not taken for the scenario's", async () => {
  const { yard, plan } = await read(inFolder('out', { 'plan.yaml': PLAN, 'wagons.csv': 'wagon\n1' }));
  expect([yard, plan.name]).toEqual([undefined, 'plan.yaml']);
});

test.each([
  [{ 'photo.png': '' }, 'no scenario and no plan'],
  [{ 'yard.zip': 'text' }, 'yard.zip: is not a zip archive'],
  [{ 'trains.xlsx': 'PK\x03\x04text' }, /trains\.xlsx: .*damaged/],
  [{ 'trains.csv': 'train,arrival\n1,noon' }, /trains\.csv, (line|row) 2/],
  [{ 'day.yaml': PLAN.replace('R1', 'R9') }, /day\.yaml, line 3.*R9/],
  [{ 'a.yaml': 'extends: b.yaml', 'b.yaml': 'extends: a.yaml' }, 'goes round in a circle'],
])('%j is refused', async (files, message) => {
  await expect(read(files)).rejects.toThrow(message);
});

test('a telegram replaces the wagons of its train, and a garbled one is refused', async () => {
  const text = telegramOf([wagonOf(7400001, { cover: 6 })], { train: 1 });
  const { yard } = await read({ 'Pasted text.txt': text });
  expect(yard.scenario.wagons.filter(({ train }) => train === '1')).toMatchObject([
    { wagon: '74000019', hazardClass: '3' },
  ]);
  await expect(read({ 'Pasted text.txt': text.slice(0, -9) })).rejects.toThrow('Pasted text.txt, line 2');
});

test('a folder of telegrams is found in its place, or among loose files', async () => {
  const scenario = `${own['scenario.yaml'].replace(/^wagons:.*/m, '')}telegrams: in/\n`;
  const files = { 'scenario.yaml': scenario, 'trains.csv': own['trains.csv'] };
  const text = telegramOf([wagonOf(6400001)], { train: 1 });
  for (const given of [
    inFolder('yard', { ...files, 'in/1.txt': text, 'in/old/2.txt': '(:02 0' }),
    { ...files, '1.txt': text },
  ])
    expect((await read(given)).yard.scenario.wagons).toMatchObject([{ wagon: '64000011' }]);
});

test("tomorrow's export is read by today's mapping", async () => {
  const scenario = `${own['scenario.yaml'].replace(/^(wagons|trains):.*/gm, '')}wagons: { file: x.csv, columns: { train: T, arrival: A, block: B } }`;
  const today = await read({ 'scenario.yaml': scenario, 'x.csv': 'T;A;B\n1;01:00;Lviv' });
  const wanted = [{ name: 'x.csv', bytes: Buffer.from('T;A;B\n2;02:00;Odesa') }];
  const { yard } = await readFiles({ wanted, bundled: [], current: today.yard.scenario });
  expect(yard.scenario).toMatchObject({
    trains: [{ train: '2', arrival: '02:00' }],
    wagons: [{ train: '2', block: 'Odesa' }],
  });
});
