import { utils, write } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { parsePlan } from '../../../model/formats/plan-file.js';
import { scenarioFiles } from '../../../model/formats/write-scenario.js';
import { columnOf, errorsOf, load, loadWagons, TRAIN } from './exports.js';
import { fileOf, readFolder } from './files.js';

/** Each sheet is `{ lines, merges, hiddenRows, isHidden }`. */
function workbook(sheets) {
  const book = utils.book_new();
  for (const [name, { lines, merges = [], hiddenRows = [], isHidden }] of Object.entries(sheets)) {
    const sheet = utils.aoa_to_sheet(lines.map((line) => line.split(';').map((cell) => cell || null)));
    sheet['!merges'] = merges.map(utils.decode_range);
    sheet['!rows'] = lines.map((_, at) => ({ hidden: hiddenRows.includes(at + 1) }));
    utils.book_append_sheet(book, sheet, name);
    if (isHidden) utils.book_set_sheet_visibility(book, name, 1);
  }
  return write(book, { type: 'buffer', bookType: 'xlsx' });
}

const gistOf = (wagons) =>
  wagons.map(({ block, type, massT, lengthCm, classes }) =>
    [block.id, type, massT, lengthCm, classes.join('+')].join(' ').trim(),
  );

describe('the same two wagons', () => {
  const WAGONS = ['A tank 80 1204 2.1', 'B gondola 23.5 1400'];
  const HEADER = 'Поїзд;Вагон;Призначення;Маса брутто;Довжина;Клас небезпеки';
  const ROWS = ['2101;74000019;A;80;12,04;2.1', '2101;64000011;B;23,5;14;'];
  const NET_ROWS = ['2101;74000019;A;54;26;0,86;2.1', '2101;64000011;B;0;23,5;1;0'];
  const RUSSIAN = ['Поезд;№ вагона;Назначение;Вес груза, т;Тара;Усл. длина;Класс опасности', ...NET_ROWS];
  const cp866 = (text) => {
    const letters = new TextDecoder('cp866').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    return Uint8Array.from(text.replaceAll('і', 'ў'), (letter) => letters.indexOf(letter));
  };

  test.each(
    Object.entries({
      'under Russian headings, by net, tare and conventional length': RUSSIAN,
      'in CP866': cp866(`${RUSSIAN.join('\r\n')}\r\n `).with(-1, 0x1a),
      'in Ukrainian CP866': cp866(
        [HEADER.replace('Клас небезпеки', 'Підклас небезпеки'), ...ROWS].join('\n'),
      ),
      'in kilograms and millimetres': [
        'train;wagon;block;Маса брутто, кг;Length (mm);hazard_class',
        '2101;74000019;A;80 000;12040;2.1',
        '2101;64000011;B;23500;14000;NULL',
      ],
      'with a bare mass that is the load, and a bare length that is conventional': [
        'Поїзд;Вагон;Призначення;Вага;Тара;Довжина;Клас',
        ...NET_ROWS,
      ],
      'under a header of two rows in CSV': [
        'Номер;;Призначення;Маса, т;;Умовна;Небезпечний вантаж',
        'поїзда;вагона;;нетто;тара;довжина;клас',
        ...NET_ROWS,
      ],
      'under a title and a header of three rows': workbook({
        A: {
          lines: [
            'Відомість вагонів',
            'Поїзд;Вагон;;;;;Клас небезпеки',
            ';номер;призначення;Маса, т;;умовна довжина',
            ';;;нетто;тара',
            ...NET_ROWS,
          ],
          merges: ['A1:G1', 'A2:A4', 'B2:F2', 'B3:B4', 'C3:C4', 'D3:E3', 'F3:F4', 'G2:G4'],
        },
      }),
      'on a printed form of two pages': [
        HEADER,
        '1;2;3;4;5;6',
        ROWS[0],
        'Сторінка 1 з 2',
        HEADER,
        '1;2;3;4;5;6',
        ROWS[1],
        'Разом по поїзду 2101;;;103,5',
        'Усього: 2 ваг.',
        '',
        'Склав;________;(підпис)',
        'Черговий по станції;;;;02.03.2026',
        'Дані попередні',
        'Маневровий диспетчер;;Іваненко',
        'Вик. Петренко;тел. 5-12',
        '2101 Итог;;;103,5',
        'Всього вагонів:;2;Маса:;103,5',
        ';у т.ч. порожніх;1',
      ],
      'with a merged train': workbook({
        A: { lines: [HEADER, ROWS[0], ROWS[1].slice(4)], merges: ['A2:A3'] },
      }),
      'with the count of their train beside each': [
        `${HEADER};Кількість вагонів`,
        ...ROWS.map((row) => `${row};2`),
      ],
    }),
  )('are read %s', async (_, table) => {
    const { wagons, run } = await loadWagons(table);
    expect(gistOf(wagons)).toEqual(WAGONS);
    expect(run().unread).toEqual([]);
  });

  test('are read from a named sheet with mapped columns, which a saved scenario remembers', async () => {
    const files = {
      'x.xlsx': workbook({
        Old: { lines: [HEADER, ROWS[0]] },
        Today: { lines: ['T;W;B;M;L;H;Маса', ...ROWS] },
      }),
    };
    const columns = 'train: T, wagon: W, block: B, mass_t: M, lengthM: L, hazard_class: h';
    const source = await load(
      `${TRAIN}wagons: { file: x.xlsx, sheet: today, columns: { ${columns} } }`,
      files,
    );
    expect(gistOf(source.wagons)).toEqual(WAGONS);
    expect((await readFolder(scenarioFiles(source.scenario, source))).scenario).toEqual(source.scenario);
    expect(source.scenario.origins.wagons).toMatchObject({ sheet: 'today', columns: { massT: 'M' } });
  });

  test('are read though one is hidden, and a second visible sheet like theirs is not passed over', async () => {
    const { wagons, notices, run } = await loadWagons(
      workbook({
        Old: { lines: [`${HEADER};Тип`, ROWS[0]], isHidden: true },
        One: { lines: [HEADER, ...ROWS], hiddenRows: [2] },
        Two: { lines: [HEADER, ROWS[0]] },
      }),
    );
    expect(gistOf(wagons)).toEqual(WAGONS);
    expect(notices).toContainEqual(expect.stringContaining('sheet "One", row 2: hidden or filtered out'));
    expect(run()).toMatchObject({ verdict: 'unconfirmed', unread: [{ subject: 'sheet', heading: 'Two' }] });
  });
});

