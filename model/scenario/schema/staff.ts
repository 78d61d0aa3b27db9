import { z } from 'zod';
import { t } from '../../base/language/language.js';
import { between, choice, moment, name, spellingFor, weekday, WEEKDAYS, whole } from '../../base/fields.js';
import { looseKeyOf } from '../../base/respelling.js';
import { meaningIn } from '../../base/spelling.js';
import { DAY_S, HOUR_S, MINUTE_S } from '../../base/time.js';
import { TASKS } from '../../yard/staff.js';
import { listedNames } from './formation-plan.js';

const MOST_PEOPLE = 200;
const HOURS = /^(\d{1,2})(?:[:.](\d\d))?\s*[-–—]\s*(\d{1,2})(?:[:.](\d\d))?$/;
const SHORT_DAYS = [
  WEEKDAYS.map((day) => day.slice(0, 3)),
  ['Пн', 'Вт', 'Ср', 'Чт', 'Пт', 'Сб', 'Нд'],
  [...'1234567'],
];

/** The clock time at which `22:00-06:00` begins, and how long it lasts. */
export function hoursIn(text: string): { fromS: number; lastsS: number } | undefined {
  const [fromH, fromMin, toH, toMin] = (HOURS.exec(text) ?? []).slice(1).map((part = '0') => Number(part));
  const [fromS, toS] = [fromH * HOUR_S + fromMin * MINUTE_S, toH * HOUR_S + toMin * MINUTE_S];
  if (!(fromS < DAY_S && toS <= DAY_S && fromMin < 60 && toMin < 60)) return undefined;
  return { fromS, lastsS: (toS - fromS + DAY_S) % DAY_S || DAY_S };
}

const entriesOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : typeof value === 'string' ? listedNames(value) : [value];

/** A list, or in a cell its entries with commas between. */
function listOf<Entry>(entry: z.ZodType<Entry, unknown>, entries = entriesOf): z.ZodType<Entry[], unknown> {
  const list = z.array(entry, { error: () => t`is missing` }).min(1);
  return z.preprocess((value) => (value === undefined ? value : entries(value)), list);
}

function dayIn(text: string): number {
  const places = SHORT_DAYS.map((names) => names.map(looseKeyOf).indexOf(looseKeyOf(text)));
  return Math.max(
    ...places,
    WEEKDAYS.findIndex((day) => day === weekday.safeParse(text.trim()).data),
  );
}

/** Spells out `Mon-Fri`, `Пн` and `1`. */
function daysOf(value: unknown): unknown[] {
  return entriesOf(value).flatMap((entry) => {
    const days = typeof entry === 'object' ? [-1] : String(entry).split(/[-–—]/).map(dayIn);
    const [first, last = first] = days;
    if (days.length > 2 || days.includes(-1)) return entry;
    return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, at) => WEEKDAYS[(first + at) % 7]);
  });
}

const asHours = { error: (): string => t`must be hours such as 08:00-20:00` };
const hours = z.string(asHours).refine((text) => hoursIn(text), asHours);

export const PARK_WORDS = {
  reception: ['приймання', 'прийому', 'прибуття', 'приймальний'],
  sorting: ['сортувальний', 'сортування'],
  departure: ['відправлення', 'відправний'],
};

export const SHARED_PARK_WORDS = { both: ['приймально-відправний', 'приймально-відправна', 'both'] };
const sharedPark = meaningIn(SHARED_PARK_WORDS);

const parksOf = (value: unknown): unknown[] =>
  entriesOf(value).flatMap((entry) =>
    typeof entry === 'string' && sharedPark(entry) ? ['reception', 'departure'] : entry,
  );

const TASK_WORDS = {
  receive: ['приймання', 'закріплення'],
  inspection: ['огляд'],
  hump: ['розпуск'],
  finish: ['закінчення формування'],
  couple: ['зчеплення'],
  pull: ['перестановка', 'формування'],
  siding: ['подача', 'місцева робота'],
  test: ['випробування гальм'],
};
const task = choice(TASKS, TASK_WORDS);

export const taskWord = (each: (typeof TASKS)[number]): string => spellingFor(each, TASK_WORDS[each]);

export const rosterSchema = z
  .strictObject({
    id: name,
    shifts: listOf(hours).describe('Such as 08:00-20:00, 20:00-08:00.'),
    days: listOf(weekday, daysOf)
      .optional()
      .describe('On which its shifts begin, such as Mon-Fri. Default: all.'),
    people: listOf(whole(0, MOST_PEOPLE)).optional().describe('On every shift, or on each in turn.'),
    peoplePerDay: whole(0, MOST_PEOPLE)
      .optional()
      .describe("The most over a day's shifts. Without people, it is shared among them evenly."),
    parks: listOf(choice(['reception', 'sorting', 'departure'], PARK_WORDS), parksOf)
      .optional()
      .describe('Default: all.'),
    tasks: listOf(task).optional().describe('Default: all that are done in its parks.'),
    breaks: listOf(hours).optional(),
    handoverMin: between(0, 240).optional().describe('At the beginning of each shift, with no work done.'),
  })
  .refine(({ people, peoplePerDay }) => (people ?? peoplePerDay) !== undefined, {
    error: () => t`needs people or peoplePerDay`,
  });

export const staffingSchema = z.strictObject({
  roster: name,
  start: moment.describe('Of the shift, with its day or date.'),
  people: whole(0, MOST_PEOPLE),
});

export const teamsSchema = z.partialRecord(z.enum(TASKS), whole(0, MOST_PEOPLE));

const everyEngine = meaningIn({ engines: ['локомотиви', 'усі', 'всі'] });

export const engineStopSchema = z.strictObject({
  engine: z
    .preprocess((value) => (typeof value === 'string' && everyEngine(value)) || value, name)
    .describe('An engine, or engines for each of them.'),
  for: choice(['crew', 'fuel'], { crew: ['зміна бригади', 'бригада'], fuel: ['екіпірування', 'паливо'] }),
  from: moment.describe('The clock time from which it may begin, every day.'),
  to: moment.optional().describe('By which it must. Default: from.'),
  minutes: between(1, 600),
});
