import { appendFileSync } from 'node:fs';
import { request } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { digest } from '../../cli/files/digest.js';
import { readScenario } from '../../cli/files/load.js';
import { factsCsv } from '../../model/formats/facts-table.js';
import { randomStream } from '../../sim/kernel/random.js';
import { realDay, shuffled } from '../support/facts.js';
import { SMALL_YARD, workspace } from './harness.js';

const eventually = (read) => expect.poll(read, { timeout: 90_000, interval: 200 });
const WORDS = '--inbox in --out out --seconds 0.1 --workers 1 --no-open --port 0';

async function following(space, yard = 'yard') {
  const follower = space.launch(`follow ${yard} ${WORDS}`);
  const url = await follower.printed(/http:\/\/127\.0\.0\.1:\d+/);
  const kill = () => (follower.child.kill('SIGKILL'), follower.ended);
  return { ...follower, url, kill };
}

/** For a moment of each renewal the file is not there. */
function factsHeld({ read }) {
  try {
    return JSON.parse(read('out/forecast.json')).facts?.reported ?? 0;
  } catch {
    return undefined;
  }
}

test('a shift that comes out of order, with two kills, ends in the state of an unbroken one', async () => {
  const { model } = await readScenario('dibrovna', () => undefined);
  const facts = realDay(model, 1.2).facts.filter(({ time }) => model.calendar.resolve(time) < 12 * 3600);
  const mixed = shuffled(facts, randomStream(1, 'inbox'));
  const third = Math.ceil(facts.length / 3);
  const part = (number) => factsCsv(mixed.slice(Math.max(0, number * third - 3), (number + 1) * third));

  const broken = workspace({ 'in/first.csv': part(0) });
  const first = await following(broken, 'dibrovna');
  await first.printed(/first.csv: new facts/);
  await first.kill();
  // The file has gone since, so only the journal knows its facts. The power went in the middle of a line.
  broken.write('in/first.csv', '');
  appendFileSync(broken.path('out/journal.txt'), '0123abcd {"at":"2026-01-01T00:00","entry":{"fac');
  const second = await following(broken, 'dibrovna');
  broken.write('in/second.csv', part(1));
  await setTimeout(700);
  await second.kill();
  broken.write('in/third.csv', part(2));
  await following(broken, 'dibrovna');

  const unbroken = workspace({ 'in/all.csv': factsCsv(facts) });
  await following(unbroken, 'dibrovna');
  for (const space of [broken, unbroken]) await eventually(() => factsHeld(space)).toBe(facts.length);
  for (const name of [
    'wagons.csv',
    'plan.yaml',
    'forecast.json',
    'next-shift/wagons.csv',
    'next-shift/trains.csv',
  ])
    await eventually(() => broken.read(`out/${name}`) === unbroken.read(`out/${name}`)).toBe(true);

  expect(await unbroken.run('run dibrovna --facts out/facts.csv --hump norms --out again')).toMatchObject({
    stderr: '',
  });
  expect(unbroken.read('again/wagons.csv')).toBe(broken.read('out/wagons.csv'));
  const next = await unbroken.json('run out/next-shift --plan out/next-shift/plan.yaml');
  expect(next.figures.wagonsIn).toBeGreaterThan(100);
});

test('a half-written file is waited for, and a draft is passed over', async () => {
  const space = workspace({ ...SMALL_YARD, 'in/later.csv.part': 'time,fact,train\n00:01,now,\n' });
  await following(space);
  await eventually(() => factsHeld(space)).toBe(0);
  space.write('in/log.csv', 'time,fact,train\n00:40,pull-start,F1');
  await setTimeout(1500);
  appendFileSync(space.path('in/log.csv'), '2\n');
  await eventually(() => factsHeld(space)).toBe(1);
  expect(space.read('out/facts.csv')).toBe('time,fact,train,track,from,slot\n00:40,pull-start,F12,,,\n');
});

test('only its own page can send it facts', async () => {
  const space = workspace(SMALL_YARD);
  const { url } = await following(space);
  const post = (headers, body = JSON.stringify({ entry: { facts: [{ time: '00:05', fact: 'now' }] } })) =>
    new Promise((done, fail) =>
      request(`${url}/shift/entry`, { method: 'POST', headers }, (response) =>
        done(response.resume().statusCode),
      )
        .on('error', fail)
        .end(body),
    );
  const foreign = [
    {},
    { origin: 'null' },
    { origin: 'http://example.test' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'http://example.test', host: 'example.test' },
  ];
  for (const headers of foreign) expect(await post(headers), JSON.stringify(headers)).toBe(403);
  expect(await post({ origin: url }, '{"entry":{"facts":[{}]}}')).toBe(400);
  expect(space.read('out/journal.txt')).not.toContain('now');
  expect(await post({ origin: url })).toBe(204);
  expect(space.read('out/journal.txt')).toContain('"fact":"now"');
});

test("it refuses a journal that is in use, another yard's or a newer one, and leaves it as it is", async () => {
  const space = workspace({ ...SMALL_YARD, 'other.yaml': 'extends: yard\nname: Other' });
  const refusal = async (yard) => {
    const { status, stderr } = await space.launch(`follow ${yard} ${WORDS}`).ended;
    return `${status} ${stderr}`;
  };
  const first = await following(space);
  expect(await refusal('yard')).toMatch(/^2 .*is following a yard there already/);
  await first.kill();
  const journal = space.read('out/journal.txt');
  expect(await refusal('other.yaml')).toMatch(/^2 .*is the journal of "Small"/);
  expect(space.read('out/journal.txt')).toBe(journal);
  const json = '{"version":2,"scenario":"Small","start":"00:00"}';
  space.write('out/journal.txt', `${digest(json)} ${json}\n`);
  expect(await refusal('yard')).toMatch(/^2 .*is of version 2/);
  expect(space.read('out/journal.txt')).toContain(json);
});
