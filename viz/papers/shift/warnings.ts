import { t } from '../../../model/base/language/language.js';
import { isDangerous } from '../../../model/damage/losses.js';
import type { Wagon } from '../../../model/yard/parts.js';
import { counted } from '../../text/format.js';

/** Every placard counts, the subsidiary ones too. */
export function classesOf(wagons: readonly Wagon[]): string {
  return [...new Set(wagons.flatMap(({ classes }) => classes))].sort().join(', ');
}

/** The same words on every paper, explosives first. Empty for harmless wagons. */
export function warningsOf(wagons: readonly Wagon[]): string[] {
  const explosives = wagons.filter(({ explosive }) => explosive);
  const others = wagons.filter((wagon) => isDangerous(wagon) && !wagon.explosive);
  const count = (some: readonly Wagon[]): string => counted(some.length, 'wagon');
  return [
    ...(explosives.length > 0 ? [t`EXPLOSIVES: ${count(explosives)}, class ${classesOf(explosives)}`] : []),
    ...(others.length > 0 ? [t`DANGEROUS GOODS: ${count(others)}, class ${classesOf(others)}`] : []),
  ];
}
