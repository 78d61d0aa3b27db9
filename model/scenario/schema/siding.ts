import { z } from 'zod';
import { t } from '../../base/language/language.js';
import { between, count, flag, name, numeric, positive } from '../../base/fields.js';

export const sidingSchema = z
  .strictObject({
    id: name,
    block: name.optional().describe('The block of the wagons that go there. Default: its id.'),
    distanceM: numeric(z.number().positive().max(100_000)),
    frontWagons: count.optional().describe('What its loading front holds.'),
    frontM: positive.optional(),
    workHours: between(0, 1000).default(3).describe('Unloading and loading one delivery.'),
    repairs: flag
      .optional()
      .describe('Defective wagons are repaired here, in workHours, and keep their loads.'),
    returnBlock: name.optional().describe('The new block of wagons that give none of their own.'),
  })
  .refine(({ frontWagons, frontM }) => (frontWagons ?? frontM) !== undefined, {
    error: () => t`needs frontWagons or frontM`,
  });
