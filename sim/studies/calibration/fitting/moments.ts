/** A time that is known only roughly, in minutes. */
export interface Moment {
  readonly mean: number;
  readonly variance: number;
}

/** So many standard deviations away, a normal tail counts for nothing. */
export const FAR = 6;

export const NEVER_MIND: Moment = { mean: -Infinity, variance: 0 };

export const exactly = (mean: number): Moment => ({ mean, variance: 0 });

/** The end of work whose standard deviation is `spread` times its length. */
export function after({ mean, variance }: Moment, workMin: number, spread = 0): Moment {
  return { mean: mean + workMin, variance: variance + (spread * workMin) ** 2 };
}

export const normalDensity = (z: number): number => Math.exp(-(z * z) / 2) / Math.sqrt(2 * Math.PI);

/** Zelen and Severo's polynomial, good to 1e-7. A fit asks millions of times, and jstat's is too slow for that. */
export function normalBelow(z: number): number {
  if (Math.abs(z) > FAR) return Number(z > 0);
  const k = 1 / (1 + 0.2316419 * Math.abs(z));
  const series = 0.31938153 + k * (-0.356563782 + k * (1.781477937 + k * (-1.821255978 + k * 1.330274429)));
  const tail = normalDensity(z) * k * series;
  return z > 0 ? 1 - tail : tail;
}

/** Clark's moments of the greater of two independent normal variables. On average it is later than either. */
export function later(one: Moment, other: Moment): Moment {
  const [lead, deviation] = [one.mean - other.mean, Math.sqrt(one.variance + other.variance)];
  if (!(Math.abs(lead) < FAR * deviation)) return lead > 0 ? one : other;
  const chance = normalBelow(lead / deviation);
  const overlap = deviation * normalDensity(lead / deviation);
  const gain = lead * chance + overlap;
  const square = (lead ** 2 + one.variance) * chance + other.variance * (1 - chance) + lead * overlap;
  return { mean: other.mean + gain, variance: Math.max(0, square - gain ** 2) };
}
