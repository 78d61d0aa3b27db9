import { execFileSync } from 'node:child_process';
import { basename, join, resolve } from 'node:path';
import { mean, median, sum } from 'simple-statistics';
import { fitnessTimer } from './fitness.js';
import { commandIn, rasSet, report, scratchPath, skip } from './tools.js';

const RELEASE = '1873e18';
const DAYS = [301, 302, 303, 304, 305, 306];

/** Undefined where this copy has no history. */
function builtRelease() {
  if (process.env.RELEASE_CHECKOUT) return resolve(process.env.RELEASE_CHECKOUT);
  const folder = scratchPath('release');
  try {
    execFileSync('git', ['clone', '--quiet', '--no-checkout', '.', folder], { stdio: 'pipe' });
    execFileSync('git', ['checkout', '--quiet', RELEASE], { cwd: folder, stdio: 'pipe' });
  } catch {
    return skip(`there is no commit ${RELEASE} here; set RELEASE_CHECKOUT to a built copy of it`);
  }
  // Vite sets NODE_ENV to production in this process, under which npm would leave out the build's tools.
  execFileSync('npm', ['ci', '--include=dev'], { cwd: folder, stdio: 'pipe' });
  return folder;
}

/** The release and this checkout take turns, so that a change in the machine's pace meets both. */
function inTurns(checkouts, items, measure) {
  const rounds = items.map((item) => checkouts.map((checkout, side) => measure(checkout, item, side)));
  return checkouts.map((_, side) => rounds.map((round) => round[side]));
}

function beside(what, [was, is], unit, target) {
  report(`${what}, the release`, was, unit);
  report(`${what}, now`, is, unit, target);
}

function plan(checkout, scenario, ...words) {
  const { stdout, seconds } = commandIn(checkout, 'plan', scenario, ...words, '--json');
  return { ...JSON.parse(stdout), seconds };
}

async function daysASecond(checkouts, bundled) {
  const timers = [await fitnessTimer(checkouts[0]), await fitnessTimer(checkouts[1])];
  const fitness = inTurns(
    checkouts,
    [1, 2, 3],
    (_checkout, _round, side) => 1000 / timers[side](bundled('station-s'), 1500),
  );
  const study = inTurns(checkouts, [1, 2, 3], (checkout) => {
    const words = ['--runs', 1000, '--days', 3, '--workers', 1, '--json'];
    return 3000 / commandIn(checkout, 'study', bundled('station-s-damage'), ...words).seconds;
  });
  for (const [what, sides] of Object.entries({ fitness, study })) {
    const [was, is] = sides.map((rates) => median(rates));
    beside(what, [was, is], 'days a second', { atLeast: Math.round(2 * was) });
  }
}

/** Against the traditional dispatcher. The first finalist is that dispatcher, and the second the recommended plan. */
const GAINS = {
  'cost as planned': ({ baseline, chosen }) => 1 - chosen.cost / baseline.cost,
  'exposure as planned': ({ baseline, chosen }) => 1 - chosen.riskExposure / baseline.riskExposure,
  'cost on unseen days': ({ finalists: [usual, own] }) => 1 - own.cost.mean / usual.cost.mean,
  'exposure on unseen days': ({ finalists: [usual, own] }) =>
    1 - own.riskExposure.mean / usual.riskExposure.mean,
};

function searches(checkouts, bundled) {
  const days = DAYS.map((seed) => {
    const folder = scratchPath(`release-day${seed}`);
    commandIn(checkouts[0], 'generate', bundled('station-s'), '--seed', seed, '--out', folder);
    return folder;
  });
  const searched = (seconds, workers, some = days) =>
    inTurns(checkouts, some, (checkout, day) =>
      plan(
        checkout,
        day,
        '--seconds',
        seconds,
        '--workers',
        workers,
        '--out',
        scratchPath(`release-plan-${basename(checkout)}`),
      ),
    );
  const [short, long, alone] = [searched(3, 2), searched(20, 2), searched(20, 1, days.slice(0, 3))];
  for (const [what, gainOf] of Object.entries(GAINS)) {
    const [after3, after20] = [short, long].map((sides) =>
      sides.map((plans) => 100 * mean(plans.map(gainOf))),
    );
    beside(`less ${what}, after 3 s`, after3, '%');
    beside(`less ${what}, after 20 s`, after20, '%');
    beside(
      '  the first as a share of the second',
      after3.map((gain, side) => (100 * gain) / after20[side]),
      '%',
      { atLeast: 80 },
    );
  }
  const longest = (sides) => sides.map((plans) => Math.max(...plans.map(({ seconds }) => seconds)));
  beside('plan --seconds 3 in all, at most', longest(short), 's');
  beside('plan --seconds 20 in all, at most', longest(long), 's', { atMost: 23 });
  const tried = (plans) => sum(plans.slice(0, 3).map(({ evaluations }) => evaluations));
  beside(
    'plans tried by two workers against one',
    long.map((plans, side) => tried(plans) / tried(alone[side])),
    'times',
    { atLeast: 1.8 },
  );
}

export default async function release() {
  const old = builtRelease();
  if (!old) return;
  const checkouts = [old, '.'];
  // The release's own scenarios, which have no layout, are those that both can read.
  const bundled = (name) => join(old, 'scenarios', name);

  const help = inTurns(
    checkouts,
    Array.from({ length: 15 }),
    (checkout) => commandIn(checkout, '--help').seconds,
  );
  const [was, is] = help.map((seconds) => median(seconds));
  beside('--help', [was, is], 's', { atMost: Number((0.4 * was).toFixed(3)) });
  await daysASecond(checkouts, bundled);
  searches(checkouts, bundled);
  for (const set of [2, 5]) {
    const folder = rasSet(set, old)?.folder;
    if (folder)
      report(
        `RAS set ${set}, mean dwell after 120 s, the release`,
        plan(old, folder, '--seconds', 120).chosen.meanDwellHours,
        'h',
      );
  }
}
