import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { onTestFinished } from 'vitest';
import { runInProcess } from './in-process.js';

const COMMAND = resolve('dist/cli.js');

const wordsOf = (line) => (Array.isArray(line) ? line : line.split(' ').filter(Boolean));

/**
 * An empty folder, but for `files`, in which the built command runs. It is gone after the test.
 * `run` and `json` work in this process. `launch` starts another, for signals and for commands that never end.
 * Each takes a line, or a list of words.
 */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'humpyard-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const read = (name) => readFileSync(path(name), 'utf8');
  const write = (name, text) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);

  const node = (...words) => {
    const child = spawn(process.execPath, words, { cwd: folder });
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
    }
    const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
    // Windows cannot remove the folder while the process lives in it.
    onTestFinished(async () => {
      child.kill('SIGKILL');
      await ended;
    });
    const printed = (pattern) =>
      new Promise((found, fail) => {
        const look = () => {
          const match = pattern.exec(output.stdout + output.stderr);
          if (match) found(match[0]);
        };
        for (const stream of [child.stdout, child.stderr]) stream.on('data', look);
        ended.then(() => fail(new Error(`ended without printing ${pattern}: ${output.stderr}`)));
        look();
      });
    return { child, ended, printed };
  };
  const launch = (line) => node(COMMAND, ...wordsOf(line));
  const run = (line) => runInProcess(folder, wordsOf(line));
  const json = async (line) => {
    const { stdout, stderr } = await run([...wordsOf(line), '--json']);
    if (!stdout) throw new Error(stderr);
    return JSON.parse(stdout);
  };
  const tree = (name) =>
    Object.fromEntries(
      readdirSync(path(name), { recursive: true })
        .filter((file) => statSync(path(join(name, file))).isFile())
        .map((file) => [file.replaceAll(sep, '/'), read(join(name, file))]),
    );
  return { path, read, write, tree, node, launch, run, json };
}

/** The first hours of station S: enough for a front of several plans, at a fraction of a day's search. */
export const SHIFT = { 'shift.yaml': 'extends: station-s\nhorizonHours: 5\n' };

/** Windows has no signals: `kill` ends a process there at once. */
export const HAS_SIGNALS = process.platform !== 'win32';

/** One train of four wagons, with round work times and no dangerous goods. */
export const SMALL_YARD = {
  'yard/scenario.yaml': `version: 1
name: Small
horizonHours: 6
yard:
  reception: { tracks: [{ count: 1, capacityWagons: 10 }] }
  sorting: { tracks: [{ count: 1, capacityWagons: 10 }] }
  departure: { tracks: [{ count: 1, capacityWagons: 10 }] }
norms:
  receptionMin: 5
  arrivalInspectionMin: 20
  humpApproachMin: 0
  humpWagonsPerMin: 1
  trimmingMinPerWagon: 0
  pullMin: 11
  pullMinPerWagon: 0
  departureInspectionMin: 20
  trainMinWagons: 4
  trainMaxWagons: 4
trains: trains.csv
wagons: wagons.csv
`,
  'yard/trains.csv': 'train,arrival\n007,01:00\n',
  'yard/wagons.csv': 'wagon,block,train\n-1,A,007\n2,A,007\n3,A,007\n4,A,007\n',
};
