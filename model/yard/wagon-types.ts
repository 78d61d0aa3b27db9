import { z } from 'zod';
import { shapeOf } from '../base/spelling.js';
import { choice, WAGON_TYPES, type WagonType } from '../base/fields.js';
import { DEFAULT_TYPE } from './wagon-defaults.js';

/** Abbreviations, the 1520 mm kind codes, and Ukrainian and Russian words. A refrigerated wagon counts as covered. */
const SPELLINGS: Readonly<Record<WagonType, string>> = {
  gondola: 'ПВ, 60, піввагон, напіввагон, полувагон, думпкар, open',
  covered:
    'КР, РФ, РЕФ, АРВ, 20, 87, критий, крытый, критий вагон, крытый вагон, рефрижератор, ізотермічний, ' +
    'изотермический, термос, refrigerated, boxcar',
  flat: 'ПЛ, ФТГ, ФІТ, ФИТ, 40, 94, 96, платформа, фітингова платформа, фитинговая платформа, фітингова, фитинговая',
  tank: 'ЦС, 70, 71, 72, 73, 74, 75, 76, 77, цистерна',
  hopper:
    'ХП, ЗРВ, ЦМВ, ЦМН, МВЗ, МНВ, ОКТ, ПР, ІНШ, 90, 91, 92, 93, 95, хопер, хоппер, зерновоз, цементовоз, ' +
    'мінераловоз, минераловоз, окатишовоз, окатышевоз, інші, інший, прочие, прочий',
};

/** ЦСТН is a tank for dark oil products, and ЦССН one for light. */
const SUBTYPE = /^(ЦС|ПВ|ПЛ|КР|РФ)[-\s]?\p{Lu}{1,2}$/u;

export const wagonType: z.ZodType<WagonType, unknown> = z.preprocess(
  (value) => (typeof value === 'string' ? (SUBTYPE.exec(shapeOf(value.toUpperCase()))?.[1] ?? value) : value),
  choice(
    WAGON_TYPES,
    Object.fromEntries(Object.entries(SPELLINGS).map(([type, words]) => [type, words.split(', ')])),
  ),
);

type TypesByDigit = Readonly<Partial<Record<string, WagonType>>>;

/** By the first digit. A number that starts with 5 is of a privately owned wagon of any kind. */
const TYPES_1520: TypesByDigit = {
  2: 'covered',
  3: 'hopper',
  4: 'flat',
  6: 'gondola',
  7: 'tank',
  8: 'covered',
  9: 'hopper',
};
/** By the fifth digit of twelve. */
const TYPES_UIC: TypesByDigit = {
  1: 'covered',
  2: 'covered',
  3: 'flat',
  4: 'flat',
  5: 'gondola',
  6: 'hopper',
  7: 'tank',
  8: 'covered',
};

export function typeInNumber(number = ''): WagonType | undefined {
  const digits = number.replace(/[\s-]/g, '');
  if (/^\d{8}$/.test(digits)) return TYPES_1520[digits[0]];
  return /^\d{12}$/.test(digits) ? TYPES_UIC[digits[4]] : undefined;
}

interface Described {
  readonly wagon?: string;
  readonly type?: WagonType;
  readonly hazardClass?: string;
  readonly returnHazardClass?: string;
}

export function knownType({ type, wagon }: Described): WagonType | undefined {
  return type ?? typeInNumber(wagon);
}

/** Gas in a wagon of unknown type is taken to be in a tank, which may not roll off the hump. */
export function typeOf(row: Described): WagonType {
  return (
    knownType(row) ??
    ([row.hazardClass, row.returnHazardClass].some((one) => one?.startsWith('2')) ? 'tank' : DEFAULT_TYPE)
  );
}
