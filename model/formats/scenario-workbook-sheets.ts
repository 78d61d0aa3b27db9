import { z } from 'zod';
import { choice, flag, name } from '../base/fields.js';
import { LANGUAGES } from '../base/language/language.js';
import { settingName } from '../base/names.js';
import { damageSchema } from '../damage/schema.js';
import { blockSchema } from '../scenario/schema/formation-plan.js';
import { scenarioSchema } from '../scenario/schema/scenario.js';
import {
  engineStopSchema,
  PARK_WORDS,
  rosterSchema,
  SHARED_PARK_WORDS,
  staffingSchema,
} from '../scenario/schema/staff.js';
import { tableRowSchemas } from '../scenario/schema/table.js';
import { trafficSchema } from '../scenario/schema/traffic.js';
import { yardSchema } from '../scenario/schema/yard.js';
import { bareName, columnName } from '../base/spelling.js';
import type { Sheet } from './workbook/workbook.js';

export const SCENARIO_WORKBOOK = 'scenario.xlsx';

export const parkSchema = z.object({
  park: choice(['reception', 'sorting', 'departure', 'both'], {
    ...SHARED_PARK_WORDS,
    ...PARK_WORDS,
  }),
});

/** Adds the headings that mean a column only on this sheet: these, and the column's names. */
function headed(sheet: string, { shape }: z.ZodObject, more: Record<string, string[]> = {}): z.ZodObject {
  const columns = Object.keys(shape).map((key) => {
    const names = LANGUAGES.toReversed().map((one) => settingName(`${sheet}.${key}`, one));
    return [
      key,
      shape[key].meta({ headings: [more[key]?.[0] ?? columnName(key), ...names, ...(more[key] ?? [])] }),
    ];
  });
  return z.object(Object.fromEntries(columns));
}

const { directions, services, sidings, closures } = scenarioSchema.shape;

/** The columns of each sheet that a scenario workbook may have. */
export const sheetSchemas = {
  // Settings come from no database, so a name there may be the word null.
  settings: z.object({ setting: name, value: name, meaning: name.optional() }).meta({ nullIsText: true }),
  tracks: headed(
    'tracks',
    parkSchema.extend({ ...yardSchema.shape.sorting.shape.tracks.element.shape, special: flag.optional() }),
    {
      id: ['track', 'колія', '№ колії', 'номер колії'],
      special: ['спеціальна', 'для небезпечних вантажів'],
      sends: ['сортувально-відправна', 'відправна'],
    },
  ),
  directions: headed('directions', directions.unwrap().element, {
    id: ['direction', 'напрямок', 'напрям', 'назва'],
  }),
  services: headed('services', services.unwrap().element, {
    id: ['service', 'призначення поїзда', 'назва'],
    order: ['порядок', 'порядок груп'],
    sharesTrack: ['спільна колія', 'на одній колії'],
  }),
  blocks: headed('blocks', blockSchema, { id: ['block', 'призначення', 'назва'] }),
  flows: trafficSchema.shape.flows.element,
  sidings: headed('sidings', sidings.unwrap().element, { id: ['siding', 'під’їзна колія', 'назва'] }),
  closures: headed('closures', closures.unwrap().element, {
    from: ['start', 'початок'],
    to: ['end', 'кінець', 'до'],
  }),
  rosters: headed('rosters', rosterSchema, {
    id: ['roster', 'бригада', 'графік', 'назва'],
    shifts: ['зміни'],
    days: ['дні', 'дні тижня'],
    people: ['людей', 'людей у зміні'],
    peoplePerDay: ['людей на добу'],
    parks: ['парки'],
    tasks: ['роботи'],
    breaks: ['перерви'],
    handoverMin: ['приймання зміни, хв'],
  }),
  staffing: headed('staffing', staffingSchema, { roster: ['бригада', 'графік'], people: ['людей'] }),
  engineStops: headed('engineStops', engineStopSchema, {
    for: ['причина'],
    from: ['start', 'початок'],
    to: ['до', 'не пізніше'],
    minutes: ['хвилин', 'тривалість, хв'],
  }),
  strikes: headed('strikes', damageSchema.shape.events.unwrap().element),
  threats: headed('threats', damageSchema.shape.random.unwrap().element),
  ...tableRowSchemas,
};

export type SheetKey = keyof typeof sheetSchemas;

export const SHEET_KEYS = Object.keys(sheetSchemas) as SheetKey[];

export type RowSheet = Exclude<SheetKey, 'settings'>;

export const ROW_SHEETS = SHEET_KEYS.filter((key) => key !== 'settings');

/** After a setting's name, it says that this row adds to the list above. */
export const MORE_ENTRIES = ' +';

const DEEPER: Partial<Record<SheetKey, readonly string[]>> = {
  tracks: ['yard'],
  flows: ['traffic', 'flows'],
  strikes: ['damage', 'events'],
  threats: ['damage', 'random'],
};

/** Where in a scenario the rows of a sheet go. Those of tracks are shared out among the yard's parks. */
export const pathOfSheet = (key: SheetKey): readonly string[] => DEEPER[key] ?? [key];

/** The sheets that every yard has, and the columns that people are shown even when they are empty. */
export const USUAL_COLUMNS: Partial<Record<SheetKey, readonly string[]>> = {
  tracks: ['park', 'id', 'capacityWagons', 'lengthM', 'block', 'overflow', 'special'],
  directions: ['id', 'locomotives', 'maxLengthM', 'maxMassT'],
  blocks: ['id', 'stations'],
  services: ['blocks', 'direction', 'minWagons', 'maxWagons'],
  trains: ['train', 'arrival', 'from', 'to', 'priority', 'track'],
  wagons: ['wagon', 'block', 'station', 'train', 'track', 'type', 'lengthM', 'massT', 'hazardClass'],
  timetable: ['train', 'departure', 'direction', 'daily'],
};

export function sheetKey({ name }: Pick<Sheet, 'name'>): SheetKey | undefined {
  const namesOf = (key: SheetKey): string[] => [
    key,
    settingName(key, 'uk'),
    ...(key === 'services' ? ['План формування'] : []),
  ];
  return SHEET_KEYS.find((key) => namesOf(key).map(bareName).includes(bareName(name)));
}

/** Tells a scenario from a workbook that holds one table or a plan. */
export function holdsScenario(sheets: readonly Sheet[]): boolean {
  const keys = sheets.map(sheetKey);
  return keys.includes('settings') && keys.includes('tracks');
}
