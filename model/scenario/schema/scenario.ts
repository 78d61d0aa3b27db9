import { z } from 'zod';
import { t } from '../../base/language/language.js';
import {
  choice,
  count,
  flag,
  moment,
  name,
  nonNegative,
  numeric,
  positive,
  version,
  weekday,
  whole,
} from '../../base/fields.js';
import { LIMITS } from '../../base/limits.js';
import { isTimeZone } from '../../base/time-zone.js';
import { alertRowSchema, damageSchema } from '../../damage/schema.js';
import { riskSchema } from '../../risk/schema.js';
import { rulesSchema } from '../../rules/schema.js';
import { safetySchema } from '../../safety/schema.js';
import { weatherSchema, windRowSchema } from '../../weather/schema.js';
import { withMainClass } from '../../yard/placards.js';
import { disturbancesSchema } from './disturbances.js';
import { blocksSchema } from './formation-plan.js';
import { costsSchema, normsSchema } from './norms.js';
import { readingFields } from './reading.js';
import { sidingSchema } from './siding.js';
import { engineStopSchema, rosterSchema, staffingSchema } from './staff.js';
import { studySchema } from './study.js';
import { slotRowSchema, trainRowSchema, wagonRowSchema } from './table.js';
import { trafficSchema } from './traffic.js';
import { yardSchema } from './yard.js';
import { factSchema } from '../../facts/schema.js';

const directionSchema = z.strictObject({
  id: name,
  departures: choice(['timetable', 'whenReady'], {
    timetable: ['за розкладом', 'за графіком'],
    whenReady: ['за готовністю'],
  })
    .optional()
    .describe('Default: timetable if it has a slot that is not booked, otherwise whenReady.'),
  locomotives: whole(0, 1000)
    .optional()
    .describe('Train locomotives on hand at the start. Left out, one is always there and costs nothing.'),
  maxLengthM: positive.optional().describe('Of the wagons of a train formed for this direction.'),
  maxMassT: positive.optional(),
});

const serviceSchema = z.strictObject({
  id: name.optional().describe('Default: its blocks joined by "+".'),
  blocks: z.array(name).min(1).describe('A train takes one or several of these.'),
  direction: name.optional().describe('May be left out when the yard has one direction.'),
  minWagons: count.optional(),
  maxWagons: count.optional(),
  order: choice(['any', 'listed'], {
    any: ['довільний'],
    listed: ['за списком', 'за переліком', 'з добіркою'],
  })
    .optional()
    .describe('With listed, its blocks stand in their order here, from the head. Default: any.'),
  sharesTrack: flag
    .optional()
    .describe(
      "Its blocks gather mixed on one track, as a pick-up train's do. They can be in no other service.",
    ),
});

const closureSchema = z.strictObject({
  asset: name.describe(
    'A track, a switch of the layout, an engine, a direction, a siding, or hump, reception, sorting or departure. For a retarder, use damage.',
  ),
  from: moment,
  to: moment,
  sudden: flag.optional().describe('Nobody knows of it beforehand, so work that is under way is finished.'),
  every: weekday.optional().describe('Repeats weekly. Then from and to are clock times.'),
});

/** A scenario whose tables have been read in. In a file, a table may be the name of a CSV file instead. */
export const scenarioSchema = z.strictObject({
  version,
  name: name.default('Yard'),
  description: z.string().optional().describe('Shown in reports and on the page.'),
  start: moment.prefault('00:00').describe('Local time of minute 0. Give a date to use dates or weekdays.'),
  timeZone: z
    .string()
    .refine(isTimeZone, { error: () => t`must be a time zone such as Europe/Kyiv` })
    .optional()
    .describe('For clock changes and offsets from UTC. Left out, every day has 24 hours.'),
  horizonHours: numeric(z.number().positive().max(LIMITS.hours))
    .optional()
    .describe('Default: whole days, enough for every arrival and booked departure.'),
  warmUpHours: nonNegative
    .default(0)
    .describe('Wagons that arrive before this are left out of the mean dwell.'),
  yard: yardSchema,
  norms: normsSchema.prefault({}),
  directions: z.array(directionSchema).default([]).describe('The lines that meet at the yard.'),
  services: z.array(serviceSchema).default([]).describe('Which blocks may leave together, and where to.'),
  blocks: blocksSchema.optional().describe('The formation plan: the destination stations of each block.'),
  sidings: z.array(sidingSchema).default([]),
  rules: rulesSchema.prefault({}).describe('For dangerous goods.'),
  closures: z.array(closureSchema).default([]),
  rosters: z
    .array(rosterSchema)
    .optional()
    .describe('Who is on duty when. Work that no roster may do needs nobody.'),
  staffing: z
    .array(staffingSchema)
    .optional()
    .describe("Single shifts that have another number of people than their roster's."),
  engineStops: z.array(engineStopSchema).optional().describe('For a change of crew, and for fuel.'),
  costs: costsSchema.prefault({}),
  risk: riskSchema.prefault({}),
  weather: weatherSchema.prefault({}),
  safety: safetySchema.prefault({}),
  disturbances: disturbancesSchema.prefault({}).describe('What validate --runs draws its days from.'),
  damage: damageSchema.optional().describe('Wartime damage, and how the yard carries on.'),
  study: studySchema.optional().describe('What study runs and compares.'),
  traffic: trafficSchema.optional().describe('What generate draws new days from.'),
  ...readingFields,
  trains: z.array(trainRowSchema).default([]),
  wagons: z.array(wagonRowSchema.overwrite(withMainClass)).default([]),
  alerts: z.array(alertRowSchema).default([]).describe('Air-raid alerts, during which outdoor work stops.'),
  timetable: z.array(slotRowSchema).default([]),
  wind: z.array(windRowSchema).default([]),
  facts: z.array(factSchema).optional().describe('What has really happened so far. --facts adds to these.'),
});

/** Plain data with its defaults filled in. It survives JSON, and passes the schema again unchanged. */
export type Scenario = z.output<typeof scenarioSchema>;
export type Norms = Scenario['norms'];
