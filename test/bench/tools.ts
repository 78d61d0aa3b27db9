import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const scratch = mkdtempSync(join(tmpdir(), 'humpyard-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const scratchPath = (...parts) => join(scratch, ...parts);

/** Runs the built command of a checkout, and gives what it prints and how long it took. A broken rule is a result, not a failure. */
export function commandIn(checkout, ...words) {
  const startMs = performance.now();
  const run = spawnSync(process.execPath, [join(checkout, 'dist/cli.js'), ...words.map(String)], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (run.status !== 0 && run.status !== 1) throw new Error(run.stderr);
  return { stdout: run.stdout, seconds: (performance.now() - startMs) / 1000 };
}

export const humpyard = (...words) => JSON.parse(commandIn('.', ...words, '--json').stdout);

/** Prints one measurement. With `atMost` or `atLeast` it is a target, and missing it fails the benchmark. */
export function report(what, value, unit = '', { atMost, atLeast } = {}) {
  const missed = !(value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity));
  const bound = atMost === undefined ? `at least ${atLeast}` : `at most ${atMost}`;
  const verdict = (atMost ?? atLeast) === undefined ? '' : `  (${missed ? 'MISSED' : 'met'}: ${bound})`;
  console.log(`  ${what}: ${Number(value.toPrecision(Math.abs(value) >= 1e4 ? 7 : 4))} ${unit}${verdict}`);
  if (missed) process.exitCode = 1;
}

export function skip(why) {
  console.log(`  skipped: ${why}`);
}

/** The median time of `work`, once the compiler has warmed to it. */
export function medianMs(work, repeats = 15) {
  const times = Array.from({ length: 2 * repeats }, (_, round) => {
    const startMs = performance.now();
    work(round);
    return performance.now() - startMs;
  });
  return times.slice(repeats).sort((a, b) => a - b)[repeats >> 1];
}

const RAS_DATA = process.env.RAS2013_DATA ?? '../shared/data/ras2013';
const RAS_CHECKER = process.env.RAS2013_CHECKER ?? '../shared/tools/check-ras2013';

/** A RAS 2013 set as a scenario folder, with the outside checker's verdict on a run. Undefined without the data. */
export function rasSet(set, checkout = '.') {
  const workbook = join(RAS_DATA, `Input_data_set_${set}.xlsx`);
  if (!existsSync(workbook)) return skip(`there is no ${workbook}; set RAS2013_DATA`);
  const folder = scratchPath(`ras${set}-${basename(checkout)}`);
  if (!existsSync(folder)) commandIn(checkout, 'import', 'ras2013', workbook, '--out', folder);
  const brokenRules = (out) => {
    const { stdout } = spawnSync('python3', [RAS_CHECKER, workbook, join(out, 'wagons.csv')], {
      encoding: 'utf8',
    });
    return Number(/(\d+) broken rules/.exec(stdout)?.[1]);
  };
  return { folder, brokenRules };
}
