import { writeFileSync } from 'node:fs';
import { humpyard, report, scratchPath } from './tools.js';

const RUNS = Number(process.env.REPLANNING_RUNS ?? 40);
const WORKERS = process.env.STUDY_WORKERS ?? 2;

export default function replanning() {
  const scenario = scratchPath('replanned.yaml');
  writeFileSync(scenario, `extends: station-s-damage\nstudy: { replanning: { runs: ${RUNS} } }\n`);
  const words = ['--runs', RUNS, '--mitigations', 'replanning', '--workers', WORKERS];
  const [{ saving, replanning }] = humpyard('study', scenario, ...words).mitigations;
  const { baselineExtraWagonHours: added, onAnyDay, onDamage } = replanning;
  const range = ({ low, high }, digits = 0) => `(${low.toFixed(digits)} to ${high.toFixed(digits)})`;
  report(`added by damage, in ${RUNS} runs`, added, 'wagon-hours');
  for (const [what, { cost, wagonHours }] of [
    ['saved in all', saving],
    ['saved on the same days undamaged', onAnyDay],
    ['saved by handling the damage', onDamage],
  ]) {
    report(what, wagonHours.mean, `wagon-hours ${range(wagonHours)}`);
    report('  in cost', cost.mean, `UAH ${range(cost)}`);
  }
  report(
    'saved apart from lost wagons',
    saving.costBesidesLosses.mean,
    `UAH ${range(saving.costBesidesLosses)}`,
  );
  report('fewer wagons lost, by expectation', saving.wagonsLost.mean, range(saving.wagonsLost, 2));
  // A control that was not run would gain nothing, and all of the saving would pass for handling damage.
  report('gain of the undamaged control, at the low end', onAnyDay.wagonHours.low, 'wagon-hours', {
    atLeast: 1,
  });
  const percent = (wagonHours) => (100 * wagonHours) / added;
  report('share of what damage adds that is saved by handling it', percent(onDamage.wagonHours.mean), '%', {
    atLeast: 25,
  });
  report('  at the low end', percent(onDamage.wagonHours.low), '%');
  report('  at the high end', percent(onDamage.wagonHours.high), '%');
}
