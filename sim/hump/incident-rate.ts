import { sum } from 'simple-statistics';
import type { Estimate } from '../../model/safety/choice.js';
import { studentMargin } from '../kernel/interval.js';

/** With nothing seen in n tries, a rate's interval ends at this over n. */
const UNSEEN = -Math.log(0.025);

/**
 * Incidents per cut over two runs or more. One incident often brings on another, so the interval comes from the
 * scatter between runs. A few runs can agree by luck, so it is never narrower than a Poisson count allows.
 * A `difference` between paired runs may be negative. Where incidents count for more or less than one, `size` is
 * the sum of their squares over their sum.
 */
export function ratePerCut(
  counts: readonly number[],
  cuts: readonly number[],
  kind?: 'difference',
  size = 1,
): Estimate {
  const runs = counts.length;
  const allCuts = sum(cuts);
  const mean = sum(counts) / allCuts;
  const residuals = counts.map((count, run) => count - mean * cuts[run]);
  const margin =
    Math.max(studentMargin(residuals) * runs, 1.96 * Math.sqrt(size * sum(counts.map(Math.abs))), UNSEEN) /
    allCuts;
  return { mean, low: kind ? mean - margin : Math.max(0, mean - margin), high: mean + margin };
}

/** The same for incidents that each count by a share of the full cost. With `less`, the difference from those. */
export function costSharePerCut(
  shares: readonly (readonly number[])[],
  cuts: readonly number[],
  less?: readonly (readonly number[])[],
): Estimate {
  const all = [...shares, ...(less ?? [])].flat();
  const size = sum(all.map((share) => share * share)) / sum(all) || 1;
  const totals = shares.map((own, run) => sum([...own]) - sum([...(less?.[run] ?? [])]));
  return ratePerCut(totals, cuts, less && 'difference', size);
}
