/** Goods that are commonly carried in bulk, by their main hazard. */
const UN_NUMBERS_BY_CLASS: Readonly<Record<string, readonly number[]>> = {
  // Butadienes, butane, butylene, liquefied petroleum gas, propylene, vinyl chloride, gas mixtures, isobutane, propane.
  '2.1': [1010, 1011, 1012, 1075, 1077, 1086, 1965, 1969, 1978],
  // Carbon dioxide, and liquid oxygen, argon, nitrogen and carbon dioxide.
  '2.2': [1013, 1073, 1951, 1977, 2187],
  // Ammonia, chlorine, ethylene oxide, sulphur dioxide.
  '2.3': [1005, 1017, 1040, 1079],
  // Acetone, benzene, coal tar distillates, ethanol, diesel, petrol, kerosene, methanol, crude oil,
  // petroleum products, toluene, xylenes, jet fuel, other flammable liquids, styrene, liquid hydrocarbons.
  '3': [1090, 1114, 1136, 1170, 1202, 1203, 1223, 1230, 1267, 1268, 1294, 1307, 1863, 1993, 2055, 3295],
  // Sulphur, solid and molten.
  '4.1': [1350, 2448],
  // Yellow phosphorus.
  '4.2': [1381],
  // Calcium carbide, ferrosilicon.
  '4.3': [1402, 1408],
  // Ammonium nitrate, hydrogen peroxide, ammonium nitrate fertiliser.
  '5.1': [1942, 2014, 2067],
  // Aniline, molten phenol.
  '6.1': [1547, 2312],
  // Hydrochloric and phosphoric acids, caustic soda, sulphuric acid, oleum, nitric acid, ammonia solution.
  '8': [1789, 1805, 1824, 1830, 1831, 2031, 2672],
  // Liquids that harm the environment, and hot liquids such as bitumen.
  '9': [3082, 3257],
};

const SUBSIDIARY_PLACARDS: Readonly<Partial<Record<number, readonly string[]>>> = {
  1005: ['8'],
  1017: ['5.1', '8'],
  1040: ['2.1'],
  1073: ['5.1'],
  1079: ['8'],
  1230: ['6.1'],
  1381: ['6.1'],
  1408: ['6.1'],
  1831: ['6.1'],
  2014: ['8'],
  2031: ['5.1'],
};

const CLASS_BY_NUMBER = new Map(
  Object.entries(UN_NUMBERS_BY_CLASS).flatMap(([hazard, numbers]) =>
    numbers.map((un) => [un, hazard] as const),
  ),
);

export const UN_NUMBER = /^(?:(?:UN|[OО]{2}[HН])[\s№-]*)?(\d{4})$/i;

/** The main class first. */
export function placardsOfUnNumber(text: string): string[] | undefined {
  const number = Number(UN_NUMBER.exec(text)?.[1]);
  const main = CLASS_BY_NUMBER.get(number);
  return main ? [main, ...(SUBSIDIARY_PLACARDS[number] ?? [])] : undefined;
}
