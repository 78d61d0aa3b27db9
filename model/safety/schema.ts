import { z } from 'zod';
import { between, choice, nonNegative, share } from '../base/fields.js';
import { MAINTENANCE_MEASURES, measuresSchema, OPERATOR_MEASURES } from './measures.js';

// In every figure here less is better and 0 is perfect, so a measure's effect can be a factor on it.

const seconds = between(0, 600);

const staffSchema = z.strictObject({
  timingErrorS: seconds
    .default(0.15)
    .describe('Standard deviation of the time for which a retarder is held.'),
  wrongStepProbability: share.default(0.005).describe('Of choosing a step too high or too low.'),
  reactionS: seconds.default(5).describe('Mean time that a trained operator takes in an unusual situation.'),
  unusualProbability: share
    .default(0.002)
    .describe('Of an unusual situation at a retarder, other than a failure of the one above.'),
  untrainedShare: share.default(0.2).describe('Of unusual situations, for which the operator has no drill.'),
});

const equipmentSchema = z.strictObject({
  retarderFailureProbability: share.default(0.0005).describe('Of not closing, each time that it is used.'),
  switchFailureProbability: share.default(0.0001).describe('Of sticking, each time that it is thrown.'),
  wagonDefectProbability: share.default(0.001).describe('Of a dragging brake or a bad bearing.'),
  trackDefectProbability: share.default(0.002).describe('That a wagon meets settled track.'),
});

export const safetySchema = z.strictObject({
  staff: staffSchema.prefault({}),
  equipment: equipmentSchema.prefault({}),
  incidentCost: nonNegative.default(10_000).describe('The mean cost of clearing one incident.'),
  incidentPricing: choice(['speed', 'flat'], { speed: ['швидкість'], flat: ['єдина'] })
    .default('speed')
    .describe(
      'Which risk is held against the allowed one: with each incident priced by its speed, or all at incidentCost.',
    ),
  fullCostKmh: between(1, 100)
    .default(15)
    .describe('The energy of this speed, beyond what the limit allows, does damage worth incidentCost.'),
  leastCostShare: share.default(0.02).describe('Of incidentCost, for the slightest breach of a speed limit.'),
  allowedRiskPerCut: nonNegative.default(500).describe('In money, for each cut humped.'),
  operatorMeasures: measuresSchema(staffSchema.shape).default(OPERATOR_MEASURES),
  maintenanceMeasures: measuresSchema(equipmentSchema.shape).default(MAINTENANCE_MEASURES),
});

export type Pricing = Pick<z.output<typeof safetySchema>, 'fullCostKmh' | 'leastCostShare'>;

export interface Faults {
  readonly staff: z.output<typeof staffSchema>;
  readonly equipment: z.output<typeof equipmentSchema>;
}
