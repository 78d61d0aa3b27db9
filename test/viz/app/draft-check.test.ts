import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { LANGUAGES, setLanguage } from '../../../model/base/language/language.js';
import { valueAt } from '../../../model/base/value-at.js';
import { columnsOf, settingField, shownText } from '../../../viz/app/own-yard/fields.js';
import { messageOf, placeOf } from '../../../viz/app/own-yard/finding-words.js';
import { newYard } from '../../../viz/app/own-yard/new-yard.js';
import { nextRow, withCell, withCells } from '../../../viz/app/own-yard/row-edits.js';
import { sectionsOf } from '../../../viz/app/own-yard/sections.js';
import { checkDraft } from '../../../viz/app/worker/draft-check.js';
import { readPaste, surveyPaste } from '../../../viz/app/worker/pasted-rows.js';
import { baseRows, UNTOUCHED } from '../../../viz/app/worker/yard-draft.js';

afterEach(() => setLanguage('en'));

const example = () => newYard(new Date(2026, 2, 2, 3, 15));
const check = (tables, settings = {}, base = example()) =>
  checkDraft({ base, draft: { ...UNTOUCHED, tables, settings } });
const places = ({ errors }) => errors.map(({ table, row, key }) => [table, row, key]);
const TRAINS = [{ train: '2101', arrival: '21:00' }];

test('a new yard starts with the shift on duty, and opens with no warning', () => {
  expect(example().start).toBe('2026-03-01 20:00');
  expect(check({})).toEqual({ scenario: example(), errors: [], warnings: [] });
});

describe.each(LANGUAGES)('in %s', (language) => {
  test.each(language === 'uk' ? ['dibrovna', 'station-s-damage'] : ['kalk-nord'])(
    'typing all of %s again as it is shown changes nothing',
    async (name) => {
      const { scenario: base } = await readScenario(name, () => undefined);
      setLanguage(language);
      const sections = sectionsOf(base);
      const retyped = (table, columns = columnsOf(table)) =>
        baseRows(base, table).map((row) => ({
          ...row,
          ...Object.fromEntries(columns.map((field) => [field.key, shownText(field, row[field.key])])),
        }));
      const tables = sections.flatMap((one) => one.tables).map((table) => [table, retyped(table)]);
      const settings = sections
        .flatMap((one) => one.settings)
        .map((path) => [path, shownText(settingField(path), valueAt(base, path.split('.')))]);
      const { scenario, errors } = check(Object.fromEntries(tables), Object.fromEntries(settings), base);
      expect(errors).toEqual([]);
      expect(scenario).toEqual(base);
    },
  );
});

test('each error is at the cell that was typed, past blank rows and rows that stand for several wagons', () => {
  const wagons = [
    {},
    { station: '45001', train: '2101', count: '3' },
    { wagon: ' ' },
    { station: '45001', train: '2109' },
  ];
  expect(places(check({ trains: TRAINS, wagons }))).toEqual([['wagons', 3, 'train']]);
  const tracks = baseRows(example(), 'tracks').with(6, { park: 'відправлення', id: '21', lengthM: 'far' });
  expect(places(check({ tracks }, { 'norms.pullMin': '-1' }))).toEqual([
    ['tracks', 6, 'lengthM'],
    [undefined, undefined, 'norms.pullMin'],
  ]);
});

test('wagons follow a change of the formation plan, but for one whose block was given', () => {
  const wagons = [
    { station: '45001', train: '2101' },
    { station: '45001', block: 'Own', train: '2101' },
  ];
  const { scenario } = check({ trains: TRAINS, wagons });
  const blocks = [...scenario.blocks, { id: 'Odesa', stations: '45000-45999' }];
  expect(check({ blocks }, {}, scenario).scenario.wagons.map(({ block }) => block)).toEqual(['Odesa', 'Own']);
});

test('damage comes with its first field, in Ukrainian words, and goes with its last', () => {
  const strikes = [{ at: '22:00', asset: 'гірка, 11', repairHours: '2,5' }];
  expect(check({ strikes }).scenario.damage.events).toEqual([
    { at: '22:00', asset: ['hump', '11'], repairHours: 2.5 },
  ]);
  expect(check({ strikes: [{ at: '' }] }, { 'damage.repairCrews': '' }).scenario.damage).toBeUndefined();
});

