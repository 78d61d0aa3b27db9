import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../../model/formats/tables/read-table.js';
import { wagonRowSchema } from '../../../model/scenario/schema/table.js';
import { fileOf } from './files.js';
import { CLEAN, csv, meaningOf, xlsx } from './saved-forms.js';

const clean = await meaningOf();

const eachCell = (rows, change) => rows.map((cells) => cells.map(change));
const swap = (rows, words) => eachCell(rows, (cell) => words[cell] ?? cell);
const times = (evening, morning) => (rows) => csv(swap(rows, { '22:10': evening, '06:05': morning }), ';');
const latin = (text) =>
  text.replace(/[аеіорсКРСВХ]/g, (letter) => 'aeiopcKPCBX'['аеіорсКРСВХ'.indexOf(letter)]);

function encoded(text, encoding) {
  const letters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
}

// prettier-ignore
const UKRAINIAN = {
  train: '№ поїзда', arrival: 'Час прибуття', from: 'Звідки', wagon: 'Номер вагона', block: 'Призначення',
  type: 'Рід вагона', length_m: 'Довжина, м', mass_t: 'Маса брутто, т', hazard_class: 'Клас небезпеки',
  departure: 'Відправлення', direction: 'Напрямок', time: 'Час', wind_mps: 'Швидкість вітру, м/с',
  wind_angle_deg: 'Напрямок вітру', start: 'Початок', end: 'Кінець', at: 'Час', do: 'Операція', track: 'Колія',
  gondola: 'ПВ', covered: 'КР', tank: 'ЦС', flat: 'пл', hopper: 'ХП', receive: 'Приймання', hump: 'Розпуск',
};
// prettier-ignore
const UNITS = {
  arrival: 'гг:хх', departure: 'hh:mm', time: 'hh:mm', start: 'hh:mm', at: 'hh:mm',
  length_m: 'м', mass_t: '(t)', wind_mps: 'м/с', wind_angle_deg: '°',
};

const withDates = ([header, ...rows], evening, morning) => [
  [...header, 'Дата'],
  ...rows.map((cells) => [...cells, cells.includes('22:10') ? evening : morning]),
];
const excelTime = (clock, day = '1899-12-30') => new Date(`${day}T${clock}Z`);

const FORMS = {
  TSV: (rows) => csv(rows, '\t'),
  xlsx,
  'xlsx with numbers as numbers': (rows) =>
    xlsx(eachCell(rows, (cell) => (/^[1-9][\d.]*$/.test(cell) ? Number(cell) : cell))),
  'UTF-8 with a mark': (rows) => `\uFEFF${csv(rows)}`,
  'UTF-16': (rows) => Buffer.from(`\uFEFF${csv(rows, '\t')}`, 'utf16le'),
  'Windows-1251': (rows) => encoded(csv(swap(rows, UKRAINIAN), ';'), 'windows-1251'),
  'semicolons and decimal commas': (rows) => csv(rows, ';').replaceAll('.', ','),
  'title rows': (rows) => `Станція С\nДата,19.12.2026\n\n${csv(rows)}`,
  'empty rows': (rows) => csv(rows.flatMap((cells) => [cells, [], ['', '']])),
  'stray spaces': (rows) => csv(eachCell(rows, (cell) => ` ${cell}\u00A0`)),
  capitals: (rows) => csv(eachCell(rows, (cell) => (/^[a-z_]+$/.test(cell) ? cell.toUpperCase() : cell))),
  'another column order': (rows) => csv(rows.map((cells) => cells.toReversed())),
  'an extra column': (rows) => csv(rows.map((cells, at) => [at ? 'УЗ' : 'Власник', ...cells])),
  'Ukrainian words': (rows) => csv(swap(rows, UKRAINIAN), ';'),
  'Latin look-alikes': (rows) => latin(csv(swap(rows, UKRAINIAN), ';')),
  'a row of units': ([header, ...rows]) => csv([header, header.map((key) => UNITS[key] ?? ''), ...rows]),
  'a row of units with dashes': ([header, ...rows]) =>
    csv([header, header.map((key) => UNITS[key] ?? '-'), ...rows]),
  'dashes for empty cells': (rows) => xlsx(eachCell(rows, (cell) => cell || '—')),
  'identifiers as 2107.0': (rows) => csv(swap(rows, { 2107: '2107.0' })),
  'identifiers as 2,107E+03': (rows) => csv(swap(rows, { 2107: '2,107E+03' }), ';'),
  'a row of totals': (rows) => csv([...rows, ['Разом:', rows[0].length > 4 ? '' : '2']]),
  '6:05': times('22:10', '6:05'),
  '06.05': times('22.10', '06.05'),
  '06-05': times('22-10', '06-05'),
  '20.12.26 and 2026/12/20': times('2026/12/19 22:10', '20.12.26 06:05'),
  '6:05 AM': times('10:10 PM', '6:05:00 AM'),
  '20.12.2026 06:05': times('19.12.2026 22.10', '20.12.2026 06:05'),
  'ISO with seconds': times('2026-12-19T22:10:00.000', '2026-12-20T06:05:00'),
  'ISO with an offset': times('2026-12-19T22:10:00+02:00', '2026-12-20T04:05:00Z'),
  'Excel times as numbers': times('0,923611111', '46376.2534722222'),
  'Excel times': (rows) =>
    xlsx(swap(rows, { '22:10': excelTime('22:09:59.999'), '06:05': excelTime('06:05', '2026-12-20') })),
  'a column of dates': (rows) => csv(withDates(rows, '19.12.2026', '2026-12-20')),
  'a column of day numbers': (rows) => csv(withDates(rows, '1', '2')),
  'a column of Excel dates': (rows) =>
    xlsx(withDates(rows, excelTime('00:00', '2026-12-19'), excelTime('00:00', '2026-12-20'))),
  'UN numbers': (rows) => csv(swap(rows, { '2.1': '1965', '5.1': 'UN 1942' })),
};

