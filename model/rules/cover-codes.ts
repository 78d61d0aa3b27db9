/**
 * The worst classes that each 1520 mm cover code may stand for, the main one first. Codes 1 and 2 are for people,
 * and no danger. What 7 means is not known, so it is taken as 8 is.
 */
export const WORST_BY_COVER_CODE: Readonly<Partial<Record<number, string>>> = {
  // Explosives.
  3: '1.1',
  // Toxic goods.
  4: '6.1',
  // Compressed or liquefied gas.
  5: '2.3+2.1',
  // Flammable or oxidising goods, or acid.
  6: '3+5.1+8',
  7: '7',
  // Other dangerous goods, of which the radioactive are the worst.
  8: '7',
  // Goods that are easily ignited.
  9: '4.1',
};

/** Explosives, toxic goods and gas. No other code makes up for one of these. */
export const GRAVEST_COVER_CODES = [3, 4, 5];
