import { readFileSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { chunk, mean } from 'simple-statistics';
import { randomStream } from '../../sim/kernel/random.js';
import { RunMean } from '../../sim/studies/damage/statistics.js';
import { humpyard, report, scratchPath } from './tools.js';

const RUNS = 200;
const RESAMPLES = 5000;
const PLAIN_RUNS = Number(process.env.PLAIN_RUNS ?? 5000);
const WORKERS = process.env.STUDY_WORKERS ?? 2;

/** Neither can matter, but the second changes the course of a run. */
const IDLE_CHANGES = `
extends: station-s-damage
study:
  mitigations:
    - { id: another-loss-seed, set: { damage.lossSeed: 7 } }
    - { id: a-second-more, set: { damage.interruptionMin: 30.02 } }
`;

const margin = ({ low, high }) => (high - low) / 2;
const tell = (what, estimate, bounds?) => {
  report(what, estimate.mean, 'UAH');
  report('  give or take', margin(estimate), 'UAH', bounds);
};
const study = (scenario, runs, ...more) =>
  humpyard('study', scenario, '--runs', runs, '--workers', WORKERS, ...more);

function meanOf(values) {
  const sum = new RunMean(0);
  values.forEach((value, run) => sum.add(run, value));
  return sum.read();
}

/** Each run's row for the yard as it is, and the row for a second crew. */
function pairsIn(folder) {
  const text = readFileSync(scratchPath(folder, 'runs.csv'), 'utf8');
  return chunk(Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data, 2);
}

/** Takes many runs as the truth, and sees how studies of a few of them would have done. */
export function checkIntervals(pairs) {
  const benefit = (runs, column) => meanOf(runs.map(([base, more]) => base[column] - more[column]));
  const truth = benefit(pairs, 'cost');
  tell(`benefit of a repair crew in ${pairs.length} runs`, truth);
  tell('the same as drawn', benefit(pairs, 'drawn_cost'));
  const margins = (column) => chunk(pairs, RUNS).map((runs) => margin(benefit(runs, column)));
  report(`mean margin of each ${RUNS} of those runs`, mean(margins('cost')), 'UAH', { atMost: 90_000 });
  report('  the widest', Math.max(...margins('cost')), 'UAH');
  report('  as drawn', mean(margins('drawn_cost')), 'UAH');
  const random = randomStream(1, 'resampling');
  const anyRun = () => pairs[Math.floor(random() * pairs.length)];
  const studies = Array.from({ length: RESAMPLES }, () =>
    benefit(Array.from({ length: RUNS }, anyRun), 'cost'),
  );
  const holding = studies.filter(({ low, high }) => low <= truth.mean && truth.mean <= high);
  report(
    `resampled studies of ${RUNS} runs whose interval holds it`,
    (100 * holding.length) / RESAMPLES,
    '%',
    { atLeast: 92 },
  );
}

export default function damage() {
  writeFileSync(scratchPath('idle.yaml'), IDLE_CHANGES);
  const ids = ['repair-crew', 'another-loss-seed', 'a-second-more'];
  const few = study(scratchPath('idle.yaml'), RUNS, '--mitigations', ids);
  const [crew, ...idle] = ids.map((id) => few.mitigations.find((each) => each.id === id));
  tell(`benefit of a repair crew in ${RUNS} runs`, crew.saving.cost, { atMost: 90_000 });
  for (const { id, saving } of idle) {
    tell(`benefit of ${id}`, saving.cost);
    report('  low end', saving.cost.low, 'UAH', { atMost: 0 });
  }

  const many = study(
    'station-s-damage',
    PLAIN_RUNS,
    '--seed',
    2,
    '--mitigations',
    'repair-crew',
    '--out',
    scratchPath('plain'),
  );
  const pairs = pairsIn('plain');
  for (const [key, drawn] of [
    ['cost', 'drawnCost'],
    ['restoration', 'drawnRestoration'],
    ['irreversible', 'drawnIrreversible'],
  ]) {
    const [expected, plain] = [few.means[key], many.means[drawn]];
    tell(`${key} by expectation in ${RUNS} runs`, expected);
    tell(`${key} as drawn in ${PLAIN_RUNS} other runs`, plain);
    const gap = Math.abs(expected.mean - plain.mean) / Math.hypot(margin(expected), margin(plain));
    report('  the gap', gap, 'times its 95 % margin', { atMost: 1 });
  }
  tell(
    'drawn less expected cost, in the same runs',
    meanOf(pairs.map(([base]) => base.drawn_cost - base.cost)),
  );
  checkIntervals(pairs);
}
