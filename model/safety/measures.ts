import { z } from 'zod';
import { t } from '../base/language/language.js';
import { name, nonNegative, numeric, share } from '../base/fields.js';
import type { Faults } from './schema.js';

export interface Measure<Key extends string = string> {
  readonly number: number;
  readonly name: string;
  readonly costPerDay: number;
  /** What is left of each fault under this measure. One that is not listed stays as it is. */
  readonly factors: Partial<Record<Key, number>>;
}

export const NO_MEASURE: Measure<never> = { number: 0, name: 'Nothing', costPerDay: 0, factors: {} };

export const OPERATOR_MEASURES: Measure<keyof Faults['staff']>[] = [
  {
    number: 1,
    name: 'Drills for unusual situations',
    costPerDay: 600,
    factors: { reactionS: 0.7, untrainedShare: 0.25 },
  },
  {
    number: 2,
    name: 'Simulator training',
    costPerDay: 2000,
    factors: { timingErrorS: 0.7, wrongStepProbability: 0.5, reactionS: 0.6, untrainedShare: 0.1 },
  },
  {
    number: 3,
    name: 'Training and a second operator',
    costPerDay: 7000,
    factors: { timingErrorS: 0.4, wrongStepProbability: 0.2, reactionS: 0.4, untrainedShare: 0.1 },
  },
];

export const MAINTENANCE_MEASURES: Measure<keyof Faults['equipment']>[] = [
  {
    number: 1,
    name: 'Closer inspection of wagons and track',
    costPerDay: 1000,
    factors: { wagonDefectProbability: 0.5, trackDefectProbability: 0.5 },
  },
  {
    number: 2,
    name: 'Preventive care of retarders and switches',
    costPerDay: 2500,
    factors: { retarderFailureProbability: 0.3, switchFailureProbability: 0.3 },
  },
  {
    number: 3,
    name: 'Condition monitoring throughout',
    costPerDay: 6000,
    factors: {
      retarderFailureProbability: 0.1,
      switchFailureProbability: 0.1,
      wagonDefectProbability: 0.3,
      trackDefectProbability: 0.2,
    },
  },
];

/** A numbered table of measures against the given faults. */
export function measuresSchema<Key extends string>(faults: Record<Key, unknown>): z.ZodType<Measure<Key>[]> {
  const factors = Object.fromEntries(Object.keys(faults).map((key) => [key, share.optional()]));
  const measure = z.strictObject({
    number: numeric(z.number().int().min(1)).describe('0 stands for doing nothing.'),
    name,
    costPerDay: nonNegative,
    factors: (z.strictObject(factors) as z.ZodType as z.ZodType<Measure<Key>['factors']>).describe(
      'What is left of each fault: 0.5 halves it.',
    ),
  });
  return z.array(measure).superRefine((measures, context) => {
    measures.forEach(({ number }, at) => {
      if (measures.findIndex((other) => other.number === number) < at)
        context.addIssue({ code: 'custom', path: [at, 'number'], message: t`${number} is used twice` });
    });
  });
}

export function underMeasure<Key extends string>(
  faults: Record<Key, number>,
  { factors }: Measure<NoInfer<Key>>,
): Record<Key, number> {
  const left = { ...faults };
  for (const key in left) left[key] *= factors[key] ?? 1;
  return left;
}
