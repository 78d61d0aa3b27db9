import { z } from 'zod';
import { t } from '../base/language/language.js';
import { choice, flag, hazardClass, name, nonNegative, numeric, positive, share } from '../base/fields.js';
import { hasDay, parseMoment } from '../base/written-time.js';
import { CONDITIONS } from '../yard/parts.js';

export const condition = choice(CONDITIONS, { good: ['добрий'], fair: ['задовільний'], poor: ['поганий'] })
  .optional()
  .describe('Its state of repair, for risk. Default: good.');

const membership = z
  .array(z.strictObject({ at: numeric(z.number()), is: name }))
  .min(1)
  .refine((points) => points.every((point, row) => row === 0 || point.at > points[row - 1].at), {
    error: () => t`must go from the lowest "at" to the highest, with none repeated`,
  })
  .optional();

const nodeSchema = z.strictObject({
  id: name,
  parents: z.array(name).default([]).describe('Inputs, or other nodes.'),
  states: z.array(name).min(1).default(['yes', 'no']),
  table: z
    .array(
      z.strictObject({
        when: z.record(z.string(), name).default({}).describe('A parent left out may be in any state.'),
        chances: z.record(z.string(), share).describe('Of its states. They add up to 1.'),
      }),
    )
    .min(1)
    .describe('The first row that fits counts.'),
});

const clockTime = z.string().refine(
  (text) => {
    const moment = parseMoment(text);
    return moment !== undefined && !hasDay(moment);
  },
  { error: () => t`must be a clock time such as 08:00` },
);

export const riskSchema = z.strictObject({
  accidentsPerWagonHour: share.default(1e-6).describe('In usual conditions.'),
  lossByClass: z
    .record(hazardClass, nonNegative)
    .default({})
    .describe('Money lost in one accident, by hazard class or division. Overrides the built-in table.'),
  constant: flag.default(false).describe('The usual rate at all times, with no network and no neighbours.'),
  neighbours: z
    .strictObject({
      chance: share.default(0.3).describe('That an accident sets off a dangerous wagon at no distance.'),
      reachM: positive.default(50).describe('The chance falls evenly to 0 at this distance.'),
      trackSpacingM: positive.default(5.3),
    })
    .prefault({}),
  shiftStarts: z.array(clockTime).min(1).default(['08:00', '20:00']).describe('Fatigue counts from these.'),
  nominalCouplingKmh: nonNegative.default(4).describe('Taken where the hump works by norms.'),
  memberships: z
    .strictObject({
      darkness: membership.describe('By the hour on the clock.'),
      fatigue: membership.describe('By the hours since the shift began.'),
      wind: membership.describe('By m/s.'),
      temperature: membership.describe('By °C.'),
      coupling: membership.describe('By km/h.'),
    })
    .optional()
    .describe('An input is wholly in the named state at each point, and blends between points.'),
  network: z.array(nodeSchema).optional().describe('Replaces the built-in one. It needs a node "accident".'),
});

export type RiskData = z.output<typeof riskSchema>;
export type NodeData = z.output<typeof nodeSchema>;
