import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readScenario } from '../../cli/files/load.js';
import { dwellBoundMin } from './bound/bound.js';
import { competitionDwellMin, untilPulled } from './bound/competition.js';
import { noWaitingMin, problemOf } from './bound/problem.js';
import { humpyard, rasSet, report, scratchPath } from './tools.js';

const SETS = (process.env.RAS2013_SETS ?? '2,5').split(',').map(Number);
/** By set: the seconds of each search, and the mean dwell in hours that it must reach. */
const TARGETS = { 2: { 120: 4.13, 5: 4.39 }, 5: { 120: 6.82, 5: 7.68 } };

function reportBounds(set, problem) {
  const bounds = {
    any: dwellBoundMin(problem) / 60,
    onePull: dwellBoundMin(problem, { onePull: true }) / 60,
    competition: dwellBoundMin(untilPulled(problem), { onePull: true }) / 60,
  };
  report(`set ${set}, mean dwell with no waiting`, noWaitingMin(problem) / 60, 'h');
  report(`set ${set}, lower bound for any schedule`, bounds.any, 'h');
  report(`set ${set}, lower bound with one pull a train`, bounds.onePull, 'h');
  report(`set ${set}, lower bound by the competition's measure`, bounds.competition, 'h');
  return bounds;
}

export default async function ras() {
  for (const set of SETS) {
    const { folder, brokenRules } = rasSet(set) ?? {};
    if (!folder) continue;
    const problem = problemOf((await readScenario(folder)).model);
    const bounds = reportBounds(set, problem);
    for (const [seconds, atMost] of Object.entries(TARGETS[set] ?? { 120: undefined })) {
      const out = scratchPath(`plan${set}-${seconds}`);
      const { baseline, chosen } = humpyard('plan', folder, '--seconds', seconds, '--out', out);
      const gapPercent = (boundHours) => 100 * (1 - boundHours / chosen.meanDwellHours);
      const competitionHours =
        competitionDwellMin(problem, readFileSync(join(out, 'wagons.csv'), 'utf8')) / 60;
      report(`set ${set}, traditional, mean dwell`, baseline.meanDwellHours, 'h');
      report(`set ${set}, planned for ${seconds} s, mean dwell`, chosen.meanDwellHours, 'h', { atMost });
      report(`set ${set}, gap to the bound for any schedule`, gapPercent(bounds.any), '%', { atLeast: 0 });
      report(`set ${set}, gap to the bound with one pull a train`, gapPercent(bounds.onePull), '%');
      report(`set ${set}, by the competition's measure`, competitionHours, 'h');
      report(`set ${set}, rules that the outside checker finds broken`, brokenRules(out), '', { atMost: 0 });
    }
  }
}
