import { expect, test } from 'vitest';
import { shortfalls } from '../../../model/rules/barriers.js';
import { scenarioSchema } from '../../../model/scenario/schema/scenario.js';
import { smallYard } from '../../support/small-yard.js';
import { errorsOf, loadWagons, TRAIN } from '../formats/exports.js';

const yardOf = (set, ...wagons) =>
  smallYard({ rules: { set }, wagons: wagons.map((more) => ({ track: 'S1', block: 'A', ...more })) });
const lacksBarriers = ({ wagons, rules }) => shortfalls(wagons, rules.barriers).length > 0;
const PLAIN = [{}, {}, {}];

test.each(
  ['1520mm', 'rid'].flatMap((set) =>
    [
      { hazardClass: 1 },
      { explosive: true },
      { hazardClass: 1.1, explosive: false },
      { hazardClass: '1.1D' },
      { hazardClass: 8, explosive: true },
    ].map((marks) => [set, marks]),
  ),
)('under %s, %j is set by an engine and kept from petrol', (set, marks) => {
  const beside = yardOf(set, ...PLAIN, marks, { hazardClass: 3 }, ...PLAIN);
  expect(beside.wagons[3]).toMatchObject({
    explosive: true,
    humping: 'barred',
    riskPerHour: yardOf(set, { hazardClass: 1.1 }).wagons[0].riskPerHour,
  });
  expect(lacksBarriers(beside)).toBe(true);
  expect(lacksBarriers(yardOf(set, ...PLAIN, marks, marks, ...PLAIN, { hazardClass: 3 }))).toBe(false);
});

test.each([
  [1017, ['2.3', '5.1', '8'], true],
  ['UN 1073', ['2.2', '5.1'], true],
  [1040, ['2.3', '2.1'], true],
  ['2.3 (5.1, 8)', ['2.3', '5.1', '8'], true],
  ['6,1/3', ['6.1', '3'], true],
  ['2,3', ['2.3'], false],
  ['клас 8', ['8'], false],
])('%j has the placards %j, which RID 7.5.3 goes by', (hazardClass, classes, isKeptApart) => {
  const model = yardOf('rid', { hazardClass }, { hazardClass: 1.1 });
  expect(model.wagons[0]).toMatchObject({ hazardClass: classes[0], classes });
  expect(lacksBarriers(model)).toBe(isKeptApart);
  expect(scenarioSchema.parse(model.scenario)).toEqual(model.scenario);
});

test('gas in a wagon of unknown type is set by an engine, and in a covered one it rolls', () => {
  const { wagons } = yardOf('1520mm', { hazardClass: 2.1 }, { hazardClass: 2.1, wagon: '24000010' });
  expect(wagons.map(({ humping }) => humping)).toEqual(['barred', 'normal']);
});

test('a UN number or a cover code adds to a class, and takes nothing from it', async () => {
  const rows = ['2.3;1017;', '8;1203;', '6;6;', '9;3077;8', '1.3;;3', ';3077;8', ';;2', ';0;0', ';;9'];
  const { wagons } = await loadWagons(
    ['train;block;hazard_class;un_number;cover_code', ...rows.map((row) => `2101;A;${row}`)],
    'rules: { coverCodes: { 9: none } }',
  );
  expect(wagons.map(({ classes, explosive }) => classes.join('+') + (explosive ? '!' : ''))).toEqual([
    '2.3+5.1+8',
    '8+3',
    '6+1!',
    '9',
    '1.3!',
    '7',
    '',
    '',
    '',
  ]);
});

test.each(['6', '4', '27', '0081', '2.1', '2,1', '3077'])(
  '%s under "UN number" is never a class',
  async (cell) => {
    const { run } = await errorsOf(`${TRAIN}wagons: w.csv`, {
      'w.csv': `train;block;UN number\n2101;A;${cell}`,
    });
    expect(run).toEqual([expect.stringMatching(/^w.csv, row 2, column UN number: .*UN number/)]);
  },
);