test('a block that could not leave is warned of before its first wagon comes', () => {
  const { warnings } = check({ directions: [{ id: 'East' }, { id: 'West' }] });
  expect(warnings).toMatchObject([
    { table: 'blocks', row: 0, message: expect.stringContaining('no direction') },
  ]);
});

test('whatever is typed into a cell or a field, the answer is a yard or errors, and in Ukrainian', () => {
  setLanguage('uk');
  const { scenario: base } = check({
    trains: TRAINS,
    wagons: [{ station: '45001', train: '2101' }],
    services: [{ blocks: 'Решта' }],
    timetable: [{ train: '3001', departure: '23:00' }],
    strikes: [{ at: '22:00', asset: 'гірка' }],
    threats: [{ asset: 'гірка', perDay: '1' }],
    alerts: [{ start: '22:00', end: '23:00' }],
    closures: [{ asset: '1', from: '22:00', to: '23:00' }],
    sidings: [{ id: 'Елеватор', distanceM: '500', frontWagons: '5' }],
    rosters: [{ id: 'Оглядачі', shifts: '08:00-20:00', people: '2' }],
    engineStops: [{ engine: 'усі', for: 'екіпірування', from: '22:00', minutes: '20' }],
  });
  const sections = sectionsOf(base);
  const cells = sections.flatMap(({ tables }) =>
    tables.flatMap((table) => columnsOf(table).map(({ key }) => [table, key])),
  );
  const fields = sections.flatMap(({ settings }) =>
    settings.filter((path) => settingField(path).kind !== 'choice').map((path) => [undefined, path]),
  );
  const typed = fc.constantFrom('', 'щось', '0', '-1', '2', '1,500', '99999', 'так', '25:70');
  const inLatin = new Set();
  fc.assert(
    fc.property(fc.constantFrom(...cells, ...fields), typed, ([table, key], text) => {
      const tables = table ? { [table]: withCells(baseRows(base, table), 0, [key], [[text]]) } : {};
      const { scenario, errors, warnings } = check(tables, table ? {} : { [key]: text }, base);
      expect(scenario === undefined).toBe(errors.length > 0);
      for (const one of [...errors, ...warnings])
        if (/[a-z]{2}/i.test(placeOf(one) + messageOf(one)))
          inLatin.add(`${placeOf(one)}: ${messageOf(one)}`);
    }),
    { seed: 1, numRuns: 400 },
  );
  expect([...inLatin]).toEqual([]);
});

test('a typed mass is no longer an assumption, and a new track follows the last', () => {
  expect(withCell({ assumed: 'tare length' }, 'massT', '80')).toEqual({ assumed: 'length', massT: '80' });
  expect(nextRow('tracks', [{ park: 'sorting', id: 'С9', lengthM: 850, block: 'A' }])).toEqual({
    park: 'sorting',
    id: 'С10',
    lengthM: 850,
  });
});

describe('a paste', () => {
  async function pasted(table, text, changes = {}) {
    const paste = { table, file: { name: 'Pasted', bytes: Buffer.from(text) } };
    const [question] = await surveyPaste(paste);
    const choice = { ...question, table, keys: question.fits[table].keys, ...changes };
    return { question, ...(await readPaste({ ...paste, choice })) };
  }

  test.each(['train\tarrival', 'Поїзд\tЧас прибуття', '№ поезда\tПрибытие'])(
    'headed %j needs no question',
    async (headings) => {
      const { question, rows } = await pasted('trains', `${headings}\r\n2101\t09:00\r\n`);
      expect([question.isUnknown, rows]).toEqual([false, [{ train: '2101', arrival: '09:00' }]]);
    },
  );

  test('with no headings keeps its first row', async () => {
    const { question, rows } = await pasted('trains', '09:00\t2101\n10:00\t2103\n', {
      keys: ['arrival', 'train'],
    });
    expect(question.hasHeadings).toBe(false);
    expect(rows.map(({ train }) => train)).toEqual(['2101', '2103']);
  });

  test('of an export gives its trains too, and tells of a column that may mark dangerous goods', async () => {
    const text =
      'Поїзд\tПрибуття\tВагон\tПризначення\tОзнака НВ\n2101\t09:00\t1\tОдеса\t3\n2101\t09:00\t2\tЛьвів\t\n';
    expect(await pasted('wagons', text)).toMatchObject({
      rows: [{ wagon: '1' }, { wagon: '2' }],
      trains: [{ train: '2101', arrival: '09:00' }],
      unread: [{ heading: 'Ознака НВ', subject: 'hazard' }],
    });
  });
});
