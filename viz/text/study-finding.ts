import type { Estimate } from '../../sim/kernel/interval.js';
import { amount, currencyOf, interval } from './format.js';
import type { StudyInput } from './study-input.js';

/** One paragraph of a study's conclusion. */
export interface Finding {
  readonly lead: string;
  readonly sentences: readonly string[];
  readonly items?: readonly string[];
}

const roughly = (value: number): number => Number(value.toPrecision(3));

/** Three figures are as many as a study can vouch for. */
export function sumOf({ model }: StudyInput, value: number | Estimate): string {
  const { mean, low, high } = typeof value === 'number' ? { mean: value, low: value, high: value } : value;
  const range = interval({ mean, low: roughly(low), high: roughly(high) });
  return `${amount(roughly(mean))} ${currencyOf(model.scenario)}` + (range && ` (${range})`);
}

export function negated({ mean, low, high }: Estimate): Estimate {
  return { mean: -mean, low: -high, high: -low };
}
