import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readTable } from '../../../model/formats/tables/read-table.js';
import { readYaml } from '../../../model/formats/yaml/read-yaml.js';
import { wagonRowSchema } from '../../../model/scenario/schema/table.js';
import { readFolder, YARD } from './files.js';
import { modelOf, xlsx } from './saved-forms.js';

const ignore = () => undefined;
const table = (bytes) => readTable({ name: 'w', bytes }, wagonRowSchema, ignore);
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');

test('a file that is too large is refused unread', async () => {
  await expect(table(new Uint8Array(200_000_001))).rejects.toThrow('w: holds more than 200 MB');
  expect(() => readYaml({ name: 's', bytes: new Uint8Array(20_000_001) }, ignore)).toThrow('more than 20 MB');
});

test('too many rows or columns are refused', async () => {
  await expect(table(Buffer.from(`block${'\nA'.repeat(2_000_001)}`))).rejects.toThrow('2,000,000 rows');
  await expect(table(Buffer.from(`block\n${','.repeat(20_000)}`))).rejects.toThrow(
    'row 2: has more than 16,384',
  );
});

test.each([
  ['brackets', `a: ${'['.repeat(100_000)}`, 'nested more than 40 levels'],
  ['indents', lines(50, (at) => `${' '.repeat(at)}a:`), 'nested more than 40 levels'],
  [
    'merges',
    `a0: &a0 { x: 1 }\n${lines(40, (at) => `a${at + 1}: &a${at + 1} { <<: [*a${at}, *a${at}] }`)}`,
    '1,000,000 values',
  ],
  ['aliases', `a: &a 1\nb: [${'*a,'.repeat(1001)}]`, 'more than 1,000 of them'],
  [
    'tracks',
    YARD.replace('{ count: 4', '{ count: 1000, lengthM: 9 }, { count: 1000, lengthM: 9 }, { count: 1'),
    '2,000 tracks',
  ],
  ['days', `${YARD}horizonHours: 100001`, 'must be at most 100000'],
  [
    'slots',
    `${YARD}horizonHours: 100000\ntimetable:\n${lines(250, (at) => `- { train: ${at}, departure: '6:00', daily: yes }`)}`,
    '1,000,000 slots',
  ],
])('too many %s are refused', (_, text, message) =>
  expect(modelOf({ 'scenario.yaml': text })).rejects.toThrow(message),
);

test('too long a chain of bases is refused', () => {
  const chain = Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`s${at}`, `extends: s${at + 1}`]));
  return expect(readFolder({ ...chain, 'scenario.yaml': 'extends: s0' })).rejects.toThrow(
    'more than 40 bases',
  );
});

test('a workbook that unpacks hugely is refused, even if it understates its size', async () => {
  const packed = Buffer.from(zipSync({ 'xl/a.xml': new Uint8Array(101_000_000) }, { level: 1 }));
  await expect(table(packed)).rejects.toThrow('unpacks to more than 100 MB');
  for (const at of [22, packed.lastIndexOf('PK\x01\x02') + 24]) packed.writeUInt32LE(10, at);
  await expect(table(packed)).rejects.toThrow('unpacks to more than 100 MB');
}, 60_000);

test('a workbook with a cell in the far corner is refused', async () => {
  const parts = unzipSync(await xlsx([['block'], ['A']]));
  const sheet = 'xl/worksheets/sheet1.xml';
  parts[sheet] = strToU8(strFromU8(parts[sheet]).replace('r="A2"', 'r="XFD1048576"'));
  await expect(table(zipSync(parts))).rejects.toThrow('spans more than 50,000,000 cells');
});