test('a row of small numbers is a wagon if the next row is like it', async () => {
  const { wagons } = await load("trains: [{ train: 1, arrival: '09:00' }]\nwagons: w.csv", {
    'w.csv': 'train,wagon,block\n1,2,3\n1,3,3',
  });
  expect(columnOf(wagons, 'id')).toEqual(['2', '3']);
});

test("a header of two rows keeps the train's mass from its wagons", async () => {
  const { wagons, run } = await loadWagons([
    'Поїзд;;;Вагон;',
    'номер;вага;довжина;номер;призначення',
    '2101;178;2;64000011;A',
  ]);
  expect(wagons).toMatchObject([{ id: '64000011', massT: 60, lengthCm: 1392 }]);
  expect(run().unread).toMatchObject([{ heading: 'Поїзд вага' }, { heading: 'Поїзд довжина' }]);
});

test('a wagon is never taken for a signature', async () => {
  const keys =
    "trains: [{ train: 2101А, arrival: '09:00' }]\nsidings: [{ id: Депо, distanceM: 9, frontWagons: 9, returnBlock: A }]\nwagons: w.csv";
  const rows = [
    'owner;train;track;block;seal',
    'УЗ;2101А;;A',
    '',
    'Оператор Транс;2101А;;A;____',
    'Оператор Транс;;Депо;Депо;____',
  ];
  expect((await load(keys, { 'w.csv': rows.join('\n') })).wagons).toHaveLength(3);
});

test.each([
  ['with fewer columns', ['train;block', '2101;B']],
  ["with the wagons' classes", ['wagon;hazard_class', '64000011;1.1']],
  ['with no header', ['2101;64000029;B']],
])('a further sheet %s is not passed over, though one of trains is', async (_, lines) => {
  const book = workbook({
    W: { lines: ['train;wagon;block', '2101;64000011;A'] },
    More: { lines },
    T: { lines: ['train;arrival', '2101;09:00'] },
  });
  const { run } = await load('trains: x.xlsx\nwagons: x.xlsx', { 'x.xlsx': book });
  expect(run().unread).toMatchObject([{ table: 'wagons', subject: 'sheet', heading: 'More' }]);
});

