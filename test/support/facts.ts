import { compile } from '../../model/scenario/compile/compile.js';
import { recordedRun } from '../../sim/day/run.js';
import { factsOfRun } from '../../sim/meters/facts.js';

const WORK_TIMES = [
  'arrivalInspection',
  'humpApproach',
  'pull',
  'engineReturn',
  'departureInspection',
  'transitInspection',
];

/** A day in a yard whose people take `factor` times its norms, and the facts that it would report. */
export function realDay({ scenario }, factor) {
  const norms = { ...scenario.norms, humpWagonsPerMin: scenario.norms.humpWagonsPerMin / factor };
  for (const work of WORK_TIMES) norms[`${work}Min`] *= factor;
  const model = compile({ ...scenario, norms });
  const { events, result } = recordedRun(model, { hump: 'norms' });
  return { result, facts: factsOfRun(model, events) };
}

/** Rows as `time fact train`, with any other columns as `key=value`. `_` stands for a space in a value. */
export const factsOf = (...lines) =>
  lines.map((line) => {
    const [time, fact, ...rest] = line.split(' ');
    const pairs = rest.map((word) =>
      (word.includes('=') ? word : `train=${word}`).replaceAll('_', ' ').split('='),
    );
    return { time, fact, ...Object.fromEntries(pairs) };
  });

export const shuffled = (items, random) =>
  items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
