import jStat from 'jstat';
import { Z, type Estimate } from '../../kernel/interval.js';

/**
 * A mean over runs, with its 95 % interval. Runs that share a draw of traffic are not independent, so the scatter
 * is taken between the draws (the cluster-robust variance). Without draws, it is taken between the runs.
 *
 * A few bad days give most of a loss, and Student's interval then falls short on their side. That side is lengthened
 * by the first Cornish–Fisher term for the skew.
 */
export class RunMean {
  private readonly sums: number[] = [];
  private readonly counts: number[] = [];
  private count = 0;
  private mean = 0;
  private squares = 0;
  private cubes = 0;

  constructor(private readonly trafficSamples: number) {}

  add(run: number, value: number): void {
    const step = value - this.mean;
    const shift = step / ++this.count;
    const square = step * shift * (this.count - 1);
    this.mean += shift;
    this.cubes += square * shift * (this.count - 2) - 3 * shift * this.squares;
    this.squares += square;
    if (this.trafficSamples === 0) return;
    const draw = run % this.trafficSamples;
    this.sums[draw] = (this.sums[draw] ?? 0) + value;
    this.counts[draw] = (this.counts[draw] ?? 0) + 1;
  }

  /** One run gives no interval, so its bounds are its value. `least` is a bound that the true mean cannot be below. */
  read(least = -Infinity): Estimate {
    const { mean, count, sums, counts } = this;
    const groups = this.trafficSamples === 0 ? count : sums.length;
    if (groups < 2 || this.squares === 0) return { mean, low: mean, high: mean };
    const between = (power: number): number =>
      sums.reduce((total, sum, draw) => total + (sum - counts[draw] * mean) ** power, 0);
    const [squares, cubes] =
      this.trafficSamples === 0 ? [this.squares, this.cubes] : [between(2), between(3)];
    const error = Math.sqrt((squares * groups) / (groups - 1)) / count;
    const student = jStat.studentt.inv(0.975, groups - 1);
    // The normal quantile is used in the term, since Student's would blow it up for a handful of runs.
    const skew = squares > 0 ? ((cubes / squares ** 1.5) * (2 * Z ** 2 + 1)) / 6 : 0;
    return {
      mean,
      low: Math.max(least, mean - error * (student + Math.max(0, -skew))),
      high: mean + error * (student + Math.max(0, skew)),
    };
  }
}

/** Exact quantiles in memory that grows with the range of the values, and not with their number. */
export class Histogram {
  private readonly counts = new Map<number, number>();
  private count = 0;

  add(value: number): void {
    this.counts.set(value, (this.counts.get(value) ?? 0) + 1);
    this.count++;
  }

  /** The least value that this share of all do not exceed. */
  quantile(share: number): number {
    let seen = 0;
    for (const [value, count] of [...this.counts].sort(([a], [b]) => a - b)) {
      seen += count;
      if (seen / this.count >= share) return value;
    }
    return NaN;
  }
}

/** The mean of the highest `share` of the values. The one on the edge counts in part. */
export function tailMean(values: readonly number[], share: number): number {
  const size = share * values.length;
  const highest = values.toSorted((a, b) => b - a).slice(0, Math.ceil(size));
  return highest.reduce((sum, value, at) => sum + (value * Math.min(1, size - at)) / size, 0);
}
