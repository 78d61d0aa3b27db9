import { shipped } from '../../model/base/language/language.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';

/** A bundled yard's name is given in the reader's language, and any other as it was written. */
export function yardTitle({ name }: Pick<Scenario, 'name'>): string {
  return shipped(name);
}

export function yardDescription({ description = '' }: Pick<Scenario, 'description'>): string {
  return shipped(description);
}
