import { z } from 'zod';
import { t } from '../../base/language/language.js';
import {
  between,
  count,
  hazardClass,
  moment,
  name,
  numeric,
  share,
  WAGON_TYPES,
  whole,
} from '../../base/fields.js';
import { CONDITIONS } from '../../yard/parts.js';
import { trainRowSchema } from './table.js';

const weight = between(0, 1e9);
const SOME_WEIGHT = { error: (): string => t`needs a number above 0` };
const hasWeight = (weights: object): boolean => Object.values(weights).some((value) => value > 0);

const flowSchema = z.strictObject({
  block: name,
  wagonsPerDay: numeric(z.number().positive().max(100_000)).describe('On an average day.'),
  dangerousShare: share.optional().describe('Default: the dangerousShare of all traffic.'),
});

const transitSchema = z.strictObject({
  from: name.optional().describe('The direction that they come from. Default: any, as for trains to hump.'),
  to: name.optional().describe('Where they go on to. May be left out when the yard has one direction.'),
  trainsPerDay: numeric(z.number().positive().max(1000)).describe('On an average day.'),
  setOff: z.record(z.string(), count).optional().describe('The wagons that each leaves here, by block.'),
  attach: trainRowSchema.shape.attach,
  newMassT: trainRowSchema.shape.newMassT,
  dangerousShare: share.optional().describe('Default: the dangerousShare of all traffic.'),
});

const prioritySchema = z.strictObject({
  train: name.describe('Its number. It runs every day.'),
  from: name.optional().describe('May be left out when the yard has one direction.'),
  to: name.optional().describe('May be left out when the yard has one direction.'),
  arrival: moment.describe('The clock time at which it is due at the home signal.'),
  stopMin: between(1, 1440).default(75).describe('From then to its booked departure.'),
  dangerousShare: share.optional().describe('Default: the dangerousShare of all traffic.'),
});

const localSchema = z.strictObject({
  siding: name,
  wagonsPerDay: flowSchema.shape.wagonsPerDay,
  dangerousShare: share.optional().describe('As they come. Default: the dangerousShare of all traffic.'),
  trainsPerDay: numeric(z.number().positive().max(100))
    .optional()
    .describe('They come in so many local trains of their own. Default: in the trains to hump.'),
  returnBlocks: z
    .record(z.string(), weight)
    .refine(hasWeight, SOME_WEIGHT)
    .optional()
    .describe("Their blocks afterwards, in proportion. Default: the siding's returnBlock, or all flows."),
  returnDangerousShare: share.default(0).describe('The share that is loaded there with dangerous goods.'),
});

export const trafficSchema = z.strictObject({
  flows: z.array(flowSchema).min(1).describe('The wagons that leave in trains formed here, by block.'),
  local: z
    .array(localSchema)
    .default([])
    .describe('Wagons that go to a siding first, and then join the flows.'),
  from: z
    .record(z.string(), weight)
    .refine(hasWeight, SOME_WEIGHT)
    .optional()
    .describe('Where trains to hump come from, in proportion, by direction. Default: equally from all.'),
  transit: z.array(transitSchema).default([]).describe('Trains that pass without being humped.'),
  priority: z
    .array(prioritySchema)
    .default([])
    .describe('Transit trains that run to a schedule and go first.'),
  minWagons: count.optional().describe('The shortest arriving train. Default: three quarters of maxWagons.'),
  maxWagons: count.optional().describe('The longest. Default: 60, or fewer if the tracks are short.'),
  meanCutWagons: between(1, 100).default(2.5).describe('How many neighbours share a block, on average.'),
  dailyVariation: between(0, 1)
    .default(0.12)
    .describe('Standard deviation of the number of trains in a day, divided by its mean.'),
  dayProfile: z
    .array(weight)
    .max(48)
    .refine(hasWeight, SOME_WEIGHT)
    .default([1])
    .describe('Arrivals in equal parts of the day from midnight, in proportion. 24 numbers give hours.'),
  intervalVariation: between(0, 2)
    .default(0.9)
    .describe('The same ratio for intervals between trains: 0 is clockwork, 1 is random, more is bunched.'),
  headwayMin: between(0, 1440).default(8).describe('The least time between arrivals from one direction.'),
  dangerousShare: share.default(0).describe('The share of wagons with dangerous goods, from 0 to 1.'),
  hazardClasses: z
    .record(hazardClass, weight)
    .refine(hasWeight, SOME_WEIGHT)
    .default({ '2.1': 14, '2.3': 4, '3': 50, '4.1': 5, '5.1': 12, '6.1': 3, '8': 10, '9': 2 })
    .describe('Dangerous wagons by hazard class, in proportion. The class decides the wagon type.'),
  wagonTypes: z
    .partialRecord(z.enum(WAGON_TYPES), weight)
    .refine(hasWeight, SOME_WEIGHT)
    .default({ gondola: 50, covered: 12, flat: 10, tank: 8, hopper: 20 })
    .describe('The other wagons by type, in proportion.'),
  wagonConditions: z
    .partialRecord(z.enum(CONDITIONS), weight)
    .refine(hasWeight, SOME_WEIGHT)
    .optional()
    .describe('All wagons by state of repair, in proportion. Default: all good.'),
  emptyShare: share.default(0.4).describe('The share of those other wagons that run empty.'),
  carefulShare: share.default(0).describe('The share of loaded wagons that are marked for careful humping.'),
  urgentShare: share.default(0).describe('The share of loaded wagons that are urgent.'),
  specialShare: share.default(0).describe('The share of loaded wagons that carry special cargo.'),
  warmStartDays: whole(0, 60)
    .default(5)
    .describe('Earlier days that are simulated to fill the yard at the start. 0 starts it empty.'),
});

export type Traffic = z.output<typeof trafficSchema>;
