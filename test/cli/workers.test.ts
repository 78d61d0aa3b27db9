import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { Command } from 'ioredis';
import { Piscina } from 'piscina';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { HAS_SIGNALS, workspace } from './harness.js';
import { freedPort, HAS_REDIS, startRedis } from './redis-server.js';
import { damagedYard } from './study-yard.js';

const TLS_HANDSHAKE = 0x16;
const TOO_MANY = /^No more than 1,500,000 wagons can be drawn.*\n$/m;

/** A server that notes the first byte of each connection, and hangs up. */
async function listener() {
  const firstBytes = [];
  const server = createServer((socket) =>
    socket.once('data', (bytes) => {
      firstBytes.push(bytes[0]);
      socket.destroy();
    }),
  ).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return { host: `127.0.0.1:${server.address().port}`, firstBytes };
}

test('bad input that a thread finds is told as bad input, and leaves no folder', async () => {
  const { run, path } = workspace();
  const { status, stderr } = await run('study large-hump --days 366 --workers 1 --out out');
  expect([status, stderr]).toEqual([2, expect.stringMatching(TOO_MANY)]);
  expect(existsSync(path('out'))).toBe(false);
});

test('a study goes on when a thread dies with nothing in hand', async () => {
  const { run } = Piscina.prototype;
  vi.spyOn(Piscina.prototype, 'run').mockImplementationOnce(function (...values) {
    this.threads[0].emit('error', new Error('The thread has died'));
    return run.apply(this, values);
  });
  expect(await damagedYard().run('study yard --runs 2 --workers 1')).toMatchObject({ status: 0, stderr: '' });
});

test.skipIf(!HAS_SIGNALS)('a Ctrl-C that npx passes on a second time counts once', async () => {
  const { launch, untilFinished } = damagedYard();
  const { child, printed, ended } = launch('study yard --runs 100000 --workers 1 --out out');
  await untilFinished('out', 1);
  // Two signals that wait together are merged, so they are sent until the first has been heard.
  const echoes = setInterval(() => child.kill('SIGINT'), 1);
  await printed(/Stopped after/).finally(() => clearInterval(echoes));
  await ended;
  expect(child.signalCode).toBe('SIGINT');
});

test.each([
  'study yard --rediss=redis://me:sesame@HOST',
  'study yard --rediss=me:sesame@HOST',
  'run yard --redis=REDISS://:sesame@HOST',
  'study yard --runs redis://me:sesame@HOST',
  'study yard --mitigations redis://me:sesame@HOST',
  'check redis://me:sesame@HOST',
  'redis://HOST?password=sesame',
  'worker --redis redis://HOST#sesame@HOST',
])('%s does not repeat the password', async (line) => {
  const { host } = await listener();
  const { status, stdout, stderr } = await damagedYard().run(line.replaceAll('HOST', host));
  expect(status).toBe(2);
  expect(stdout + stderr).not.toContain('sesame');
});

test('REDISS:// in capitals begins with a TLS handshake', async () => {
  const { host, firstBytes } = await listener();
  await workspace().run(`worker --redis REDISS://:sesame@${host}`);
  expect(firstBytes[0]).toBe(TLS_HANDSHAKE);
});

describe.skipIf(!HAS_REDIS)('with Redis', () => {
  async function withWorker() {
    const port = await freedPort();
    await startRedis(port, '--requirepass', '100%sure@');
    await workspace()
      .launch(`worker --redis redis://:100%25sure%40@127.0.0.1:${port} --workers 1`)
      .printed(/is ready/);
    return `--redis redis://:100%sure@@127.0.0.1:${port}`;
  }

  test('a password may hold a %, and the upload of the scenario has no time limit', async () => {
    const limited = vi.spyOn(Command.prototype, 'setTimeout');
    expect((await damagedYard().run(`study yard --runs 2 ${await withWorker()}`)).status).toBe(0);
    const names = limited.mock.contexts.map(({ name }) => name);
    expect(names).toContain('xread');
    expect(names).not.toContain('set');
  });

  test('bad input that a worker finds is told as bad input', async () => {
    const { status, stderr } = await workspace().run(
      `study large-hump --days 366 --runs 1 ${await withWorker()}`,
    );
    expect([status, stderr]).toEqual([2, expect.stringMatching(TOO_MANY)]);
  });
});