test('the clean files mean what they say', () => {
  expect(clean.trains.map(({ id, arrivalS }) => [id, arrivalS / 60])).toEqual([
    ['0042', 130],
    ['2107', 605],
  ]);
  expect(clean.wagons[2]).toMatchObject({ id: '009', type: 'tank', lengthCm: 1202, hazardClass: '2.1' });
  expect(clean.alerts[1]).toEqual({ startS: 605 * 60, endS: 680 * 60 });
  expect([clean.slots[0].atS, clean.windRecord[1].atS, clean.steps[1].at]).toEqual([36_300, 36_300, 36_300]);
});

describe.each(Object.entries(FORMS))('%s', (_, save) => {
  const tables = Object.keys(CLEAN);
  test.each(tables)('gives the same %s as a clean file', async (table) => {
    expect(await meaningOf({ [`${table}.csv`]: await save(CLEAN[table]) })).toEqual(clean);
  });
});

test.each(Object.keys(CLEAN))('Windows-1252 gives the same %s as UTF-8', async (table) => {
  const western = (text) =>
    text.replaceAll('Схід', '').replaceAll('Харків', 'Orléans').replaceAll('Одеса', 'Köln');
  const text = `Journée\n${western(csv(CLEAN[table]))}`;
  const file = `${table}.csv`;
  expect(await meaningOf({ [file]: Buffer.from(text, 'latin1') })).toEqual(await meaningOf({ [file]: text }));
});

test('a column of dates moves a time to its day', async () => {
  const { trains } = await meaningOf({ 'trains.csv': csv(withDates(CLEAN.trains, '21.12.2026', '3')) });
  expect(trains.map(({ arrivalS }) => arrivalS / 60)).toEqual([605 + 1440, 130 + 2880]);
});

describe('one number on two days', () => {
  const trains = 'train,arrival\n7,20.12.2026 06:05\n7,21.12.2026 06:05';
  const read = (wagons, more = {}) => meaningOf({ 'trains.csv': trains, 'wagons.csv': wagons, ...more });
  const named = read('train,block\n7/3,A\n7/2,B', {
    'trains.csv': 'train,arrival\n7/2,06:05\n7/3,day 3 06:05',
  });

  test.each([
    'train,block\n7/3,A\n7/2,B',
    'train,date,block\n7,21.12.2026,A\n7,20.12.2026,B',
    'train,arrival,block\n7,21.12.2026 06:05,A\n7,day 2 06:05,B',
  ])('is two trains, with wagons as %j', async (wagons) => expect(await read(wagons)).toEqual(await named));

  test.each(['train,block\n7,A', 'train,block,arrival\n7,A,06:05', 'train,block,date\n7,A,25.12.2026'])(
    'is not guessed from %j',
    (wagons) =>
      expect(read(wagons)).rejects.toThrow(
        'wagons.csv, row 2, column train: train 7 runs on several days; write which, as in 7/2 or 7/3',
      ),
  );

  test('has the bare number on day 1, which a wagon must still mark', async () => {
    const days = { 'trains.csv': 'train,arrival\n7,22:10\n7,day 2 22:10' };
    const { wagons } = await read('train,block\n7/2,A\n7/1,B', days);
    expect(wagons.map(({ inbound }) => inbound)).toEqual(['7/2', '7']);
    await expect(read('train,block\n7/2,A\n7,B', days)).rejects.toThrow('as in 7/1 or 7/2');
  });

  test('is two slots, and a booking must say which', async () => {
    const timetable = { 'timetable.csv': 'train,departure\n9,day 2 09:00\n9,day 3 09:00' };
    expect((await meaningOf(timetable)).slots.map(({ id }) => id)).toEqual(['9/2', '9/3']);
    await expect(read('train,block,outbound\n7/2,A,9', timetable)).rejects.toThrow(
      'column outbound: train 9 runs on',
    );
  });
});

