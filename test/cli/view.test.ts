import { once } from 'node:events';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { SMALL_YARD, workspace } from './harness.js';

const ADDRESS = /http:\/\/127\.0\.0\.1:\d+\//;

async function statusOf(url, options = {}) {
  const [response] = await once(request(url, options).end(), 'response');
  return response.resume().statusCode;
}

test('view serves the page that --out writes, and nothing else', async () => {
  const { launch, run, read } = workspace(SMALL_YARD);
  const url = await launch('view yard --no-open').printed(ADDRESS);
  await run('view yard --out page');
  expect(await (await fetch(url)).text()).toBe(read('page/index.html'));
  expect(await statusOf(`${url}yard/wagons.csv`)).toBe(404);
  expect(await statusOf(url, { method: 'POST' })).toBe(405);
  expect(await statusOf(url, { headers: { host: 'elsewhere.example' } })).toBe(403);
  expect(await run(`view yard --no-open --port ${new URL(url).port}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is in use'),
  });
});

test('with no command, it plans station-s, prints the gain and serves the yard', async () => {
  const { printed } = workspace().launch('--seconds 0.2 --no-open');
  await printed(/Against the traditional plan: .*cost and .*risk exposure/);
  expect(await (await fetch(await printed(ADDRESS))).text()).toContain('Station S');
});
