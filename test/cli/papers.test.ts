import { expect, test } from 'vitest';
import { SMALL_YARD, workspace } from './harness.js';

const PAPERS = ['dwell-report.html', 'formation-plan.html', 'job-sheets.html', 'sorting-lists.html'];
const FILES = {
  ...SMALL_YARD,
  'long.yaml': 'extends: yard\nhorizonHours: 24\n',
  'plan.csv': 'time,operation,train\n09:00,receive,007\n',
};

test('run, plan and validate each write all the papers of a shift, over those of an earlier result', async () => {
  const { run, tree } = workspace(FILES);
  const papersAfter = async (line) => {
    const { stdout, stderr } = await run(`${line} --out out`);
    expect([stderr, stdout]).toEqual([expect.any(String), expect.stringMatching(/out.papers\. /)]);
    expect(Object.keys(tree('out/papers')).sort()).toEqual(PAPERS);
    return tree('out/papers');
  };
  const first = await papersAfter('run long.yaml --braking');
  expect(first['sorting-lists.html']).toMatch(
    /Sorting list: train 007.*Night shift, day 1, 00:00–08:00.*Set speeds against the rule/s,
  );

  const second = await papersAfter('plan long.yaml --generations 1 --workers 1 --shift 12:00 --lang uk');
  for (const html of Object.values(second)) expect(html).toContain('Денна зміна, доба 1, 08:00–20:00');
  expect(Object.values(second).join()).not.toContain('007');

  const third = await papersAfter('validate long.yaml plan.csv --shift 2');
  expect(third['sorting-lists.html']).toContain('At the crest at 09:25');
});

test.each([
  ['run yard --shift 2 --out out', '--shift 2: there is no such shift; give a number from 1 to 1'],
  ['plan yard --shift noon --out out', '--shift noon: there is no such shift'],
  ['validate long.yaml plan.csv --braking', '--shift and --braking need --out'],
])('%s is refused, and writes nothing', async (line, message) => {
  const { run, tree } = workspace(FILES);
  const { status, stderr } = await run(line);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(tree('.')).toEqual(FILES);
});
