import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { mean, sum } from 'simple-statistics';
import { readScenario, readScenarioAndPlan } from '../../cli/files/load.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { workDay } from '../../sim/day/work.js';
import { meanOf } from '../../sim/kernel/interval.js';
import { PlanningProblem } from '../../sim/planner/base/problem.js';
import { generateScenario } from '../../sim/traffic/generate.js';
import { changedShare } from '../support/changed-share.js';
import { ROUGH } from '../support/validating.js';
import { humpyard, report, scratchPath } from './tools.js';

const FIGURES = { cost: 'cost', riskExposure: 'exposure' };
const FIRST_SEED = Number(process.env.GAIN_SEED ?? 101);

/** The first ordinary train that is due from 14:00 on comes 90 min late, and that is known two hours before it is due. */
async function replanLate(folder, out) {
  const { model, plan } = await readScenarioAndPlan(folder, join(out, 'plan.yaml'));
  const train = model.trains.find(
    ({ arrivalS, priority }) => !priority && arrivalS >= model.calendar.resolve('14:00'),
  );
  const fromS = train.arrivalS - 7200;
  const news = [
    '--plan',
    join(out, 'plan.yaml'),
    '--from',
    model.calendar.format(fromS),
    '--late',
    `${train.id}=90`,
    '--seconds',
    10,
  ];
  const steady = humpyard('plan', folder, ...news, '--out', `${out}-steady`);
  const free = humpyard('plan', folder, ...news, '--free');
  const after = await readScenarioAndPlan(folder, join(`${out}-steady`, 'plan.yaml'));
  return {
    changed: changedShare(model, plan, after.plan, fromS),
    dearer: steady.chosen.cost / free.chosen.cost - 1,
  };
}

/** What the plan saves over two days, of which the traditional dispatcher works the second. No charge at the first day's end comes into it. */
async function savedWithNextDay(yard, seed, folder, out) {
  const { plan } = await readScenarioAndPlan(folder, join(out, 'plan.yaml'));
  const model = compile(generateScenario((await readScenario(yard)).scenario, { days: 2, seed }));
  const problem = new PlanningProblem(model, { seed, history: { untilS: 86_400, done: plan } });
  return (
    workDay(problem.day, 'traditional').figures.cost -
    workDay(problem.day, problem.dispatcher(undefined)).figures.cost
  );
}

const followed = (scenario, out, way, runs, seed) =>
  humpyard(
    'validate',
    scenario,
    join(out, 'plan.yaml'),
    ...`--follow ${way} --runs ${runs} --against traditional --seed ${seed}`.split(' '),
  );

async function planAndTry(yard, seed, runs) {
  const [folder, out, rough, usual] = ['', '-plan', '-rough.yaml', '-usual'].map((end) =>
    scratchPath(`${yard}${seed}${end}`),
  );
  humpyard('generate', yard, '--seed', seed, '--out', folder);
  humpyard('run', folder, '--hump', 'norms', '--out', usual);
  writeFileSync(rough, JSON.stringify({ extends: folder, disturbances: ROUGH }));
  const planned = humpyard('plan', folder, '--seconds', 20, '--out', out);
  // Each day has disturbances of its own, which the planner has not seen.
  const follow = (...words) => followed(...words, seed);
  const startMs = performance.now();
  const roughReplanning = follow(rough, out, 'replanning', runs.replanning);
  const coreSeconds =
    (((performance.now() - startMs) / 1000) * Math.min(runs.replanning, availableParallelism())) /
    runs.replanning;
  return {
    ...planned,
    coreSeconds,
    roughReplanning,
    calmLetter: follow(folder, out, 'letter', runs.calm),
    calmFlexibly: follow(folder, out, 'flexibly', runs.calm),
    roughLetter: follow(rough, out, 'letter', runs.rough),
    roughFlexibly: follow(rough, out, 'flexibly', runs.rough),
    roughUsualPlan: follow(rough, usual, 'flexibly', runs.rough),
    withNextDay: await savedWithNextDay(yard, seed, folder, out),
    late: await replanLate(folder, out),
  };
}

function reportSaving(days, what, sides, targets = {}) {
  for (const [key, noun] of Object.entries(FIGURES)) {
    const { mean: saving, low } = meanOf(
      days
        .map(sides)
        .map(([own, other]) => 100 * (1 - (own[key].mean ?? own[key]) / (other[key].mean ?? other[key]))),
    );
    report(`less ${noun}, ${what} (95 % from ${low.toFixed(1)})`, saving, '%', { atLeast: targets[noun] });
  }
}