test.each([
  ['trains', '06:05', '6.3', 'row 3, column arrival: "6.3" could be hours and minutes'],
  ['trains', '06:05', '0.25', 'row 3, column arrival: "0.25" could be hours and minutes'],
  ['trains', '06:05', '05/06/2026 06:05', 'could have the day or the month first'],
  ['trains', '06:05', '06:05-07:00', 'must be a time'],
  [
    'trains',
    '06:05',
    '20.12.2206 06:05',
    'column arrival: is away from the start by more than 100,000 hours',
  ],
  ['trains', '2107,06:05', '0042,22:10', 'train "0042" is used twice'],
  [
    'wagons',
    '009',
    '3.18054E+11',
    'row 4, column wagon: "3.18054E+11" is a number that a spreadsheet has shortened',
  ],
  ['wagons', '2.1', '1234', 'row 4, column hazard_class: UN number "1234" is not among'],
  ['wagons', '2.1', '2026-01-02 00:00', 'Excel has turned into a date'],
  ['wagons', '007', ',,,,m,kg,\n007', 'row 2, column mass_t: the unit must be t, not "kg"'],
])('%s with %j as %j is refused', (table, was, typed, message) =>
  expect(meaningOf({ [`${table}.csv`]: csv(CLEAN[table]).replace(was, typed) })).rejects.toThrow(message),
);

test('rows and columns that are left out are reported, and blocks called M and Total stay', async () => {
  const notices = [];
  const text = 'block,train,mass_t,Брутто\n,,t\nM,1,80\nTotal,1,20\nTotal,,100';
  const { rows } = await readTable(fileOf('w.csv', text), wagonRowSchema, (notice) => notices.push(notice));
  expect(rows.map(({ block }) => block)).toEqual(['M', 'Total']);
  expect(notices).toEqual([
    'w.csv, row 1: ignored the column "Брутто", since there is "mass_t"',
    'w.csv, row 2: ignored this row of units',
    'w.csv, row 5: ignored this row of totals',
  ]);
});

test('a date is not carried down from the row above', () =>
  expect(meaningOf({ 'trains.csv': csv(withDates(CLEAN.trains, '21.12.2026', '')) })).rejects.toThrow(
    'trains.csv, row 3, column Дата: is empty',
  ));

test('a UN number stands in where the class beside it is empty', async () => {
  const text = 'block,train,Клас,Код ООН\nA,0042,8,1203\nA,2107,,1005\nA,2107,,';
  const { wagons } = await meaningOf({ 'wagons.csv': text, 'plan.csv': 'at,do' });
  expect(wagons.map(({ hazardClass }) => hazardClass)).toEqual(['8', '2.3', undefined]);
});

describe('a formula in a workbook', () => {
  async function hazardClassBy(cellXml) {
    const parts = unzipSync(
      await xlsx([
        ['block', 'train', 'hazard_class'],
        ['A', '0042', 9],
        ['A', '2107'],
      ]),
    );
    const sheet = 'xl/worksheets/sheet1.xml';
    parts[sheet] = strToU8(strFromU8(parts[sheet]).replace(/<c r="C2".*?<\/c>/, `<c r="C2"${cellXml}</c>`));
    const { wagons } = await meaningOf({ 'wagons.csv': zipSync(parts), 'plan.csv': 'at,do' });
    return wagons[0].hazardClass;
  }

  test('gives its result, which may be empty', async () => {
    expect(await hazardClassBy('><f>1+2</f><v>3</v>')).toBe('3');
    expect(await hazardClassBy(' t="str"><f>""</f><v></v>')).toBeUndefined();
  });

  test.each([' t="e"><f>NA()</f><v>#N/A</v>', ' t="e"><v>#REF!</v>', '><f>1+2</f><v/>'])(
    'is refused as %s',
    (cellXml) =>
      expect(hazardClassBy(cellXml)).rejects.toThrow(
        /row 2, column hazard_class: is a formula with no result[^\n]*$/,
      ),
  );
});
