import { z } from 'zod';
import { t } from '../base/language/language.js';
import { choice, count, flag, hazardClass, name, positive, WAGON_TYPES } from '../base/fields.js';
import { placardList } from '../yard/placards.js';

const groupSchema = z.strictObject({
  classes: z.array(hazardClass).optional().describe('A class takes in its divisions.'),
  types: z.array(choice(WAGON_TYPES)).optional(),
  explosive: flag.optional(),
});

const barrierSchema = z
  .strictObject({
    goods: name,
    from: z.array(name).min(1).describe('locomotive, tail, or groups of goods.'),
    wagons: count.optional(),
    axles: count.optional(),
    lengthM: positive.optional(),
    anyGoods: flag.optional().describe('Wagons with other dangerous goods count too.'),
  })
  .refine(({ wagons, axles, lengthM }) => (wagons ?? axles ?? lengthM) !== undefined, {
    error: () => t`needs wagons, axles or lengthM`,
  });

const ruleFields = {
  groups: z
    .record(z.string(), groupSchema)
    .describe('Named kinds of goods. A wagon must meet every condition given.'),
  byEngine: z.array(name).describe('Groups that may not roll off the hump.'),
  specialTrack: z.array(name).describe('Groups whose trains need a special track, in a park that has any.'),
  barred: z
    .array(z.strictObject({ goods: name, with: z.array(name).min(1) }))
    .describe('Never in one train.'),
  barriers: z
    .array(barrierSchema)
    .describe(
      'Wagons in between, without dangerous goods unless anyGoods is set. Any one measure is enough.',
    ),
};

export const coverCodesSchema = z
  .record(
    z.string().regex(/^[1-9]$/, { error: () => t`must be a digit from 1 to 9` }),
    z.union([z.literal('none'), placardList], { error: () => t`must be hazard classes, or none` }),
  )
  .optional()
  .describe('The classes that each cover code is taken for, in place of the worst that it may mean.');

export const rulesSchema = z
  .strictObject(ruleFields)
  .partial()
  .extend({
    coverCodes: coverCodesSchema,
    set: choice(['1520mm', 'rid', 'none'])
      .default('1520mm')
      .describe('Other keys replace its own; groups are added.'),
  });

export type RuleSet = z.output<z.ZodObject<typeof ruleFields>>;
export type RulesData = z.output<typeof rulesSchema>;
