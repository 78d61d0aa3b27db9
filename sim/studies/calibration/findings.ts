import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { rounded } from '../../meters/base/meter.js';
import type { Verdict } from './fitting/answer.js';
import type { NormKey } from './fitting/question.js';

export type DisturbanceKey = keyof Pick<
  Scenario['disturbances'],
  'workSpread' | 'lateTrainShare' | 'lateMeanMin' | 'lateMaxMin' | 'earlyTrainShare' | 'earlyMeanMin'
>;

/** What the facts say of one setting, in the scenario's units. */
export interface Finding<Key extends string = string> {
  readonly key: Key;
  readonly verdict: Verdict;
  /** The scenario's. */
  readonly given: number;
  /** The same, unless the verdict changes it. */
  readonly value: number;
  /** At 95 %. Left out where the facts say next to nothing. */
  readonly low?: number;
  readonly high?: number;
  /** How many reported times it rests on. */
  readonly cases: number;
  /** Norms that were held at the scenario's value, and whose errors would pass into this one. */
  readonly restsOn?: readonly NormKey[];
}

/** Two decimals, or three below 1. */
export const tidy = (value: number): number => rounded(value, value < 1 ? 3 : 2);

export const isChange = ({ verdict }: Finding): boolean => verdict === 'estimated' || verdict === 'bounded';

export function valuesOf<Key extends string>(
  findings: readonly Finding<Key>[],
): Partial<Record<Key, number>> {
  return Object.fromEntries(findings.map(({ key, value }) => [key, value])) as Partial<Record<Key, number>>;
}
