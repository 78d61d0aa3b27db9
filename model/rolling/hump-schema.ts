import { z } from 'zod';
import { t } from '../base/language/language.js';
import { between, choice, name, nonNegative, positive, whole } from '../base/fields.js';
import { RETARDER_TYPES, type RetarderType } from './retarders.js';

const distanceM = between(0, 2000);

const gradeSchema = z.strictObject({
  lengthM: between(0.1, 5000),
  gradientPermille: between(-100, 100).describe('Positive downhill.'),
  radiusM: between(0, 5000).optional().describe('Of the vertical curve at its beginning. Default: 250.'),
});

const switchSchema = z.strictObject({
  id: name,
  atM: distanceM.describe('From the crest to the beginning of its track section.'),
  left: name.describe('The next switch, or a sorting track.'),
  right: name,
  leftCurveDeg: between(0, 90).default(5).describe("The switch's own angle and the curves up to the next."),
  rightCurveDeg: between(0, 90).default(5),
});

const branchSchema = z.strictObject({
  before: name.describe('The switch or sorting track that this retarder leads to.'),
  atM: distanceM.optional().describe("Default: the position's."),
  id: name.optional().describe('Its name for damage. Default: such as "retarder 2 at sw10".'),
});

const positionSchema = z.strictObject({
  atM: distanceM.describe('From the crest to its first retarder.'),
  type: choice(Object.keys(RETARDER_TYPES) as [RetarderType, ...RetarderType[]]),
  count: whole(1, 4).default(2).describe('Retarders in a row.'),
  energyHeightM: between(0.01, 5).optional().describe("Each one's, in place of the type's."),
  entryLimitMps: between(1, 20).optional(),
  lengthM: between(1, 50).optional(),
  branches: z
    .array(branchSchema)
    .min(1)
    .optional()
    .describe('The only branches that have a retarder here. Default: every branch at atM.'),
});

/** The brake gear that all retarders share. Step n works at the nth pressure. */
const gearSchema = z
  .strictObject({
    leverRatio: positive.default(2.4),
    pistonAreaCm2: positive.default(1000),
    liftPressureNPerCm2: nonNegative.default(5),
    pressuresNPerCm2: z
      .array(positive)
      .min(1)
      .max(8)
      .default([20, 35, 50, 65])
      .describe('One for each step.'),
  })
  .refine(
    ({ pressuresNPerCm2: all, liftPressureNPerCm2: lift }) =>
      all.every((pressure, at) => pressure > (all[at - 1] ?? lift)),
    {
      path: ['pressuresNPerCm2'],
      error: () => t`must rise from step to step, from above liftPressureNPerCm2`,
    },
  );

const weightClassSchema = z.strictObject({
  upToT: positive.describe('Gross mass on four axles. The last class also takes anything heavier.'),
  mean: between(0.01, 20),
  deviation: between(0, 10),
  snow: z.array(between(0, 10)).length(3).default([0, 0, 0]).describe('At −10, −20 and −30 °C.'),
});

/** The keys of `yard.hump` that describe how cuts roll. */
export const humpFields = {
  profile: z
    .union([z.literal('generated'), z.array(gradeSchema).min(1)], {
      error: () => t`must be "generated" or a list of grades`,
    })
    .optional()
    .describe(
      'Grades from the crest; the last goes on along the sorting tracks. With a profile, cuts really roll.',
    ),
  switches: z.array(switchSchema).optional().describe('Default: a balanced tree to the sorting tracks.'),
  retarders: z
    .array(positionSchema)
    .max(3)
    .optional()
    .describe(
      'Up to three positions, from the crest down. A sorting track without one has brake shoes. Default: three.',
    ),
  brakeGear: gearSchema.prefault({}),
  weightClasses: z
    .array(weightClassSchema)
    .min(1)
    .optional()
    .describe('Basic resistance in N/kN, lightest first.'),
  approachGradientPermille: between(0, 50)
    .default(10)
    .describe('The rise over the last 50 m before the crest.'),
  pushMps: between(0.2, 4).optional().describe('Default: what norms.humpWagonsPerMin implies.'),
  couplingLimitKmh: between(0.5, 30).default(5),
  carefulCouplingLimitKmh: between(0.5, 30).default(3).describe('For a wagon marked careful or barred.'),
  switchThrowS: between(0, 10).default(1).describe('The clear time that a switch needs between two cuts.'),
  radarErrorMps: between(0, 1).default(0.02).describe('Standard deviation of a measured speed.'),
  retarderForceSpread: between(0, 0.5)
    .default(0.1)
    .describe("Standard deviation of a retarder's force in one passage, as a share of its mean."),
  retarderBiasSpread: between(0, 0.5)
    .optional()
    .describe(
      "Standard deviation of a retarder's lasting bias, as a share of its rated force. Default: half of retarderForceSpread.",
    ),
  retarderRelease: choice(['speed', 'clock'], { speed: ['швидкість'], clock: ['час'] })
    .optional()
    .describe(
      'Whether a retarder opens on the measured speed or after a set time. Default: speed, unless its force is exact.',
    ),
  releaseDelayS: between(0, 3).default(0.6).describe('From the order to open a retarder until it lets go.'),
  trimmingMinPer100M: between(0, 60).default(0.25).describe('Engine time that closing the gaps costs.'),
  foulingMin: between(0, 120)
    .default(4)
    .describe('The hump stands while a cut is pushed clear of the switches.'),
  strayMin: between(0, 120).default(5).describe('Fetching a cut from a wrong track and humping it again.'),
};

export type Grade = z.output<typeof gradeSchema>;
export type BrakeGear = z.output<typeof gearSchema>;
export type WeightClass = z.output<typeof weightClassSchema>;
