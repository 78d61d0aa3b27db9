import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { resolve } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { HAS_SIGNALS, workspace } from '../cli/harness.js';
import { emptyRedis, freedPort, HAS_REDIS, startRedis } from '../cli/redis-server.js';
import { damagedYard } from '../cli/study-yard.js';

if (!HAS_REDIS) process.stderr.write('Skipped the Redis tests: redis-server is not installed.\n');

const PATIENT = { interval: 20, timeout: 60_000 };

/** Another installation of the built package. Gives the path of its command. */
function install({ path, write }, { version, without = [] }) {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  write('other/package.json', JSON.stringify({ ...manifest, version: version ?? manifest.version }));
  cpSync('dist', path('other/dist'), { recursive: true, filter: (name) => !name.endsWith('types') });
  mkdirSync(path('other/scenarios'));
  mkdirSync(path('other/node_modules'));
  for (const name of readdirSync('node_modules'))
    if (!without.includes(name) && !name.startsWith('.'))
      symlinkSync(resolve('node_modules', name), path(`other/node_modules/${name}`), 'junction');
  return path('other/dist/cli.js');
}

/** In a folder of its own, which has no scenario. */
async function startWorker(url) {
  const worker = workspace().launch(`worker --redis ${url} --workers 1 --json`);
  await worker.printed(/is ready/);
  return worker;
}

test.each(['study yard', 'worker'])(
  '%s tells of an unreachable Redis, without the password',
  async (line) => {
    const port = await freedPort();
    const { status, stderr } = await damagedYard().run(`${line} --redis redis://me:sesame@127.0.0.1:${port}`);
    expect(status).toBe(2);
    expect(stderr).toBe(
      `Redis at redis://127.0.0.1:${port} cannot be reached: nothing listens there; check the address, and that Redis is running.\n`,
    );
  },
);

test('a server that never answers is given up', async () => {
  const server = createServer((socket) => socket.on('error', () => undefined)).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const { stderr } = await damagedYard().run(`study yard --redis redis://127.0.0.1:${server.address().port}`);
  expect(stderr).toMatch(/cannot be reached: it does not answer/);
});

test('a malformed address is not repeated, and missing packages are named', async () => {
  const space = damagedYard();
  const address = `127.0.0.1:${await freedPort()}`;
  const malformed = await space.run(`worker --redis me:sesame@${address}`);
  expect(malformed.stderr).toMatch(/must have the form/);
  expect(malformed.stderr).not.toContain('sesame');
  const command = install(space, { without: ['bullmq', 'ioredis'] });
  const bare = await space.node(command, 'worker', '--redis', `redis://${address}`).ended;
  expect(bare).toMatchObject({ status: 2, stderr: expect.stringContaining('npm install bullmq') });
});

describe.skipIf(!HAS_REDIS || !HAS_SIGNALS)('with Redis', () => {
  test('the files are those of threads though a worker is killed with a job, and no job is left', async () => {
    const { url, client } = await emptyRedis();
    const { launch, run, tree, untilFinished } = damagedYard();
    const doomed = await startWorker(url);
    const study = launch(`study yard --runs 300 --redis ${url} --out redis --json`);
    await untilFinished('redis', 2);
    const freezeWithJob = async () => {
      doomed.child.kill('SIGSTOP');
      const locks = await client.keys('*:lock');
      if (locks.length === 0) doomed.child.kill('SIGCONT');
      return locks.length;
    };
    await expect.poll(freezeWithJob, PATIENT).toBeGreaterThan(0);
    doomed.child.kill('SIGKILL');
    const heir = await startWorker(url);

    const { stdout } = await study.ended;
    expect(stdout).toBe((await run('study yard --runs 300 --workers 1 --out threads --json')).stdout);
    expect(tree('redis')).toEqual(tree('threads'));
    // If the killed worker had answered, the study ends before that job's lock lapses and the heir drops it.
    const queueItself = /:(meta|id|events|marker|stalled|stalled-check)$/;
    const leftOver = async () => (await client.keys('*')).filter((key) => !queueItself.test(key));
    await expect.poll(leftOver, PATIENT).toEqual([]);
    heir.child.kill('SIGTERM');
    expect(JSON.parse((await heir.ended).stdout).runs).toBeGreaterThan(0);
  });

  test('a study says that it has no worker, gives none of another version a run, and tidies up', async () => {
    const { url, client } = await emptyRedis();
    const space = damagedYard();
    const other = space.node(install(space, { version: '99.0.0' }), 'worker', '--redis', url, '--json');
    await other.printed(/is ready/);
    const study = space.launch(`study yard --runs 3 --redis ${url}`);
    await study.printed(/Workers of version 99\.0\.0\S+ get no runs.*\nNo worker is connected/);
    study.child.kill('SIGINT');
    expect((await study.ended).stderr).toContain('Stopped after 0 of 3 runs');
    expect((await client.keys('*')).filter((key) => /:job:|:wait$|-\d$/.test(key))).toEqual([]);
    other.child.kill('SIGINT');
    expect(JSON.parse((await other.ended).stdout)).toEqual({ runs: 0 });
  });

  test('a study outlives a restart of Redis, and ends clearly when Redis stays away', async () => {
    const port = await freedPort();
    const { url, kill } = await startRedis(port);
    const { launch, finished, untilFinished } = damagedYard();
    const worker = await startWorker(url);
    const study = launch(`study yard --runs 10000 --redis ${url} --out out`);
    await untilFinished('out', 2);
    await kill();
    const restarted = await startRedis(port);
    await untilFinished('out', finished('out') + 40);
    await restarted.kill();
    expect(await study.ended).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/has failed: it does not answer/),
    });
    worker.child.kill('SIGTERM');
    expect((await worker.ended).status).toBe(0);
  });

  test('a wrong password is named as the cause, and not shown', async () => {
    const port = await freedPort();
    await startRedis(port, '--requirepass', 'right');
    const { stderr } = await damagedYard().run(`worker --redis redis://:sesame@127.0.0.1:${port}`);
    expect(stderr).toMatch(/^Redis at \S+ cannot be reached: the user or password is wrong/);
    expect(stderr).not.toContain('sesame');
  });
});
