import { after, exactly } from '../fitting/moments.js';
import { ANY_SPREAD, type NormKey, type Observation, type Question } from '../fitting/question.js';

/** A stretch of time that is a sum of norms. */
export interface Sum {
  readonly fromMin: number;
  readonly toMin: number;
  /** How many times each norm counts in it. */
  readonly counts: Partial<Record<NormKey, number>>;
  /** The part that no norm of the question decides. */
  readonly knownMin?: number;
}

/** Leaves out the terms that no stretch has. */
export function sumsQuestion(
  sums: readonly Sum[],
  terms: readonly NormKey[],
  chief: readonly NormKey[],
  series: Observation['series'] = 'work',
): Question {
  const used = terms.filter((key) => chief.includes(key) || sums.some(({ counts }) => counts[key]));
  const counts = sums.map((sum) => used.map((key) => sum.counts[key] ?? 0));
  return {
    terms: used,
    chief,
    spreads: ANY_SPREAD,
    observations: sums.map(({ toMin }) => ({ atMin: toMin, series })),
    predict(values, spread) {
      const sizes = used.map((key) => values[key]);
      return sums.map(({ fromMin, knownMin = 0 }, row) => {
        const workMin = counts[row].reduce((total, count, at) => total + count * sizes[at], knownMin);
        return after(exactly(fromMin), workMin, spread);
      });
    },
  };
}
