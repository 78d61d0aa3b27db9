import jStat from 'jstat';
import { mean, sampleStandardDeviation } from 'simple-statistics';

/** A mean with its 95 % interval. */
export type Estimate = Readonly<Record<'mean' | 'low' | 'high', number>>;

export const Z = 1.959964;

/** Half the width of Student's interval for the mean of two values or more. */
export function studentMargin(values: readonly number[]): number {
  const scatter = sampleStandardDeviation(values);
  return (jStat.studentt.inv(0.975, values.length - 1) * scatter) / Math.sqrt(values.length);
}

/** `least` is a bound that the true mean cannot be below. */
export function meanOf(values: readonly number[], least = -Infinity): Estimate {
  const middle = mean(values);
  const margin = studentMargin(values);
  return { mean: middle, low: Math.max(least, middle - margin), high: middle + margin };
}

/** Wilson's interval, which keeps a width when a thing happened always or never. */
export function chanceOf(hits: number, tries: number): Estimate {
  const middle = (hits + Z ** 2 / 2) / (tries + Z ** 2);
  const margin = (Z * Math.sqrt((hits * (tries - hits)) / tries + Z ** 2 / 4)) / (tries + Z ** 2);
  return {
    mean: hits / tries,
    low: hits === 0 ? 0 : middle - margin,
    high: hits === tries ? 1 : middle + margin,
  };
}

/** How much likelier one thing is than another on the same tries. Half a try is added to each of the four outcomes. */
export function chanceDifference(onlyFirst: number, onlySecond: number, tries: number): Estimate {
  const lead = onlyFirst - onlySecond;
  const padded = tries + 2;
  const margin = Z * Math.sqrt(onlyFirst + onlySecond + 1 - lead ** 2 / padded);
  return {
    mean: lead / tries,
    low: Math.max(-1, Math.min(lead / tries, (lead - margin) / padded)),
    high: Math.min(1, Math.max(lead / tries, (lead + margin) / padded)),
  };
}
