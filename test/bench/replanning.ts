import { sum } from 'simple-statistics';
import { humpyard, report } from './tools.js';

const SEEDS = [1, 2, 3, 4, 5];
const RUNS = Number(process.env.REPLANNING_RUNS ?? 24);

export default function replanning() {
  const results = SEEDS.map(
    (seed) =>
      humpyard('study', 'station-s-damage', '--runs', RUNS, '--mitigations', 'replanning', '--seed', seed)
        .mitigations[0],
  );
  for (const [at, { saving, replanning }] of results.entries()) {
    const [all, own] = [saving, replanning.onDamage].map(({ wagonHours }) =>
      ['mean', 'low', 'high'].map((key) => Math.round(wagonHours[key])),
    );
    report(
      `seed ${SEEDS[at]}, saved (mean, low, high) ${all}, by handling the damage ${own}, of`,
      replanning.baselineExtraWagonHours,
      'wagon-hours',
    );
  }
  const added = sum(results.map((result) => result.replanning.baselineExtraWagonHours));
  const percent = (of) => (100 * sum(results.map((result) => of(result).wagonHours.mean))) / added;
  report(
    'extra wagon-hours of damage that replanning saves',
    percent(({ saving }) => saving),
    '%',
    { atLeast: 25 },
  );
  report(
    'of which by handling the damage',
    percent((result) => result.replanning.onDamage),
    '%',
  );
}
