import { z } from 'zod';
import { nonNegative } from '../base/fields.js';
import { equipmentSchema, staffSchema } from './faults.js';
import { MAINTENANCE_MEASURES, measuresSchema, OPERATOR_MEASURES } from './measures.js';

export type { Faults } from './faults.js';

export const safetySchema = z.strictObject({
  staff: staffSchema.prefault({}),
  equipment: equipmentSchema.prefault({}),
  incidentCost: nonNegative.default(10_000).describe('The mean cost of clearing one incident.'),
  allowedRiskPerCut: nonNegative.default(500).describe('In money, for each cut humped.'),
  operatorMeasures: measuresSchema(staffSchema.shape).default(OPERATOR_MEASURES),
  maintenanceMeasures: measuresSchema(equipmentSchema.shape).default(MAINTENANCE_MEASURES),
});
