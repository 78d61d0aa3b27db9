import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTelegrams } from '../../../model/formats/telegram/announced.js';
import { codeCheckDigit } from '../../../model/formats/telegram/fields.js';
import { telegramTables } from '../../../model/formats/telegram/tables.js';
import { InputError } from '../../../model/base/problems.js';
import { columnOf, errorsOf, load, TRAIN } from './exports.js';
import { fileOf } from './files.js';
import { telegramOf, wagonNumber, wagonOf } from './telegrams.js';

const WAGONS = [
  wagonOf(6400001, { net: 65 }),
  wagonOf(7400001, { net: 0, tare: 260, length: 86, cover: 6, mark: 7, station: '370044' }),
  wagonOf(5400001, { net: 31, tare: 360, length: 86, cover: 5, mark: 9, note: '' }),
];
const CLEAN = telegramOf(WAGONS);
const KEYS = `${TRAIN}blocks: [{ id: Odesa, stations: [45000-45999] }, { id: Lviv, stations: other }]\ntelegrams: t.txt\n`;

const wagonsIn = async (text) => (await load(KEYS, { 't.txt': text })).model.trains[0].wagons;

test.each([
  ['02', CLEAN],
  ['902', telegramOf(WAGONS, { code: '902' })],
  ['904', telegramOf(WAGONS, { code: '904' })],
  ['02 from the tail', telegramOf(WAGONS.toReversed(), { side: 2 })],
  [
    '02 among other text',
    `ВЦ УЗ 42\n(:200 4100 2101 1:)\n${CLEAN.replace('(:', '(: ').replace(':)', '\n: )').replaceAll('\n', '\r\n\r\n')}\x1A`,
  ],
  ['02 in an old code page', Buffer.from(CLEAN.replace('Б', '\x81').replace('Б', '\xC1'), 'latin1')],
])('message %s gives its wagons from the head', async (_, text) => {
  expect(await wagonsIn(text)).toMatchObject([
    { id: '64000011', block: { id: 'Odesa' }, type: 'gondola', massT: 89, classes: [], humping: 'normal' },
    {
      id: '74000019',
      block: { id: 'Lviv' },
      type: 'tank',
      massT: 26,
      classes: ['3', '5.1', '8'],
      humping: 'careful',
    },
    {
      id: '54000013',
      block: { id: 'Odesa' },
      type: 'tank',
      massT: 67,
      classes: ['2.3', '2.1'],
      humping: 'barred',
    },
  ]);
});

test('message 904 has exact tares and lengths, so neither is assumed', async () => {
  const text = telegramOf([wagonOf(9400001, { tare: 249, length: 141 })], { code: '904' });
  const { wagons, run } = await load(KEYS, { 't.txt': text });
  expect(wagons).toMatchObject([{ massT: 84.9, lengthCm: 1974 }]);
  expect(run().assumptions).toEqual([]);
});

test("tares and lengths that are not given add up to the train's, and are said to be assumed", async () => {
  const long = Array.from({ length: 10 }, (_, at) => wagonOf(4400001 + at, { tare: 300, length: 140 }));
  const { wagons, run } = await load(KEYS, { 't.txt': telegramOf(long, { hasTares: false }) });
  expect(wagons).toMatchObject(Array(10).fill({ massT: 90, lengthCm: 1960 }));
  expect(run().assumptions).toMatchObject([
    { kind: 'tare', wagons: 10 },
    { kind: 'length', wagons: 10 },
  ]);
});

test('a line that ends before its cover code is counted, in a train with dangerous goods', async () => {
  const { run } = await load(KEYS, { 't.txt': CLEAN.replace(/(45001) .*/, '$1') });
  expect(run().assumptions).toContainEqual(expect.objectContaining({ kind: 'cover', wagons: 1 }));
});

test('a station code has its check digit', () => {
  // 3·1 + 7·2 + 4·5 = 37, which leaves 4. For 45001: 4 + 10 + 5 = 19, which leaves 8. For 00002, 10 calls for the weights from 3.
  expect(['37004', '45001', '00002'].map(codeCheckDigit)).toEqual([4, 8, 3]);
});

