import { existsSync, readFileSync } from 'node:fs';
import * as XLSX from '@e965/xlsx';
import { expect, it } from 'vitest';
import { packageVersion } from '../../cli/files/package.js';
import { resultOf } from '../sim/training/results.js';
import { workspace } from './harness.js';

const release = packageVersion();
const CLASS = {
  'class/a.json': resultOf('=Trainee <A>', ['optimiser'], { release }),
  'class/b.json': resultOf('Слухач Б', ['traditional'], { release }),
  'class/list.txt': 'Room 4',
};

it('marks a folder, and writes the tables for Excel and for printing', async () => {
  const { run, read, path } = workspace(CLASS);
  const { status, stdout } = await run('mark class --out marks --lang uk');
  expect(status).toBe(0);
  expect(stdout).toMatch(/Слухач Б +\d{6} +50 +1 +50 +Хибна черговість розпуску ×3/);
  expect(stdout).toMatch(/list\.txt +Це не результат слухача/);
  expect(read('marks/marks.html')).toContain('=Trainee &lt;A>');
  const { Sheets, SheetNames } = XLSX.read(readFileSync(path('marks/marks.xlsx')));
  const rows = XLSX.utils.sheet_to_json(Sheets[SheetNames[0]], { range: 1 }).slice(0, 2);
  expect(Object.fromEntries(rows.map((row) => [row['Слухач'], row['Оцінка']]))).toEqual({
    '=Trainee <A>': 100,
    'Слухач Б': 50,
  });
});

it('writes nothing where nothing can be marked, and says why', async () => {
  const { run, json, path } = workspace(CLASS);
  expect(await run('mark class/list.txt --out marks')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no result'),
  });
  expect(await run('mark class/a.json gone.json --out marks')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('gone.json'),
  });
  expect(existsSync(path('marks'))).toBe(false);
  expect(await json('mark class/list.txt')).toMatchObject({
    exercises: [],
    refused: [{ reason: 'foreign' }],
  });
});
