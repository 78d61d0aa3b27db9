import type { Norms } from '../../../../model/scenario/schema/scenario.js';
import type { Moment } from './moments.js';

export type NormKey = {
  [Key in keyof Norms]-?: NonNullable<Norms[Key]> extends number ? Key : never;
}[keyof Norms];

/** In minutes, or minutes a wagon. A rate is turned over, so that every time is linear in its terms. */
export type Values = Readonly<Record<NormKey, number>>;

/** One reported time. */
export interface Observation {
  readonly atMin: number;
  /** The end of some work, a start that may have had to wait, or a departure in a slot. */
  readonly series: 'work' | 'start' | 'slot';
  /** A departure in a slot says only that the train was ready by then, and probably not by this unused one. */
  readonly missedMin?: number;
}

/** Some norms, and the reported times that depend on them. */
export interface Question {
  /** Where the facts cannot part two terms, the earlier one is held at the scenario's value. */
  readonly terms: readonly NormKey[];
  /** These are estimated whenever they can be. The others change only if the facts reject them. */
  readonly chief: readonly NormKey[];
  readonly observations: readonly Observation[];
  /** When each would have happened if it had waited for nothing but what the question knows of. */
  readonly predict: (values: Values, spread: number) => Moment[];
  /** The least and the most that the spread of this work may be. */
  readonly spreads: readonly [number, number];
}

export const ANY_SPREAD = [0, 0.6] as const;