test.each([
  [
    'line 4, field 6: the telegram that opens in line 1 is cut off',
    CLEAN.slice(0, CLEAN.lastIndexOf(' 1111')),
  ],
  ['line 4, field 14: the telegram that opens in line 1 is cut off', CLEAN.replace(':)', '') + CLEAN],
  ['line 1: is a wagon outside any telegram', CLEAN.replace(/.*\n/, '')],
  ['line 1, field 1 (message code)', CLEAN.replace('(:02', '(:09')],
  ['line 1, field 8 (day): there is no day 31', CLEAN.replace('02 03 07', '31 02 07')],
  ['line 1, field 14 (cover code): is 4', CLEAN.replace(' 6 0000', ' 4 0000')],
  [
    'field 13 (gross mass)',
    telegramOf(
      [1, 2, 3, 4].map((at) => wagonOf(6400000 + at)),
      { hasTares: false },
    ).replace(/\n04 .*:\)/, ':)'),
  ],
  ['line 1, field 9 (month)', CLEAN.replace('02 03 07', '02 13 07')],
  ['line 1, field 12 (conventional length): is 30', CLEAN.replace(' 003 ', ' 030 ')],
  [
    "line 1, field 13 (gross mass): is 182 t, but the wagons' loads and tares come to 183 t",
    CLEAN.replace('065', '066'),
  ],
  ['line 1, field 13 (gross mass)', CLEAN.replace(/\n03 .*:\)/, ':)')],
  ['line 1, field 14 (cover code): is 3', CLEAN.replace(' 6 0000', ' 3 0000')],
  ['line 3, field 1 (position): is 03, where 2 is due', CLEAN.replace(/\n02 .*/, '')],
  ['line 2, field 2 (wagon number): 64000012 has a wrong check digit', CLEAN.replace('64000011', '64000012')],
  ['line 4, field 2 (wagon number): 64000011 is in line 2 too', CLEAN.replace('54000013', '64000011')],
  ['line 2, field 4 (net load): must be like 065, not "O65"', CLEAN.replace('065', 'O65')],
  [
    'line 3, field 5 (destination station): 370041 has a wrong check digit',
    CLEAN.replace(/37004\d/, '370041'),
  ],
  ['line 2, field 11 (seals)', CLEAN.replace('1111 0 0', '1111 0')],
  ['line 2, field 15 (note): is too long', CLEAN.replace('\n02', ' 02')],
  [
    'line 5, field 3 (train number): train 2103 has no arrival',
    CLEAN + telegramOf([wagonOf(6400009)], { train: 2103, consist: 13 }),
  ],
  [
    'line 6, field 2 (wagon number): 64000011 is in the train of',
    CLEAN + telegramOf(WAGONS, { train: 2103, consist: 13 }),
  ],
  ['is announced otherwise, with the same time', CLEAN + CLEAN.replace('45001', '45002')],
  ['is announced 2 times and arrives once', CLEAN + telegramOf([wagonOf(6400009)], { consist: 13 })],
  ['t.txt: holds no consist telegram', 'Ring the depot'],
])('one error: %s', async (message, text) => {
  const only = [expect.stringContaining(message)];
  expect(await errorsOf(KEYS, { 't.txt': text })).toEqual({ run: only, check: only });
});

describe('a folder', () => {
  const one = (serial, more) => telegramOf([wagonOf(serial)], more);
  const consists = ({ model }) =>
    model.trains.map(({ id, wagons }) => [id, ...columnOf(wagons, 'id')].join(' '));

  test('deals the telegrams of one number out by their times, and keeps the latest of a consist', async () => {
    const trains =
      "trains: [{ train: 42, arrival: '19:00' }, { train: 42, arrival: '09:00' }]\ntelegrams: in";
    const source = await load(trains, {
      'in/a.txt': one(6400003, { train: '0042', consist: 13, time: '02 03 16 00' }),
      'in/b.txt': telegramOf([wagonOf(6400001), wagonOf(6400002)], { train: '0042', time: '01 03 23 50' }),
      'in/c.txt': one(6400001, { train: '0042', time: '02 03 00 10', code: '902' }),
      'in/photo.png': Buffer.from([0x89, 0x50, 0, 0, 0xff, 0]),
    });
    expect(consists(source)).toEqual(['42 64000011', '42#2 64000037']);
    expect(source.notices).toEqual([
      expect.stringContaining('in/photo.png: ignored'),
      expect.stringMatching(/^in\/b.txt.*announced again in in\/c.txt/),
    ]);
  });

  test('may stand beside a table of other wagons, but not of the same train', async () => {
    const keys = `${TRAIN}telegrams: in\nwagons: [{ track: S1, block: A }`;
    expect((await load(`${keys}]`, { 'in/a': CLEAN })).wagons).toHaveLength(4);
    await expect(load(`${keys}, { train: 2101, block: A }]`, { 'in/a': CLEAN })).rejects.toThrow(
      /has wagons in the wagon table too; keep one of the two$/,
    );
  });
});

test('the tables of an import give the same wagons and assumptions as the telegram', async () => {
  const { files } = telegramTables(readTelegrams([fileOf('t.txt', CLEAN)], expect.fail));
  const keys = KEYS.replace(TRAIN, 'trains: trains.csv\n').replace('telegrams: t.txt', 'wagons: wagons.csv');
  const [direct, imported] = [
    await load(KEYS, { 't.txt': CLEAN }),
    await load(keys, { ...files, 'trains.csv': files['trains.csv'].replace(',,', ',09:00,') }),
  ];
  expect(imported.run()).toEqual(direct.run());
  expect(imported.run().assumptions).toMatchObject([
    { kind: 'length', wagons: 3 },
    { kind: 'gasTank', wagons: 1 },
    { kind: 'class', wagons: 2 },
  ]);
});

