import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseDocument, visit } from 'yaml';
import { reviewScenario } from '../../../cli/check/review.js';
import { InputError } from '../../../model/base/problems.js';
import { parsePlan } from '../../../model/formats/plan-file.js';
import { complaintsOf } from '../../../model/formats/text/source.js';
import { fileOf, YARD } from '../formats/files.js';
import { englishIn, inUkrainian } from './english-words.js';

type Files = Record<string, string | Buffer>;

function folder(path: string): Files {
  const names = readdirSync(path).filter((name) => name.includes('.'));
  return Object.fromEntries(names.map((name) => [name, readFileSync(`${path}/${name}`)]));
}

/** All that `check` would say. */
async function said(files: Files): Promise<string[]> {
  const lines: string[] = [];
  const notify = (note) => void lines.push(note);
  const open = async (name) => {
    if (!Object.hasOwn(files, name)) throw new InputError(name);
    return fileOf(name, files[name]);
  };
  try {
    const { errors, warnings, model } = await reviewScenario(await open('scenario.yaml'), open, notify);
    lines.push(...errors, ...warnings);
    if (files['plan.yaml']) await parsePlan(await open('plan.yaml'), notify, model);
  } catch (error) {
    lines.push(...complaintsOf(error));
  }
  return lines;
}

/** The same findings as in English, with no English in them but what the files or `written` have. */
async function expectUkrainian(files: Files, written = '') {
  const english = await said(files);
  const lines = await inUkrainian(() => said(files));
  expect(lines, english.join('\n')).toHaveLength(english.length);
  const texts = Object.entries(files).map(([name, text]) =>
    name.endsWith('.xlsx') ? name : `${name} ${text}`,
  );
  const own = [written, ...texts].join('\n').replace(/(# |description:).*/g, '');
  expect(lines.filter((line) => englishIn(line, own).length > 0)).toEqual([]);
  return lines;
}

const DIBROVNA = folder('scenarios/dibrovna');
const WAGONS = `${YARD}trains: [{ train: 2101, arrival: '01:00' }]\nwagons: в.csv\n`;
const TELEGRAM = folder('test/fixtures/real-files/telegram');

describe('in Ukrainian, an error names its place and cause', () => {
  test.each<[Files, string]>([
    [
      { 'scenario.yaml': `${YARD}horizonHours: доба` },
      'scenario.yaml, рядок 6, позиція 1 (horizonHours): має бути число, а не «доба»',
    ],
    [{ 'scenario.yaml': `${YARD}norm: {}` }, 'невідомий ключ; можливо, ви мали на увазі norms?'],
    [{ 'scenario.yaml': 'version: 2\nyard: 1' }, 'формат 2 новіший'],
    [{ 'scenario.yaml': `${YARD}name: "Станція` }, 'запис порушує правила YAML'],
    [
      { 'scenario.yaml': WAGONS, 'в.csv': 'поїзд;маса\n2101;60' },
      'в.csv, рядок 1: немає стовпця «призначення»',
    ],
    [
      { 'scenario.yaml': WAGONS, 'в.csv': 'поїзд;призначення;рід\n2101;Львів;віз' },
      'в.csv, рядок 2, стовпець рід: має бути ПВ, КР, ПЛ, ЦС або ХП, а не «віз»',
    ],
    [
      { 'scenario.yaml': WAGONS, 'в.csv': 'поїзд;призначення\n2102;Львів' },
      'немає поїзда «2102»; виберіть із: 2101',
    ],
    [
      { 'scenario.yaml': WAGONS.replace('в.csv', 'в.xlsx'), 'в.xlsx': 'PK\u0003\u0004обірвано' },
      'в.xlsx: це не книга Excel (.xlsx), або її пошкоджено',
    ],
    [
      { ...TELEGRAM, '2101.txt': String(TELEGRAM['2101.txt']).replace(/\d{8}/, '640') },
      'рядок 2, поле 2 (номер вагона): має бути на зразок 64000011, а не «640»',
    ],
    [
      {
        ...DIBROVNA,
        'plan.yaml': "version: 1\noperations: [{ at: '09:00', do: rehump, track: 99 }]",
      },
      'немає колії сортувального парку «99»',
    ],
  ])('case %#', async (files, expected) => {
    expect((await expectUkrainian(files)).join('\n')).toContain(expected);
  });
});

test('what follows only from another error is left out in Ukrainian too', async () => {
  const files = {
    'scenario.yaml': `${YARD}trains: п.csv\nwagons: [{ train: 2101, block: Львів }]`,
    'п.csv': 'щось;інше\n1;2',
  };
  expect(await expectUkrainian(files)).toEqual([expect.stringContaining('немає рядка заголовків')]);
});

test('a scenario may name a column without a heading in either language', async () => {
  const table = { 'в.csv': 'поїзд;призначення;\n2101;Львів;2.1\n2101;Львів;5.1' };
  expect(await expectUkrainian({ 'scenario.yaml': WAGONS, ...table })).toContainEqual(
    expect.stringContaining('стовпець «стовпець 3» не'),
  );
  for (const name of ['стовпець 3', 'column 3']) {
    const lines = await expectUkrainian({ 'scenario.yaml': `${WAGONS}ignoreColumns: [${name}]`, ...table });
    expect(lines.join()).not.toContain('стовпець 3');
  }
});

const WORDS_IN_WORKBOOKS = 'Sheet, UN number';

test('the awkward files of real yards are answered in Ukrainian', async () => {
  const root = 'test/fixtures/real-files';
  let count = 0;
  for (const name of readdirSync(root).filter((each) => !each.includes('.'))) {
    count += (await expectUkrainian(folder(`${root}/${name}`), WORDS_IN_WORKBOOKS)).length;
  }
  expect(count).toBeGreaterThan(10);
});

const JUNK = ['щось', -1, 0, 1.5, 1e9, '', '25:61', 'доба 9 10:00', '1,500', [], { щось: 1 }, null];
const RUNS = { numRuns: Number(process.env.PROPERTY_RUNS ?? 30), seed: 1 };

test('so is a scenario with any one key or value spoilt', async () => {
  const source = parseDocument(String(DIBROVNA['scenario.yaml']));
  await fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat()), fc.constantFrom(...JUNK), async (pick, junk) => {
      const document = source.clone();
      const scalars = [];
      visit(document, { Scalar: (_, node) => void scalars.push(node) });
      const chosen = scalars[pick % scalars.length];
      visit(document, { Scalar: (_, node) => (node === chosen ? document.createNode(junk) : undefined) });
      await expectUkrainian({ ...DIBROVNA, 'scenario.yaml': String(document) });
    }),
    RUNS,
  );
});

test('and a table with any one cell spoilt', async () => {
  const table = fc.constantFrom('trains.csv', 'wagons.csv', 'timetable.csv');
  const junk = fc.constantFrom(...JUNK.filter((each) => typeof each !== 'object'), '"', '#Н/Д', '2E+07');
  await fc.assert(
    fc.asyncProperty(table, fc.nat(5), fc.nat(20), junk, async (name, row, column, cell) => {
      const rows = String(DIBROVNA[name])
        .split('\n')
        .map((line) => line.split(','));
      rows[row][column % rows[0].length] = String(cell);
      await expectUkrainian({ ...DIBROVNA, [name]: rows.map((cells) => cells.join()).join('\n') });
    }),
    RUNS,
  );
});
