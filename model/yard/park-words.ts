import { t, translated } from '../base/language/language.js';
import type { Park } from './parts.js';

/** As in "a reception track". In Ukrainian it follows the noun: «колія парку приймання». */
export const OF_PARK = translated((): Record<Park, string> => ({
  reception: t`reception ## of that park`,
  sorting: t`sorting ## of that park`,
  departure: t`departure ## of that park`,
}));
