import jStat from 'jstat';

/** The mean is shape times scale. It is given too, as a spread near 0 makes those infinity and 0. */
export interface Gamma {
  readonly mean: number;
  readonly shape: number;
  readonly scale: number;
}

/** jstat's time grows in step with the shape. This one is a standard deviation of 0.7% of the mean. */
const LARGEST_INVERTED_SHAPE = 20_000;

/** The value under which the given share of the distribution lies. */
export function gammaQuantile(share: number, { mean, shape, scale }: Gamma): number {
  if (shape <= LARGEST_INVERTED_SHAPE) return jStat.gamma.inv(share, shape, scale);
  // Wilson and Hilferty: the cube root is all but normal, here to within 0.0002 standard deviations.
  const variance = 1 / (9 * shape);
  return mean * (1 - variance + Math.sqrt(variance) * jStat.normal.inv(share, 0, 1)) ** 3;
}