test('of a gross mass and a load with its tare that disagree, the greater counts', async () => {
  const { wagons, run } = await loadWagons([
    'train;block;Брутто;Нетто;Тара',
    '2101;A;24;65;24',
    '2101;A;88;65;24',
  ]);
  expect(columnOf(wagons, 'massT')).toEqual([89, 88]);
  expect(run().assumptions[0]).toMatchObject({ kind: 'mass', wagons: 1 });
});

describe('groups', () => {
  test.each([
    [8, ['train;block;Кількість вагонів', '2101;A;5', '2101;B;3', '2101;Разом;8']],
    [8, ['train;block;count', '2101;A;5', '2101;B;3', '2101;Total;8']],
    [3, ['train;block;Кількість вагонів;position', '2101;A;3;1', '2101;A;3;2', '2101;B;3;3']],
    [4, ['train;block;Кількість вагонів', '2101;A;2', '2101;B;2']],
  ])('come to %d wagons in %j', async (count, lines) =>
    expect((await loadWagons(lines)).wagons).toHaveLength(count),
  );

  test('share a tare with their load, and are not turned into totals by one slip', async () => {
    expect(
      columnOf((await loadWagons(['train;block;count;net_t;tare_t', '2101;A;2;130;46'])).wagons, 'massT'),
    ).toEqual([88, 88]);
    await expect(
      loadWagons(['train;block;count;mass_t', '2101;A;3;85', '2101;A;3;850', '2101;A;3;90']),
    ).rejects.toThrow(/^w.csv, row 3, column mass_t: 850 is too much for one wagon.*$/);
  });

  test('stand in the order of their positions, and every wagon has the goods of its group', async () => {
    const { model } = await loadWagons([
      'train;position;block;count;hazard_class',
      '2101;2;B;3;3',
      '2101;1;A;2;',
      '2101;3;C;0;',
    ]);
    expect(model.trains[0].wagons.map(({ block, hazardClass = '' }) => block.id + hazardClass)).toEqual([
      'A',
      'A',
      'B3',
      'B3',
      'B3',
    ]);
  });

  test("have each wagon's mass, or share their total", async () => {
    const masses = async (...rows) =>
      columnOf((await loadWagons(['train;block;count;mass_t', ...rows])).wagons, 'massT');
    expect(await masses('2101;A;2;80', '2101;B;1;24')).toEqual([80, 80, 24]);
    expect(await masses('2101;A;2;160', '2101;B;2;48')).toEqual([80, 80, 24, 24]);
  });

  test('may be written in the scenario itself', async () => {
    const { wagons } = await load(
      `${TRAIN}wagons: [{ train: 2101, station: 45001, count: 2, netT: 60, tareT: 24, coverCode: 4 }]`,
    );
    expect(gistOf(wagons)).toEqual(Array(2).fill('45001 gondola 84 1392 6.1'));
  });
});

test.each([
  [
    'type',
    'ЦСТН;цссн;70;полувагон;60;крытый;РФ;87;96;95;ПЛ',
    'tank tank tank gondola gondola covered covered covered flat hopper flat',
  ],
  [
    'wagon',
    '24000010;44000016;54000013;74000019;94000015;33 80 7920 123-4',
    'covered flat gondola tank hopper tank',
  ],
])('the type is read from the %s', async (column, cells, types) => {
  const { wagons } = await loadWagons([
    `train;block;${column}`,
    ...cells.split(';').map((cell) => `2101;A;${cell}`),
  ]);
  expect(columnOf(wagons, 'type').join(' ')).toBe(types);
});

test('the formation plan takes the narrowest range, five digits of a code, and names', async () => {
  const plan = `blocks:
  - { id: Wide, stations: [45000-45999, 09665] }
  - { id: Narrow, stations: '45100-45199, Одеса-Порт' }
  - { id: Rest, stations: other }`;
  const stations = ['45000', '459990', '9665', '45102', '45102 Застава', 'одеса-порт', '46000'];
  const { wagons } = await loadWagons(
    ['train;Станція призначення', ...stations.map((station) => `2101;${station}`)],
    plan,
  );
  expect(columnOf(wagons, 'block').join(' ')).toBe('Wide Wide Wide Narrow Narrow Narrow Rest');
});

