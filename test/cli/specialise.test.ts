import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { SMALL_YARD, workspace } from './harness.js';

const TABLES = 'specialise --tracks tracks.csv --flows flows.csv';
const fixture = (table) => readFileSync(`test/fixtures/station-s-${table}.csv`, 'utf8');

it('finds the optimum of station S, and reads its own result again', async () => {
  const { json } = workspace({ 'tracks.csv': fixture('tracks'), 'flows.csv': fixture('flows') });
  const result = await json(`${TABLES} --out out`);
  expect(result).toMatchObject({
    objective: 19_721.5,
    given: { objective: 30_109 },
    exact: { proven: true },
    mothballed: [],
  });
  expect(new Set(Object.values(result.assignment).flat()).size).toBe(16);
  const again = await json('specialise --tracks out/assignment.csv --flows flows.csv --generations 1');
  expect(again).toMatchObject({ objective: 19_721.5, given: { objective: 19_721.5 } });
});

it('writes a scenario that runs without the mothballed tracks', async () => {
  const { json, read } = workspace();
  const { mothballed } = await json('specialise station-s --out new');
  expect(mothballed).not.toEqual([]);
  const { figures } = await json('run new --out run');
  expect(figures).toMatchObject({
    wagonsLost: 0,
    wagonsIn: (await json('run station-s --hump norms')).figures.wagonsIn,
  });
  const [header, ...rows] = read('run/wagons.csv')
    .split('\n')
    .map((line) => line.split(','));
  const used = rows.map((row) => row[header.indexOf('sorting_track')]);
  expect(used).toContain('14');
  expect(used.filter((track) => mothballed.includes(track))).toEqual([]);
});

it('takes a row of totals for neither a track nor a block', async () => {
  const { json } = workspace({
    'tracks.csv': 'track,capacity_wagons\n1,60\n2,80\nРазом,140\n',
    'flows.csv': 'block,wagons_per_day\nA,50\nB,70\nВсього:,120\n',
  });
  expect((await json(TABLES)).assignment).toEqual({ A: ['1'], B: ['2'] });
});

it.each([
  [TABLES, '1,60,A', 'tracks.csv: there are fewer tracks to specialise (1) than blocks (2)'],
  [TABLES, '1,60,A\n1,60,B', 'tracks.csv, row 3, column track: track "1" is listed twice'],
  [TABLES, '1,60,A\n2,60,C', 'row 3, column published_block: there is no block "C" in flows.csv'],
  [TABLES, '1,60,A\n2,0,B', 'row 3, column capacity_wagons: must be more than 0'],
  [TABLES, '1,60,A\n2,60,B\nTotal,120,', 'row 4, column track: "Total" looks like a sum'],
  ['specialise --tracks tracks.csv', '', 'both --tracks and --flows'],
  [`${TABLES} yard`, '', 'not both'],
  [`${TABLES} --score twin`, '', 'needs a scenario'],
  ['specialise yard --score twin', '', 'to draw new days'],
  ['specialise yard --out yard', '', 'is an input'],
])('refuses %s with %j', async (line, rows, message) => {
  const { run } = workspace({
    ...SMALL_YARD,
    'tracks.csv': `track,capacity_wagons,published_block\n${rows}\n`,
    'flows.csv': 'block,wagons_per_day\nA,50\nB,70\n',
  });
  expect(await run(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
