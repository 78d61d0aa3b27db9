import { z } from 'zod';
import { hazardClass, name } from '../base/fields.js';
import { placardsOfUnNumber } from '../base/un-numbers.js';

const CLASS = String.raw`[1-9](?:[.,][1-6](?![.\d]))?`;
/** Such as `2.3 (5.1, 8)`, `3+6.1` or `клас 1.1D`. The letter is an explosive's compatibility group. */
const CLASS_LIST = new RegExp(
  String.raw`^(?:class|клас{1,2}|кл\.)?\s*${CLASS}\s?\p{Lu}?(?:[\s+,;/(]+${CLASS})*\)?$`,
  'iu',
);

/** The classes on a wagon's placards, the main one first. */
export function placardsIn(text: string): string[] | undefined {
  if (!CLASS_LIST.test(text)) return placardsOfUnNumber(text);
  return [...text.matchAll(new RegExp(CLASS, 'g'))].map(([found]) => found.replace(',', '.'));
}

/** One class or several, or a UN number. It is kept as `2.3+5.1+8`. */
export const placardList = name.transform((text, context) => {
  const classes = placardsIn(text);
  if (classes) return classes.join('+');
  const message = hazardClass.safeParse(text).error?.issues[0].message;
  context.addIssue({ code: 'custom', message, input: text });
  return z.NEVER;
});

const SUBSIDIARY_KEYS = [
  ['hazardClass', 'placards'],
  ['returnHazardClass', 'returnPlacards'],
] as const;

type Placarded = Partial<Record<(typeof SUBSIDIARY_KEYS)[number][number], string>>;

/** Leaves one class under `hazardClass`, and the others under `placards`. */
export function withMainClass<Row extends Placarded>(row: Row): Row {
  for (const [main, others] of SUBSIDIARY_KEYS) {
    if (typeof (row[main] ?? row[others]) !== 'string') continue;
    const [first, ...rest] = new Set([row[main], row[others]].join('+').split('+').filter(Boolean));
    row = { ...row, [main]: first, [others]: rest.join('+') };
    if (rest.length === 0) Reflect.deleteProperty(row, others);
  }
  return row;
}

export const EXPLOSIVE_CLASS = '1';

/** A bare class 1 may be any of its divisions, so it counts too. */
const EXPLOSIVES = [EXPLOSIVE_CLASS, '1.1', '1.2', '1.5'];

export interface Hazards {
  readonly hazardClass: string | undefined;
  /** Every class that it is placarded with, the main one first. */
  readonly classes: readonly string[];
  readonly explosive: boolean;
}

const HARMLESS: Hazards = { hazardClass: undefined, classes: [], explosive: false };

/** The mark ВМ stands for class 1 where the papers give no such class. Its absence takes nothing away. */
export function hazardsOf(row: { hazardClass?: string; placards?: string; explosive?: boolean }): Hazards {
  if (row.hazardClass === undefined && !row.explosive) return HARMLESS;
  const classes = [row.hazardClass, ...(row.placards?.split('+') ?? [])].filter((one) => one !== undefined);
  const explosive = row.explosive === true || classes.some((one) => EXPLOSIVES.includes(one));
  if (explosive && !classes.some((one) => one.startsWith(EXPLOSIVE_CLASS))) classes.push(EXPLOSIVE_CLASS);
  return { hazardClass: classes[0], classes, explosive };
}
