import { expect, it } from 'vitest';
import { SMALL_YARD, workspace } from './harness.js';

it('compares the controls and writes the sheet, on a generated hump if the scenario has none', async () => {
  const { json, read } = workspace({
    ...SMALL_YARD,
    'yard/wagons.csv': 'wagon,block,train,humping\n<i>,A,007,\n2,A,007,barred\n3,A,007,careful\n4,A,007,\n',
  });
  const result = await json('brake yard --train 007 --runs 3 --out out');
  expect(result).toMatchObject({ train: '007', cuts: 3, runs: 3, generatedHump: true });
  expect(Object.keys(result.incidentsPerCut)).toEqual([
    'rule',
    'meanResistance',
    'robustOpenLoop',
    'robust',
    'exitSpeeds',
  ]);
  expect(result.incidentsPerCut.robust).toBe(result.controls.robust.incidentsPerCut.mean);

  const lines = read('out/braking.csv').trim().split('\n');
  expect(lines[0]).toBe(
    'control,cut,first_wagon,wagons,mass_t,track,note,retarder,step,from_s,to_s,position,exit_kmh',
  );
  expect(lines).toHaveLength(1 + 2 * 3 * 7 + 2 * 3);
  expect(new Set(lines.slice(1).map((line) => line.split(',')[0]))).toEqual(
    new Set(['robust', 'meanResistance', 'exitSpeeds']),
  );
  expect(result.exitSpeedsCheck.incidentsPerCut.exitSpeeds).toBeCloseTo(result.incidentsPerCut.exitSpeeds);
  const page = read('out/braking.html');
  const [{ exitKmh }] = result.exitSpeeds;
  for (const text of ['generated hump', 'set by engine', 'careful', `>${exitKmh.toFixed(1)}<`])
    expect(page).toContain(text);
  expect(page).not.toContain('<i>');
});

it.each([
  ['--train 7', '--train 7: there is no such train; these are humped: 007'],
  ['--runs 1', 'It must be a whole number from 2 to 10000'],
])('refuses %s', async (flags, message) => {
  const { status, stderr } = await workspace(SMALL_YARD).run(`brake yard ${flags}`);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});