describe('any train', () => {
  const RUNS = {
    seed: Number(process.env.PROPERTY_SEED ?? 11),
    numRuns: Number(process.env.PROPERTY_RUNS ?? 1500),
  };
  const wagon = fc.record({
    serial: fc
      .tuple(fc.constantFrom(2, 4, 5, 6, 7, 9), fc.nat(999_999))
      .map(([kind, rest]) => kind * 1e6 + rest),
    net: fc.nat(70),
    station: fc.integer({ min: 10_000, max: 99_999 }).map(String),
    cover: fc.constantFrom(0, 0, 0, 2, 3, 5, 6),
    mark: fc.constantFrom(0, 0, 5, 7, 9),
    tare: fc.integer({ min: 20, max: 38 }).map((tonnes) => 10 * tonnes),
    length: fc.integer({ min: 86, max: 141 }),
    note: fc.constantFrom('000000', 'APEHДA', '09069-', ''),
  });
  const trains = fc.record({
    wagons: fc.uniqueArray(wagon, { minLength: 1, maxLength: 8, selector: ({ serial }) => serial }),
    code: fc.constantFrom('02', '902', '904'),
  });

  function read(text) {
    const notices = [];
    const { wagons } = telegramTables(
      readTelegrams([fileOf('t.txt', text)], (notice) => notices.push(notice)),
    );
    return { wagons, notices };
  }

  test('is read as it was written', () => {
    fc.assert(
      fc.property(trains, ({ wagons, code }) => {
        expect(
          read(telegramOf(wagons, { code })).wagons.map((row) => [
            row.wagon,
            row.station,
            row.massT,
            row.hazardClass !== undefined,
          ]),
        ).toEqual(
          wagons.map(({ serial, station, net, tare, cover }) => [
            wagonNumber(serial),
            station,
            net + tare / 10,
            cover > 2,
          ]),
        );
      }),
      { ...RUNS, numRuns: 200 },
    );
  });

  const place = fc.noBias(fc.nat(9999)).map((at) => at / 10_000);
  const pick = (list, share) => Math.floor(share * list.length);
  const inLines = (change) =>
    fc.tuple(place, place).map(([a, b]) => (text) => {
      const lines = text.trimEnd().split('\n');
      return change(lines, pick(lines, a), pick(lines, b)).join('\n');
    });
  const inWords = (change) =>
    fc.tuple(place, place, fc.nat(9)).map(([a, b, digit]) => (text) => {
      const lines = text.trimEnd().split('\n');
      const at = pick(lines, a);
      return lines.with(at, change(lines[at].split(/ +/), b, digit, at).join(' ')).join('\n');
    });
  const damage = fc.oneof(
    place.map((at) => (text) => text.slice(0, pick(text, at))),
    place.map((at) => (text) => text.slice(pick(text, at))),
    fc.tuple(place, fc.constantFrom(...'OЖ?,.-:()\n\0\t')).map(
      ([at, sign]) =>
        (text) =>
          [...text].with(pick(text, at), sign).join(''),
    ),
    inLines((lines, a) => lines.toSpliced(a, 1)),
    inLines((lines, a) => lines.toSpliced(a, 0, lines[a])),
    inLines((lines, a, b) => lines.with(a, lines[b]).with(b, lines[a])),
    inLines((lines, a) => lines.toSpliced(a, 2, lines.slice(a, a + 2).join(' '))),
    inWords((words, at) => words.toSpliced(pick(words, at), 1)),
    inWords((words, at) => words.toSpliced(pick(words, at), 0, words[pick(words, at)])),
    inWords((words, at) => words.slice(0, pick(words, at))),
    // Nothing could show a changed digit in a five-digit station, a cover code or a mark. These fields have a check.
    inWords((words, at, digit, line) => {
      const field = [0, 1, 3, 13][digit % 4];
      const word = line > 0 && words[field] !== '000' ? [...words[field]] : undefined;
      return word ? words.with(field, word.with(pick(word, at), digit).join('')) : words;
    }),
  );

  test('is, when damaged, refused by its line, or the same, or said to be in part assumed', () => {
    const outcomes = new Set();
    fc.assert(
      fc.property(trains, damage, ({ wagons, code }, spoil) => {
        const text = telegramOf(wagons, { code });
        const whole = read(text);
        let spoilt;
        try {
          spoilt = read(spoil(text));
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.message).toMatch(/^t\.txt(, line \d+|: holds no consist|: is not a text)/);
          return void outcomes.add('refused');
        }
        const fixed = ({ wagon: number, position, station }) => [number, position, station];
        expect(spoilt.wagons.map(fixed)).toEqual(whole.wagons.map(fixed));
        whole.wagons.forEach(({ hazardClass }, at) => {
          if (!spoilt.wagons[at].assumed?.includes('cover'))
            expect(spoilt.wagons[at].hazardClass).toBe(hazardClass);
        });
        const guesses = ({ wagons: rows }) =>
          rows.map(({ assumed = '' }) => assumed.replace('class', '').trim());
        const isTold = guesses(spoilt).join() !== guesses(whole).join() || spoilt.notices.length > 0;
        if (!isTold) expect(spoilt.wagons).toEqual(whole.wagons);
        outcomes.add(isTold ? 'told' : 'same');
      }),
      RUNS,
    );
    expect(outcomes).toEqual(new Set(['refused', 'same', 'told']));
  });
});
