import { strFromU8, unzipSync } from 'fflate';
import { afterEach, expect, test } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { setLanguage } from '../../../model/base/language/language.js';
import { parsePlan } from '../../../model/formats/plan-file.js';
import { workOrderXlsx } from '../../../model/formats/work-order.js';
import { STEP_KINDS } from '../../../model/plan/kinds.js';
import { operationWord } from '../../../model/formats/plan-table.js';
import { recordedRun, runYard } from '../../../sim/day/run.js';
import { workOrderRemarks } from '../../../viz/papers/shift/remarks.js';
import { fileOf } from '../../model/formats/files.js';
import { rowsOf } from '../../model/formats/workbook-samples.js';
import { planOf, smallYard } from '../../support/small-yard.js';
import { workedDay } from './worked-day.js';

afterEach(() => setLanguage('en'));

const read = async (name, content, model) =>
  (await parsePlan(fileOf(name, content), (notice) => expect.unreachable(notice), model)).plan;
const orderOf = (plan, run) => workOrderXlsx(plan, workOrderRemarks(plan, run));
const asCsv = (rows) => rows.map((row) => row.map((cell) => `"${cell ?? ''}"`).join(',')).join('\n');

test('it shows whole minutes, hides the seconds, and warns on each row that names the train', async () => {
  const day = workedDay();
  const bytes = await orderOf(day.plan, day);
  const [head, ...rows] = (await rowsOf(bytes)).slice(3);
  expect(head.join()).toBe(
    'Time,Operation,Train,Track,Engine,From,To,Wagons,Leave,Service,Slot,Siding,Direction,Asset,Note,Attention,Exact time',
  );
  const flammable = '◆ DANGEROUS GOODS: 1 wagon, class 3';
  const both = `◆ EXPLOSIVES: 1 wagon, class 1.1\n${flammable}`;
  expect(rows.map((row) => [row[0], row[15], row[16] ?? ''])).toEqual([
    ['09:00', both, ''],
    ['09:30', both, '09:30:40'],
    ['11:00', `${flammable}\nLeaves as no. 3001`, ''],
    ['13:00', flammable, ''],
  ]);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']).match(/<col hidden="1" min="\d+"/g)).toEqual(
    ['<col hidden="1" min="17"'],
  );
});

test.each([
  ['09:30', '09:30:40'],
  ['9.30', '09:30:40'],
  ['09:31', '09:31'],
  ['09:29', '09:29'],
  ['09:30:10', '09:30:10'],
  ['доба 2 09:30', 'day 2 09:30'],
])('a time that is typed as %s is read as %s', async (typed, expected) => {
  const day = workedDay();
  const rows = await rowsOf(await orderOf(day.plan, day));
  rows[5][0] = typed;
  expect((await read('w.csv', asCsv(rows))).operations[1].at).toBe(expected);
});

test.each([
  ['station-s', 'uk', 'en'],
  ['dibrovna', 'uk', 'uk'],
  ['dibrovna', 'en', 'uk'],
])(
  "%s's order, written in %s and read in %s, is the same plan with the same figures",
  async (name, written, reading) => {
    const { model } = await readScenario(`scenarios/${name}`);
    const { result, events } = recordedRun(model, { hump: 'norms' });
    setLanguage(written);
    const bytes = await orderOf(result.plan, { model, events });
    const rows = (await rowsOf(bytes)).slice(5);
    expect(rows.filter(([time]) => !/^((day|доба) 2 )?\d\d:\d\d$/.test(time))).toEqual([]);
    expect(rows.some(([time, word]) => /[a-z]/.test(time + word))).toBe(written === 'en');
    setLanguage(reading);
    const plan = await read('w.xlsx', bytes, model);
    expect(plan).toEqual(result.plan);
    expect(runYard(model, { plan, hump: 'norms' }).figures).toEqual(result.figures);
  },
);

test('every Ukrainian heading, setting and operation is read back', async () => {
  setLanguage('uk');
  const from = [{ track: '1', leave: ['5'] }];
  const plan = planOf(
    [
      {
        at: 'day 2 03:15:07+03:00',
        do: 'pull',
        train: 'F',
        service: 's',
        engine: 'e',
        crew: 'c',
        from,
        track: 't',
      },
      { at: '01:00', do: 'repair', asset: 'a' },
    ],
    { toleranceMin: 7.5, scenario: 'Мала', complete: false },
  );
  expect(await read('w.xlsx', await workOrderXlsx(plan))).toEqual(plan);
  for (const kind of Object.keys(STEP_KINDS)) {
    const refused = await read('w.csv', `Час,Операція,Об’єкт,Нитка\n01:00,${operationWord(kind)},a,b`).catch(
      String,
    );
    expect(refused).toContain(`має бути порожньо для операції «${operationWord(kind)}»`);
  }
});

test('it says what a stop is for, and where a train is taken', () => {
  const model = smallYard({
    trains: [['1', '01:00', 'LL', { kind: 'local' }]],
    wagons: [{ track: 'S1', block: 'A' }],
    sidings: [{ id: 'Mill', block: 'L', distanceM: 500, frontWagons: 5, returnBlock: 'A' }],
    engineStops: [
      { engine: 'H1', for: 'fuel', from: '02:00', to: '05:00', minutes: 30 },
      { engine: 'H1', for: 'crew', from: '06:00', to: '08:00', minutes: 10 },
    ],
  });
  const plan = planOf([
    { at: '06:30', do: 'stop', engine: 'H1' },
    { at: '01:30', do: 'transfer', train: '1' },
    { at: '02:30', do: 'stop', engine: 'H1' },
  ]);
  const remarks = workOrderRemarks(plan, { model, ...recordedRun(model, { plan }) });
  expect(remarks.map(({ note }) => note)).toEqual([
    'Stop for a change of crew',
    'To siding Mill',
    'Stop for fuel',
  ]);
});

test('a train that the run never forms is not passed as harmless', () => {
  const { model, plan } = workedDay();

  const { events } = recordedRun(model, { plan: { ...plan, operations: plan.operations.slice(0, 1) } });
  expect(
    workOrderRemarks(plan, { model, events })
      .slice(0, 3)
      .map(({ warnings }) => warnings[0]),
  ).toEqual([
    'EXPLOSIVES: 1 wagon, class 1.1',
    'EXPLOSIVES: 1 wagon, class 1.1',
    'WAGONS NOT KNOWN: check for dangerous goods',
  ]);
});
