import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../../model/formats/tables/read-table.js';
import { tableCsv } from '../../../model/formats/text/write-table.js';
import { InputError } from '../../../model/base/problems.js';
import { wagonRowSchema } from '../../../model/scenario/schema/table.js';
import { fileOf } from './files.js';

async function read(content) {
  const notices = [];
  return {
    ...(await readTable(fileOf('w.csv', content), wagonRowSchema, (notice) => notices.push(notice))),
    notices,
  };
}

const CLEAN = 'wagon,block,length_m\n007,Київ,14\n008,Львів,12\n';
const ROWS = [
  { wagon: '007', block: 'Київ', lengthM: '14' },
  { wagon: '008', block: 'Львів', lengthM: '12' },
];

describe('a table gives the same rows', () => {
  test.each([
    ['as it is', CLEAN],
    ['with a mark and Windows line ends', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le').swap16()],
    [
      'in Windows-1251',
      Buffer.from('wagon,block,length_m\n007,\xCA\xE8\xBF\xE2,14\n008,\xCB\xFC\xE2\xB3\xE2,12', 'latin1'),
    ],
    ['with semicolons', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['with tabs', CLEAN.replaceAll(',', '\t')],
    [
      'with a title, gaps and spaces',
      'Block\n,,\n Length (m) ,BLOCK,Wagon\n\n14 , "Київ",="007"\n,,\n12,Львів,008',
    ],
    ['with its header repeated', CLEAN.replace('008', 'wagon,block,length_m\n008')],
  ])('%s', async (_, content) => expect((await read(content)).rows).toEqual(ROWS));
});

test('Windows-1252 is told from Windows-1251, and the choice is reported', async () => {
  const { rows, notices } = await read(Buffer.from('block\nOrl\xE9ans\nC\x9Cur', 'latin1'));
  expect(rows).toEqual([{ block: 'Orléans' }, { block: 'Cœur' }]);
  expect(notices).toEqual(['w.csv: is not UTF-8, and was read as Windows-1252']);
});

test('a title is reported, and an extra column is not', async () => {
  expect((await read('Monday\nblock,owner,\nA,UZ,x')).notices).toEqual([
    'w.csv, row 2: is the header; ignored the text above it',
  ]);
});

test('places are the rows of the spreadsheet and the headings as written', async () => {
  expect((await read('Title\n\nBlock;Mass T\n"A\nB";1\n\nC;2')).locate([1, 'massT'])).toBe(
    'w.csv, row 6, column Mass T',
  );
});

test.each([
  ['block,trian\nA,30', 'row 1: the column "trian" is unknown; call it train'],
  ['block,Block\nA,B', 'the column "Block" appears twice'],
  ['wagon,train\n1,2', 'there is no column block'],
  ['block,length_m\nA,13,9', 'row 2, column 3: "9" is beyond the last heading'],
  ['block,train\nA,1\n"B,1\nC,1', 'row 3: a quotation mark is not closed'],
  ['', 'has no header row'],
  ['PK\x03\x04\x14\x00\x06\x00\x08\x00\x00\x00!\x00', 'is damaged'],
  ['%PDF\x00\x01\x02\x03\x04\x05\x06\x07', 'is not a text file'],
  [
    Buffer.from('block\nOrl\xE9ans\n\xCA\xE8\xBF\xE2', 'latin1'),
    'line 2: the encoding of the text is unclear',
  ],
])('%j is refused', (content, message) => expect(read(content)).rejects.toThrow(message));

test('text that looks like a formula is written as text, and a negative number as a number', () => {
  expect(tableCsv(['block', 'arrivalMin'], [{ block: '=1+1', arrivalMin: -2.5 }])).toBe(
    "block,arrival_min\n'=1+1,-2.5\n",
  );
});

test('any written table reads back the same', async () => {
  const text = fc
    .string({ unit: fc.constantFrom(...'aЇ0 ,;\t\n"\'=-@'), minLength: 1 })
    .filter((cell) => cell === cell.trim());
  const rows = fc.array(fc.record({ wagon: text, block: text }, { requiredKeys: ['block'] }));
  await fc.assert(
    fc.asyncProperty(
      rows,
      async (written) =>
        void expect((await read(tableCsv(['wagon', 'block'], written))).rows).toEqual(written),
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('any bytes are either read or refused as bad input', async () => {
  await fc.assert(
    fc.asyncProperty(fc.uint8Array(), async (bytes) => {
      try {
        await read(Buffer.concat([Buffer.from('block,train\n'), bytes]));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