describe('one table', () => {
  const TABLE = [
    'Поїзд;Дата;Прибуття;Куди;Колія;Призначення',
    '3551;02.03.2026;12:13;;;B',
    '3551;02.03.2026;09:00;;;A',
    '3551;02.03.2026;9:00;;;A',
    '3551;;;;;A',
    '2204;03.03.2026;09:00;main;;C',
    '2100;02.03.2026;07:00;;R1;D',
    ';;;;S1;E',
  ].join('\n');

  test.each(['trains: w.csv\nwagons: w.csv', 'wagons: w.csv'])(
    'gives trains and wagons, as %j',
    async (keys) => {
      const { model, run } = await load(keys, { 'w.csv': TABLE });
      const trains = model.trains.map(({ id, arrivalS, wagons, direction, startTrack }) => [
        id,
        arrivalS / 60,
        columnOf(wagons, 'block').join(''),
        (direction ?? startTrack)?.id,
      ]);
      expect(trains).toEqual([
        ['2100', -60, 'D', 'R1'],
        ['3551', 60, 'AAA', undefined],
        ['3551#2', 253, 'B', undefined],
        ['2204', 1500, 'C', 'main'],
      ]);
      expect(run()).toMatchObject({ unread: [], figures: { wagonsIn: 7 } });
      expect(run().wagons[0].inbound).toBe('3551');
    },
  );

  test('gives a scenario whose saved files, and plan, read back', async () => {
    const source = await load('wagons: w.csv', { 'w.csv': TABLE });
    expect((await readFolder(scenarioFiles(source.scenario, source))).scenario).toEqual(source.scenario);
    const { plan } = await parsePlan(
      fileOf('p.csv', 'time,operation,train\n02/03/2026 12:13,receive,3551#2'),
      expect.fail,
      (await load('dateOrder: dmy\nwagons: w.csv', { 'w.csv': TABLE })).model,
    );
    expect(plan.operations).toEqual([{ at: '02.03.2026 12:13', do: 'receive', train: '3551#2' }]);
  });
});

test('outbound_date picks the day of a daily slot, and the time one of two in a day', async () => {
  const timetable = `timetable:
  - { train: 8, departure: '20:00', daily: yes }
  - { train: 9, departure: '12:00' }
  - { train: 9, departure: '22:00' }`;
  const { scenario } = await loadWagons(
    ['train;outbound;outbound_date', '2101;8;02.03.2026', '2101;8;03.03.2026', '2101;9;02.03.2026 22:00'],
    timetable,
  );
  expect(scenario.wagons.map(({ block, outbound }) => [block, outbound])).toEqual([
    ['8', '8'],
    ['8', '8/2'],
    ['9', '9#2'],
  ]);
});

test.each([
  ['03/04/2026 09:00', 'dateOrder: dmy', 32],
  ['03/04/2026 09:00', 'dateOrder: mdy', 2],
  ['3/4/26 9:00 AM', 'dateOrder: mdy', 2],
  ['03-04-2026 09:00', 'dateOrder: dmy', 32],
  ['25/03/2026 09:00', '', 23],
  ['03/25/2026 09:00', '', 23],
  ['03/03/2026 09:00', '', 1],
  ['04-Mar-26 09.00.00', '', 2],
  ['March 4, 2026 9:00 AM', '', 2],
  ['4 березня 2026 р. 09:00', '', 2],
  ['4 мая 2026 г., 09:00', '', 63],
  ['09:00 04.03.2026', '', 2],
])('%j with %j is %d days and an hour after the start', async (arrival, keys, days) => {
  const wagons = '\nwagons: [{ train: 1, block: A }]\n';
  const [date, time] = [arrival.replace(/,? ?\d+[:.]00(\.00| AM)? ?/, ''), '09:00'];
  for (const trains of [`t.csv`, 'apart.csv', `[{ train: 1, arrival: "${arrival}" }]`]) {
    const files = {
      't.csv': `train;arrival\n1;${arrival}`,
      'apart.csv': `train;date;arrival\n1;${date};${time}`,
    };
    expect((await load(`trains: ${trains}${wagons}${keys}`, files)).model.trains[0].arrivalS / 3600).toBe(
      24 * days + 1,
    );
  }
});

