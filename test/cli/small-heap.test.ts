import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { checkTableFits } from '../../cli/files/heap.js';
import { workspace } from './harness.js';

test.each(
  [
    ['plan.yaml', `version: 1\noperations: [${'[],'.repeat(1_000_000)}]`, 'move its rows to a CSV table'],
    ['plan.csv', `at,do,train\n${'01:00,test,1\n'.repeat(1_000_000)}`, 'use fewer rows'],
  ].map(([name, text, remedy]) => ({ name, text, remedy })),
)('a $name that the heap cannot hold is refused', async ({ name, text, remedy }) => {
  const { node, path } = workspace({ [name]: text });
  const words = [resolve('dist/cli.js'), 'validate', 'station-s', path(name)];
  const { status, stderr } = await node('--max-old-space-size=128', ...words).ended;
  expect(stderr).toContain(`${path(name)}: is too large for the memory that Node has; ${remedy}`);
  expect(status).toBe(2);
});

test('rows of separators alone do not count against a table', () => {
  const table = (row) => ({ name: 't.csv', bytes: Buffer.from(`wagon,block\n${row.repeat(1000)}`) });
  expect(() => checkTableFits(table(',;\t\r\n'), 10_000)).not.toThrow();
  expect(() => checkTableFits(table('1,A\r\n'), 10_000)).toThrow('t.csv: is too large');
});
