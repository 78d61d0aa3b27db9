import type { Standing } from '../../../model/damage/losses.js';
import type { Strike } from '../../../model/damage/strikes.js';
import type { Train } from '../../../model/yard/parts.js';
import type { HumpModelFactory } from './hump-model.js';

/** Work whose time differs from one day to another. */
export type UnevenWork =
  'reception' | 'inspection' | 'approach' | 'finishing' | 'pull' | 'trip' | 'loading' | 'brakeTest';

export interface Look {
  readonly atS: number;
  readonly see: (standing: Standing) => void;
}

/** Is shown where the wagons stand, at moments of its choice and before each strike. It changes nothing in the run. */
export interface Onlooker {
  readonly looks: readonly Look[];
  beforeStrike(strike: Strike, standing: Standing): void;
}

/** What a run meets beyond its scenario. Dispatchers know only the norms. */
export interface Conditions {
  /** Default: the norms. */
  readonly hump?: HumpModelFactory;
  /** The whole seconds that a piece of work really takes. `id` is the same for the same work in any plan. */
  readonly workS?: (kind: UnevenWork, id: string, normS: number, nowS: number) => number;
  /** Only in a yard with damage. */
  readonly onlooker?: Onlooker;
}

/** Plans name the trains that they form differently, so those go by their first wagon. */
export function workId(train: Train): string {
  return 'arrivalS' in train ? train.id : `with ${train.wagons[0].id}`;
}
