import { z } from 'zod';
import { t } from '../../base/language/language.js';
import { between, count, flag, nonNegative, numeric, positive } from '../../base/fields.js';
import { teamsSchema } from './staff.js';

const minutes = numeric(z.number().nonnegative().max(10_000));

export const normsSchema = z.strictObject({
  receptionMin: minutes.default(4).describe('From the home signal to a stand on the track.'),
  arrivalInspectionMin: minutes.default(20),
  humpApproachMin: minutes.default(7).describe('The engine runs to the train and pushes it to the crest.'),
  humpFixedMin: minutes.default(0).describe('The part of humping that does not grow with the train.'),
  humpWagonsPerMin: numeric(z.number().min(0.01)).default(6),
  setByEngineMin: minutes
    .default(3)
    .describe('The hump stands while an engine sets a cut that may not roll.'),
  trimmingMinPerWagon: minutes.default(0.06).describe('The hump engine closes gaps after each train.'),
  humpIntervalMin: minutes.default(1.5).describe('From the end of trimming to the next humping.'),
  rehumpDrawMin: minutes.default(10).describe('Drawing wagons from a sorting track back over the crest.'),
  pullMin: minutes.default(10).describe('Finishing a train from one track and pulling it out.'),
  pullExtraTrackMin: minutes.default(4).describe('For each further track.'),
  pullMinPerWagon: minutes.default(0.1),
  pullMaxWagons: count.optional().describe('The most that one engine can pull.'),
  formInPlaceMin: minutes
    .optional()
    .describe('In place of pullMin, for a train that leaves from its sorting track. Default: 5.'),
  engineReturnMin: minutes.default(5).describe('A pull-back engine returns to the sorting park.'),
  finishingMin: minutes
    .optional()
    .describe("Makes finishing a step of its own, before the pull: the engine's time."),
  couplingMin: minutes.default(0).describe('After that step, the wagons are coupled up without an engine.'),
  sortMinPerCut: minutes
    .optional()
    .describe('An engine sorts mixed wagons into the order of their blocks. Default: 0.7.'),
  sortMinPerWagon: minutes.optional().describe('Added to that for each wagon. Default: 0.35.'),
  barrierShuntMin: minutes.default(8).describe('Putting barrier wagons in at one place.'),
  setAsideMin: minutes
    .default(6)
    .describe('Leaving behind one group of wagons that may not go with the others.'),
  sidingCouplingMin: minutes.default(6).describe('Coupling a trip, with its brake check.'),
  sidingUncouplingMin: minutes.default(4),
  halfRuns: z
    .array(z.strictObject({ lengthM: positive, a: nonNegative, b: nonNegative }))
    .min(2)
    .refine((rows) => rows.every((row, at) => at === 0 || row.lengthM > rows[at - 1].lengthM), {
      error: () => t`must go from the shortest to the longest`,
    })
    .optional()
    .describe('A half-run takes a + b × wagons minutes.'),
  trainSpeedKmh: between(1, 80)
    .optional()
    .describe('With a layout: of a train that arrives or leaves. Default: 40.'),
  attachMin: minutes.optional().describe('With a layout: an engine couples or uncouples. Default: 1.'),
  brakeTestMin: minutes
    .optional()
    .describe('Left out, only directions that count locomotives have a test, of 10 min.'),
  brakeTestValidMin: between(1, 10_000).default(30).describe("From the test's end."),
  locomotiveTurnMin: minutes.default(30).describe('From bringing a train in to being ready for another.'),
  lightRunMin: minutes
    .default(60)
    .describe('A locomotive comes from its depot, or goes there, without a train.'),
  urgentStayHours: positive.optional().describe('The longest that an urgent wagon may stay.'),
  dangerousStayHours: positive.optional().describe('The same for a dangerous wagon.'),
  priorityToleranceMin: minutes.default(0).describe('A priority train may leave this late.'),
  departureInspectionMin: minutes.default(30),
  transitInspectionMin: minutes.default(30),
  detachMin: minutes
    .optional()
    .describe('Added to the approach, for wagons that are set off a train and humped. Default: 5.'),
  attachInspectionMin: minutes.optional().describe('After a group is attached to a train. Default: 15.'),
  repairInTrainMin: minutes
    .optional()
    .describe('For each defective wagon that cannot be set out. Default: 30.'),
  departureHeadwayMin: minutes.default(10).describe('Between departures in one direction, outside slots.'),
  lateToleranceMin: minutes.default(15).describe('A delay longer than this is a violation.'),
  people: teamsSchema.optional().describe('With rosters: how many each task takes at once. Default: 1.'),
  trainMinWagons: count
    .optional()
    .describe('For services that give none. Default: 40, or fewer in a small yard.'),
  trainMaxWagons: count
    .optional()
    .describe('For services that give none. Default: what a departure track holds.'),
});

export const costsSchema = z.strictObject({
  currency: z.string().default('UAH'),
  wagonHour: nonNegative.default(40),
  locomotiveHour: nonNegative.default(1200).describe('Of a train locomotive.'),
  engineHour: nonNegative.default(1500).describe('Of a shunting engine.'),
  homeSignalTrainHour: nonNegative.default(3000),
  chargeLeftovers: flag
    .default(true)
    .describe('Charge wagons left at the horizon for the time they still need.'),
});