test("Excel's 30:15:00 beside a date is on the next day", async () => {
  const { model } = await load('trains: t.csv\nwagons: [{ train: 1, block: A }]', {
    't.csv': 'train;date;arrival\n1;04.03.2026;30:15:00',
  });
  expect(model.calendar.label(model.trains[0].arrivalS)).toBe('day 4 06:15');
});

describe('one slip gives one error', () => {
  const TABLES = 'trains: t.csv\nwagons: w.csv\n';
  const WAYS = 'directions: [{ id: E }, { id: W }]\nservices: [{ blocks: [A], direction: E }]\n';
  const files = (trains, ...wagons) => ({ 't.csv': `train;arrival\n${trains}`, 'w.csv': wagons.join('\n') });
  const thrice = (header, row, trains = '7;09:00') => files(trains, header, row, row, row);

  test.each([
    ['there is no train "7"', TABLES, thrice('train;block', '7;A', '77;09:00')],
    ['"7" is used twice', TABLES, thrice('train;block', '7;A', '7;09:00\n7;09:00')],
    ['row 3, column arrival: must be a time', TABLES, thrice('train;block;date', '7;A;1', '7;09:00\n7;noon')],
    ['runs on several days', TABLES, thrice('train;block', '7;A', '7;09:00\n7;day 2 09:00')],
    [
      'set dateOrder',
      TABLES,
      thrice('train;block;date', '7;A;02/03/2026', '7;02/03/2026 09:00\n7;04/03/2026 09:00'),
    ],
    [
      'other way round from dateOrder',
      `${TABLES}dateOrder: mdy`,
      thrice('train;block', '7;A', '7;25/03/2026 09:00'),
    ],
    ['no column train or track; is it "trian"?', TABLES, thrice('trian;block', '7;A')],
    [
      'station 37004 is in no block',
      `${TABLES}${WAYS}blocks: [{ id: A, stations: [45001] }]`,
      thrice('train;station', '7;37004'),
    ],
    [
      '45500-46500 overlaps',
      `${TABLES}${WAYS}blocks: [{ id: A, stations: [45000-45999] }, { id: B, stations: [45500-46500] }]`,
      thrice('train;station', '7;45001'),
    ],
    ['row 2, column type: must be', TABLES, files('7;09:00', 'train;block;count;type', '7;A;15;boat')],
    ['row 2, column count: must be a whole number', TABLES, files('7;09:00', 'train;block;count', '7;A;2.5')],
    [
      "a row with a wagon's number",
      'trains: t.csv\nwagons: { file: w.csv, columns: { count: count } }',
      files('7;09:00', 'train;block;count;wagon', '7;A;3;64000011'),
    ],
    [
      'row 2, column type: must be',
      TABLES,
      {
        ...files('7;09:00'),
        'w.csv': workbook({ A: { lines: ['train;block;type', '7;A;boat', '7;A'], merges: ['C2:C3'] } }),
      },
    ],
    [
      '5 is merged down 2 rows',
      TABLES,
      {
        ...files('7;09:00'),
        'w.csv': workbook({ A: { lines: ['train;block;count', '7;A;5', '7;B'], merges: ['C2:C3'] } }),
      },
    ],
    ['row 2, column arrival: must be a time', 'wagons: w.csv', thrice('train;block;arrival', '7;A;noon')],
    ['no timetable train "9"', TABLES, thrice('train;outbound', '7;9')],
    [
      'has no train 9 on that day',
      `${TABLES}timetable: [{ train: 9, departure: '20:00' }]`,
      thrice('train;outbound;outbound_date', '7;9;05.03.2026'),
    ],
    [
      'no column "Mas", which the scenario gives for mass_t',
      'trains: t.csv\nwagons: { file: w.csv, columns: { mass_t: Mas } }',
      thrice('train;block', '7;A'),
    ],
    [
      'did you mean mass_t?',
      'trains: t.csv\nwagons: { file: w.csv, columns: { mas_t: M } }',
      thrice('train;block;M', '7;A;1'),
    ],
    [
      'has no sheet "B"; its sheets are "A"',
      'trains: t.csv\nwagons: { file: w.csv, sheet: B }',
      { ...files('7;09:00'), 'w.csv': workbook({ A: { lines: ['train;block', '7;A'] } }) },
    ],
  ])('%s', async (message, keys, given) => {
    const only = [expect.stringContaining(message)];
    expect(await errorsOf(keys, given)).toEqual({ run: only, check: only });
  });
});