async function gainOn(yard, count, runs, hasTargets) {
  const days = [];
  for (let day = 0; day < count; day++) days.push(await planAndTry(yard, FIRST_SEED + day, runs));
  const target = (bounds) => (hasTargets ? bounds : {});
  const beside =
    (own, other = own) =>
    (day) => [day[own].reliability, day[other].against.reliability];
  const percent = (of) => 100 * mean(days.map(of));

  reportSaving(days, 'as planned', ({ chosen, baseline }) => [chosen, baseline]);
  reportSaving(
    days,
    'calm, to the letter, against the live dispatcher',
    beside('calmLetter', 'calmFlexibly'),
    target({ cost: 5, exposure: 8 }),
  );
  reportSaving(days, 'calm, to the letter, against the traditional plan', beside('calmLetter'));
  reportSaving(days, 'calm, flexibly', beside('calmFlexibly'));
  reportSaving(
    days,
    'rough, to the letter, against the live dispatcher',
    beside('roughLetter', 'roughFlexibly'),
  );
  reportSaving(days, 'rough, flexibly', beside('roughFlexibly'), target({ cost: 2, exposure: 0 }));
  reportSaving(days, 'rough, the traditional plan followed flexibly', beside('roughUsualPlan'));
  reportSaving(days, 'rough, with replanning', beside('roughReplanning'), target({ cost: 6.5, exposure: 8 }));
  report(
    'calm days on which the plan holds',
    percent((day) => day.calmLetter.holdsProbability),
    '%',
    target({ atLeast: 50 }),
  );
  report(
    'the same for the traditional plan',
    percent((day) => day.calmLetter.against.holdsProbability),
    '%',
  );
  for (const way of ['roughFlexibly', 'roughReplanning'])
    report(
      `violations a day less those of the live dispatcher, ${way}`,
      mean(days.map((day) => day[way].difference.violationCount.mean)),
    );
  report(
    'a day with replanning, on one core',
    Math.max(...days.map((day) => day.coreSeconds)),
    's at most',
    target({ atMost: 20 }),
  );
  report(
    'operations on trains that a late train changes',
    percent(({ late }) => late.changed),
    '%',
    target({ atMost: 20 }),
  );
  report(
    'more cost than with a free replanning',
    percent(({ late }) => late.dearer),
    '%',
    target({ atMost: 2 }),
  );

  const saved = (costOf) => sum(days.map(({ baseline, chosen }) => costOf(baseline) - costOf(chosen)));
  for (const term of Object.keys(days[0].baseline.costTerms))
    report(
      `share of the cost gain, ${term}`,
      (100 * saved(({ costTerms }) => costTerms[term])) / saved(({ cost }) => cost),
      '%',
    );
  const carried = meanOf(days.map(({ withNextDay, baseline }) => (100 * withNextDay) / baseline.cost));
  report(
    `less cost with the next day worked too, of one day's (95 % from ${carried.low.toFixed(1)})`,
    carried.mean,
    '%',
  );
  report('broken rules', days.flatMap((day) => day.violations).length, '', { atMost: 0 });
}

/** Over several days little is left at the end, so a gain that came from the charge for that would go. */
export function lastingGain() {
  const periods = [0, 1, 2].map((period) => {
    const seed = FIRST_SEED + period;
    const [folder, rough, usual] = ['', '-rough.yaml', '-usual'].map((end) =>
      scratchPath(`long${seed}${end}`),
    );
    humpyard('generate', 'station-s', '--days', 5, '--seed', seed, '--out', folder);
    humpyard('run', folder, '--hump', 'norms', '--out', usual);
    writeFileSync(rough, JSON.stringify({ extends: folder, disturbances: ROUGH }));
    return followed(rough, usual, 'replanning', 2, seed);
  });
  reportSaving(periods, 'five rough days on end, with replanning', (own) => [
    own.reliability,
    own.against.reliability,
  ]);
}

export const gain = () => gainOn('station-s', 10, { calm: 30, rough: 12, replanning: 4 }, true);

export const largeGain = () => gainOn('large-hump', 3, { calm: 8, rough: 4, replanning: 2 }, false);
