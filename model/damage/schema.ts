import { z } from 'zod';
import { t } from '../base/language/language.js';
import {
  between,
  count,
  flag,
  moment,
  name,
  nonNegative,
  numeric,
  positive,
  randomSeed,
  share,
  whole,
} from '../base/fields.js';

const hours = between(0, 10_000);

export type DamageKind = keyof DamageData['kinds'];

function repairOf(
  repairHours: number,
  restorationCost: number,
): z.ZodPrefault<z.ZodType<{ repairHours: number; restorationCost: number }, object>> {
  return z
    .strictObject({
      repairHours: hours.default(repairHours),
      restorationCost: nonNegative.default(restorationCost),
    })
    .prefault({});
}

const consequences = {
  repairHours: hours.optional().describe("The mean. Default: its kind's."),
  restorationCost: nonNegative.optional(),
  lostShare: share.optional().describe('Of the wagons on a damaged track. The others are trapped.'),
};

const assets = z.union([name.transform((one) => [one]), z.array(name).min(1)], {
  error: () => t`must be an asset or a list of assets`,
});

const dayProfile = z
  .array(nonNegative)
  .min(1)
  .refine((parts) => parts.some((part) => part > 0), { error: () => t`must not be all zero` })
  .default([1])
  .describe('The rate in equal parts of the day from midnight, in proportion. 24 numbers give hours.');

export const alertRowSchema = z.strictObject({ start: moment, end: moment });

/** Damage is an input. Every default is an assumption. */
export const damageSchema = z.strictObject({
  events: z
    .array(
      z.strictObject({
        at: moment,
        asset: assets.describe('A group, such as reception, means all of it.'),
        takesHours: hours
          .optional()
          .describe('What the repair really takes in a single run. Default: the mean.'),
        ...consequences,
      }),
    )
    .default([])
    .describe('Strikes that every run meets.'),
  random: z
    .array(
      z.strictObject({
        asset: assets.describe('One of these is struck.'),
        perDay: between(0, 100),
        dayProfile,
        ...consequences,
      }),
    )
    .default([])
    .describe('Sources of random strikes.'),
  randomAlerts: z
    .strictObject({ perDay: between(0, 100), meanMin: between(1, 1440).default(45), dayProfile })
    .optional(),
  kinds: z
    .strictObject({
      hump: repairOf(18, 3_000_000),
      retarder: repairOf(24, 2_000_000),
      switch: repairOf(8, 600_000),
      track: repairOf(6, 300_000),
      line: repairOf(6, 500_000),
      engine: repairOf(24, 1_000_000),
      power: repairOf(4, 0),
    })
    .prefault({}),
  repairCrews: whole(1, 1000).default(1),
  repairSpread: share.default(0.4).describe('Standard deviation of a repair time, as a share of its mean.'),
  interruptionMin: between(0, 1440).default(30).describe('A move that is struck takes this much longer.'),
  lostShare: share.default(0.05).describe('The chance that a wagon on a struck track is lost.'),
  lossSeed: randomSeed.default(0).describe('Decides which wagons are lost in a single run.'),
  widenTracks: whole(0, 100)
    .default(1)
    .describe('Closed on each side of a struck track that holds dangerous goods.'),
  widenHours: hours.default(4).describe('How long that cordon lasts.'),
  wagonValue: nonNegative.default(1_500_000).describe('Of a lost wagon with an ordinary load.'),
  specialCargoValue: nonNegative.default(10_000_000).describe('More, for special cargo.'),
  maxWagons: count.optional().describe('N1: the most in the reception and departure parks together.'),
  maxDangerousWagons: numeric(z.number().int().min(0)).optional().describe('N2: likewise.'),
  flatShunting: flag.default(true).describe('Sort without the hump while it is out.'),
  flatWagonsPerMin: between(0.01, 100).default(0.9).describe('The speed of that.'),
  slowdownPerRetarder: between(1, 100)
    .default(1.6)
    .describe('A wagon takes this many times as long to hump for each position lost on its route.'),
  generator: flag.default(false).describe('Keeps the hump working without power.'),
  dieselMin: between(0, 1440)
    .default(20)
    .describe('Without power, each train takes this much longer to receive and to prepare.'),
  dieselCostPerTrain: nonNegative.default(12_000).describe('For each reception and departure without power.'),
  divertAfterHours: positive
    .default(8)
    .describe('While the yard is damaged, a train that has waited this long is diverted.'),
  diversionCostPerWagon: nonNegative.default(1500),
  spreadDangerous: flag
    .default(false)
    .describe('The traditional dispatcher keeps dangerous wagons off adjacent tracks.'),
});

export type DamageData = z.output<typeof damageSchema>;
