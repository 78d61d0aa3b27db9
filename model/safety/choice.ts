/** A mean with its 95 % confidence interval. */
export interface Estimate {
  readonly mean: number;
  readonly low: number;
  readonly high: number;
}

export function scaled({ mean, low, high }: Estimate, factor: number): Estimate {
  return { mean: mean * factor, low: low * factor, high: high * factor };
}

/** The two in the middle have the allowed risk inside their interval. */
export type Verdict = 'meets' | 'probably-meets' | 'probably-exceeds' | 'exceeds';

export function verdictOn({ mean, low, high }: Estimate, allowed: number): Verdict {
  if (mean <= allowed) return high <= allowed ? 'meets' : 'probably-meets';
  return low <= allowed ? 'probably-exceeds' : 'exceeds';
}

interface Priced {
  readonly costPerDay: number;
  readonly riskPerCut: Estimate;
}

export interface Choice<Pair> {
  /** The cheapest whose mean risk is allowed. */
  readonly chosen: Pair | null;
  /** The cheapest whose whole interval is allowed. */
  readonly assured: Pair | null;
  /** The least risk that can be had. */
  readonly safest: Pair;
}

export function choosePair<Pair extends Priced>(pairs: readonly Pair[], allowed: number): Choice<Pair> {
  const byCost = pairs.toSorted(
    (a, b) => a.costPerDay - b.costPerDay || a.riskPerCut.mean - b.riskPerCut.mean,
  );
  return {
    chosen: byCost.find(({ riskPerCut }) => riskPerCut.mean <= allowed) ?? null,
    assured: byCost.find(({ riskPerCut }) => riskPerCut.high <= allowed) ?? null,
    safest: byCost.reduce((best, pair) => (pair.riskPerCut.mean < best.riskPerCut.mean ? pair : best)),
  };
}
