import { z } from 'zod';
import { choice, flag, name, nonNegative, numeric, positive, share, whole } from '../../base/fields.js';

export const MOST_STUDY_DAYS = 366;

const mitigationSchema = z.strictObject({
  id: name.describe('With the id of a built-in mitigation, this changes its cost or adds to it.'),
  costPerDay: nonNegative.optional().describe('Of having it, whether or not it is needed. Default: 0.'),
  set: z
    .record(z.string(), z.unknown())
    .default({})
    .describe('New values by dotted path, such as damage.repairCrews: 3.'),
  replan: flag.optional().describe('The yard is also replanned after damage.'),
});

/** Every default is an assumption. */
export const studySchema = z.strictObject({
  days: whole(1, MOST_STUDY_DAYS).optional().describe("Of each run. Default: the scenario's horizon."),
  trafficSamples: whole(2, 1000)
    .optional()
    .describe(
      "The runs take turns with this many draws of traffic. Default: the scenario's own trains, or 24.",
    ),
  recoveryMargin: share
    .default(0.1)
    .describe("A yard has recovered with this much extra backlog, as a share of the undamaged day's mean."),
  spareRetarderHours: nonNegative.default(4).describe('The mean time to fit a spare retarder.'),
  mitigations: z.array(mitigationSchema).default([]),
  replanning: z
    .strictObject({
      runs: whole(1, 1_000_000).default(24).describe('Replanning is slow, so only the first runs try it.'),
      minimise: choice(['cost', 'wagonHours'])
        .default('wagonHours')
        .describe('Fewer wagon-hours are never bought at a higher cost.'),
      generations: whole(1, 1000).default(5).describe('The length of each search.'),
      everyHours: positive.default(8).describe('The least time between searches, unless a new strike comes.'),
      lookAheadHours: numeric(z.number().min(1)).default(30),
    })
    .prefault({}),
});

export type StudyData = z.output<typeof studySchema>;

export function studyOf({ study }: { readonly study?: StudyData }): StudyData {
  return study ?? studySchema.parse({});
}
