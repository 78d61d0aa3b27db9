import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mean, sum } from 'simple-statistics';
import { meanOf } from '../../sim/kernel/interval.js';
import { humpyard, report, scratchPath } from './tools.js';

const DAYS = 10;
const DISTURBED_RUNS = 20;
const DISTURBANCES = { calm: {}, rough: { lateTrainShare: 0.5, lateMeanMin: 60, lateMaxMin: 360 } };

function planAndTry(day) {
  const [folder, out] = [scratchPath(`day${day}`), scratchPath(`day${day}-plan`)];
  humpyard('generate', 'station-s', '--seed', 101 + day, '--out', folder);
  const planned = humpyard('plan', folder, '--seconds', 20, '--out', out);
  const tried = Object.entries(DISTURBANCES).map(([kind, disturbances]) => {
    const variant = scratchPath(`day${day}-${kind}.yaml`);
    writeFileSync(variant, JSON.stringify({ extends: folder, disturbances }));
    // Another seed than the planner's, so these are days that it has not seen.
    const flags = ['--runs', DISTURBED_RUNS, '--against', 'traditional', '--seed', 2];
    return [kind, humpyard('validate', variant, join(out, 'plan.yaml'), ...flags)];
  });
  return { ...planned, tried: Object.fromEntries(tried) };
}

export default function gain() {
  const days = Array.from({ length: DAYS }, (_, day) => planAndTry(day));
  const triedOn = (kind) => days.map(({ tried }) => tried[kind]);
  for (const [key, noun, target] of [
    ['cost', 'cost', 10],
    ['riskExposure', 'exposure', 15],
  ]) {
    report(
      `less ${noun}, as planned`,
      100 * mean(days.map(({ baseline, chosen }) => 1 - chosen[key] / baseline[key])),
      '%',
      { atLeast: target },
    );
    for (const kind of Object.keys(DISTURBANCES)) {
      const saving = meanOf(
        triedOn(kind).map(
          ({ reliability, against }) => 100 * (1 - reliability[key].mean / against.reliability[key].mean),
        ),
      );
      report(`less ${noun}, on ${kind} days`, saving.mean, '%');
      report('  the low end of its 95 % interval', saving.low, '%', { atLeast: 0 });
    }
  }
  const saved = (costOf) => sum(days.map(({ baseline, chosen }) => costOf(baseline) - costOf(chosen)));
  for (const term of Object.keys(days[0].baseline.costTerms))
    report(
      `share of the cost gain, ${term}`,
      (100 * saved(({ costTerms }) => costTerms[term])) / saved(({ cost }) => cost),
      '%',
    );
  report('broken rules', days.flatMap((day) => day.violations).length, '', { atMost: 0 });
  for (const kind of Object.keys(DISTURBANCES))
    report(
      `${kind} days with no violation`,
      100 * mean(triedOn(kind).map((tried) => tried.holdsProbability)),
      '%',
    );
  report('plans tried', mean(days.map((day) => day.evaluations)), 'a day');
}
