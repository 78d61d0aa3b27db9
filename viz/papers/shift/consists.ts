import { grouped } from '../../../model/base/grouped.js';
import { shownName } from '../../../model/base/language/shown-name.js';
import { totalLengthCm, totalMassKg } from '../../../model/yard/consist.js';
import type { Block, Wagon } from '../../../model/yard/parts.js';
import { CONVENTIONAL_WAGON_CM } from '../../../model/yard/wagon-defaults.js';
import { formatNumber } from '../../text/format.js';

// Mass and length are rounded up, as in a consist telegram.

export const tonnesOf = (wagons: readonly Wagon[]): string =>
  formatNumber(Math.ceil(totalMassKg(wagons) / 1000));

export const metresOf = (wagons: readonly Wagon[]): string =>
  formatNumber(Math.ceil(totalLengthCm(wagons) / 100));

export const conventionalLengthOf = (wagons: readonly Wagon[]): string =>
  formatNumber(Math.ceil(totalLengthCm(wagons) / CONVENTIONAL_WAGON_CM));

const MOST_BLOCKS = 4;

/** Generated traffic gives this block to the wagons that only pass through. */
export const blockName = ({ id }: Block): string => shownName(id);

/** `Lviv`, or from the head `Lviv (20), Odesa (31)`. */
export function blocksOf(wagons: readonly Wagon[]): string {
  const blocks = [...grouped(wagons, ({ block }) => blockName(block))];
  if (blocks.length === 1) return blocks[0][0];
  const listed = blocks.slice(0, MOST_BLOCKS).map(([id, own]) => `${id}\u00a0(${own.length})`);
  return [...listed, ...(blocks.length > MOST_BLOCKS ? ['…'] : [])].join(', ');
}
