import { describe, expect, test } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { bundledScenarios } from '../../../cli/files/package.js';
import { scenarioWorkbookXlsx } from '../../../model/formats/scenario-workbook-writer.js';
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

describe('a file is known by its headings', () => {
  const WAGONS = 'Вагон;Поїзд;Призначення\n5;1;B';

  test.each([
    ['поїзди.csv', 'Поїзд;Прибуття\n1;02:00', { trains: [{ arrival: '02:00' }] }],
    ['plan.csv', 'Поїзд,Прибуття,Колія\n1,02:00,', { trains: [{ arrival: '02:00' }] }],
    ['trains.csv', WAGONS, { trains: current.trains, wagons: [{ wagon: '5' }] }],
    ['1.txt', 'Поїзд\tВідправлення\n3001\t05:00', { timetable: [{ train: '3001' }] }],
    ['розклад.csv', 'Поїзд;Час\n3001;05:00', { timetable: [{ train: '3001' }] }],
    ['x.csv', 'Початок;Відбій\n01:00;01:30', { alerts: [{ end: '01:30' }] }],
    ['x.csv', 'Час;Швидкість вітру;Напрямок\n01:00;5,5;90\n02:00;6;90', { wind: [{ windMps: 5.5 }, {}] }],
    [
      'x.csv',
      'Поїзд;Прибуття;Вагон;Призначення;Операція\n7;03:00;5;B;ПРИБ',
      { trains: [{ train: '7' }], wagons: [{ wagon: '5' }] },
    ],
    ['wagons.csv', telegramOf([wagonOf(6400001)], { train: 1 }), { wagons: [{ wagon: '64000011' }] }],
  ])('%s with %j', async (name, text, expected) => {
    expect((await read({ [name]: text })).yard.scenario).toMatchObject(expected);
  });

  test.each(['trains.csv', 'x.txt'])('a plan called %s, alone or with its scenario', async (name) => {
    const files = { [name]: 'Час;Операція;Поїзд;Колія\n01:00;receive;1;R1' };
    expect(await read(files)).toMatchObject({
      yard: undefined,
      plan: { plan: { operations: [{ track: 'R1' }] } },
    });
    expect((await read({ ...inFolder('a', own), ...inFolder('b', files) })).plan.name).toBe(name);
  });

  test('facts are added once, to the open yard', async () => {
    const wanted = [{ name: 'поїзди.csv', bytes: Buffer.from('Час;Факт;Поїзд\n01:10;прибув;1') }];
    const { yard, withFacts } = await readFiles({ wanted, bundled: [], current });
    expect([yard, withFacts.facts]).toMatchObject([undefined, [{ fact: 'arrived', train: '1' }]]);
    expect((await readFiles({ wanted, bundled: [], current: withFacts })).withFacts).toEqual(withFacts);
  });

  test('the sheets of one workbook are each their table', async () => {
    const book = await scenarioWorkbookXlsx({
      trains: { keys: ['train', 'arrival'], rows: [{ train: '7', arrival: '03:00' }] },
      wagons: { keys: ['wagon', 'train', 'block'], rows: [{ wagon: '5', train: '7', block: 'B' }] },
    });
    const { scenario } = (await read({ 'day.xlsx': book })).yard;
    expect(scenario).toMatchObject({ trains: [{ train: '7' }], wagons: [{ wagon: '5' }] });
  });

  test.each([
    ['Поїзд;Час\n1;02:00', 'trains'],
    ['Вагон;Поїзд;Прибуття;Куди їде\n5;1;01:00;B', 'wagons'],
    ['Поїзд;Прибуття;Призначення\n1;01:00;B', 'wagons'],
  ])('%j is in doubt, so nothing is guessed', async (text, likely) => {
    expect(await read({ 'x.csv': text })).toMatchObject({ questions: [{ isUnknown: true, likely }] });
  });
});

describe('columns that a person has named', () => {
  function chosen(text, keys, more = {}, scenario = current) {
    const choices = keys && [{ file: 'x.csv', sheet: '', table: 'wagons', hasHeadings: true, keys, ...more }];
    const wanted = [{ name: keys ? 'x.csv' : 'tomorrow.csv', bytes: Buffer.from(text) }];
    return readFiles({ wanted, bundled: [], current: scenario, choices }).then(({ yard }) => yard.scenario);
  }

  test('are remembered for a file of another name', async () => {
    const today = await chosen('Состав;Підхід;Куди їде\n7;01:00;B', ['train', 'arrival', 'block']);
    expect(await chosen('Куди їде;Состав;Підхід\nC;8;02:00', undefined, {}, today)).toMatchObject({
      trains: [{ train: '8', arrival: '02:00' }],
      wagons: [{ train: '8', block: 'C' }],
    });
  });

  test('may have no headings, or the same one twice', async () => {
    const wagons = [{ wagon: '5', block: 'B' }];
    expect(await chosen('5;1;B', ['wagon', 'train', 'block'], { hasHeadings: false })).toMatchObject({
      wagons,
    });
    expect(await chosen('№;№;\n5;1;B', ['wagon', 'train', 'block'])).toMatchObject({ wagons });
  });

  test('leave out a known one, but not an unknown one that may mark dangerous goods', async () => {
    const scenario = await chosen('Поїзд;Куди їде;Маса;Ознака НВ\n1;B;70;3', ['train', 'block', '', '']);
    expect(scenario.wagons[0].massT).toBeUndefined();
    expect(scenario.unread).toMatchObject([{ heading: 'Ознака НВ', subject: 'hazard' }]);
  });
});
