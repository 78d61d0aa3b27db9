import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';

const INSTALL_TIMEOUT_MS = 600_000;
const root = mkdtempSync(join(tmpdir(), 'humpyard-install-'));
afterAll(() => rmSync(root, { recursive: true, force: true }));

// Vitest's NODE_ENV would change the build, and no user has it.
const env = { ...process.env, NODE_ENV: undefined };

/** Rejects unless the command exits with status 0. */
async function run(cwd, command, ...words) {
  // On Windows, npm and the commands that it installs are scripts, which only a shell can start.
  const shell = process.platform === 'win32' && ![process.execPath, 'git'].includes(command);
  const quoted = (word) => (shell && word.includes(' ') ? `"${word}"` : word);
  return (await promisify(execFile)(quoted(command), words.map(quoted), { cwd, env, shell })).stdout;
}

/** The working tree as a fresh checkout would have it: nothing built, and no dependencies. */
async function checkout(name) {
  const folder = join(root, name);
  const listed = await run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0').filter(existsSync)) cpSync(file, join(folder, file));
  return folder;
}

async function tarball() {
  const folder = await checkout('packed');
  await run(folder, 'npm', 'ci', '--ignore-scripts', '--prefer-offline', '--no-audit');
  const name = (await run(folder, 'npm', 'pack', '--silent')).trim().split('\n').at(-1);
  return join(folder, name);
}

async function gitUrl() {
  const folder = await checkout('repository');
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  await run(folder, 'git', 'init', '--quiet');
  await run(folder, 'git', 'add', '.');
  await run(folder, 'git', ...identity, 'commit', '--quiet', '--no-gpg-sign', '--message', 'Install check');
  return `git+${pathToFileURL(folder)}`;
}

const PROGRAM = `import { loadScenario, planYard, runYard, type Scenario } from 'humpyard';

const scenario: Scenario = await loadScenario('yard');
const cost: number = runYard(scenario).figures.cost;
// @ts-expect-error This fails if the types have decayed to any.
scenario.yard.noSuchPark;
const { chosen } = await planYard(scenario, { generations: 1, workers: 2 });
console.log(JSON.stringify({ cost, wagonsIn: chosen.figures.wagonsIn }));
`;

test.for([
  ['npm pack', tarball],
  ['a git URL', gitUrl],
])(
  'installed from %s, the commands and the library work',
  { timeout: INSTALL_TIMEOUT_MS },
  async ([, source]) => {
    const folder = join(root, `user-${source.name}`);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', await source());
    const humpyard = (line) => run(folder, join(folder, 'node_modules/.bin/humpyard'), ...line.split(' '));
    const json = async (line) => JSON.parse(await humpyard(`${line} --json`));

    await humpyard('init yard --excel --track-wagons 20 --wagons-per-day 100');
    expect(await json('check yard')).toEqual({ errors: [], warnings: [], notes: [] });
    expect((await json('check station-s')).errors).toEqual([]);
    const { baseline, chosen } = await json('plan yard --generations 1 --workers 2 --out result');
    expect(chosen.wagonsOut).toBeGreaterThan(0);
    expect(await json('validate yard result/plan.yaml')).toMatchObject({
      figures: { cost: chosen.cost },
      violations: [],
    });
    expect((await json('study yard --runs 4 --workers 2')).expectedCost.mean).toBeGreaterThan(0);
    await humpyard('view yard --plan result/plan.yaml --out page');
    expect(readFileSync(join(folder, 'page/index.html'), 'utf8')).toContain('My yard');

    writeFileSync(join(folder, 'program.ts'), PROGRAM);
    const compiler = resolve('node_modules/typescript/bin/tsc');
    await run(
      folder,
      process.execPath,
      compiler,
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'program.ts',
    );
    const printed = JSON.parse(await run(folder, process.execPath, 'program.js'));
    expect(printed).toEqual({ cost: baseline.cost, wagonsIn: chosen.wagonsIn });
  },
);
