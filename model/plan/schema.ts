import { z } from 'zod';
import { count, flag, moment, name, nonNegative, version } from '../base/fields.js';

const portion = z.strictObject({ track: name, wagons: count.optional() });

const take = portion.extend({
  leave: z.array(name).optional().describe('Wagons that are set aside, and stay on the track.'),
});

const routes = z
  .record(
    z.string(),
    z.union([name, z.array(portion).min(1)], { error: 'must be a track or a list of tracks' }),
  )
  .optional()
  .describe("Each block's track, or its tracks in the order in which they fill. The last takes the rest.");

const at = moment.describe('The operation starts no earlier than this.');

// A track, engine or slot that is left out is chosen by the traditional rules when the time comes.
const stepSchema = z.discriminatedUnion('do', [
  z.strictObject({ at, do: z.literal('receive'), train: name, track: name.optional() }),
  z.strictObject({ at, do: z.literal('hump'), train: name, engine: name.optional(), to: routes }),
  z.strictObject({
    at,
    do: z.literal('rehump'),
    track: name,
    wagons: count.optional(),
    engine: name.optional(),
    to: routes,
  }),
  z.strictObject({
    at,
    do: z.literal('pull'),
    train: name.describe('A name for the new train.'),
    service: name.optional(),
    engine: name.optional(),
    from: z.array(take).min(1).describe('The first so many wagons of each track. Default: all that fit.'),
    track: name.optional(),
  }),
  z.strictObject({ at, do: z.literal('finish'), from: z.array(portion).min(1), engine: name.optional() }),
  z.strictObject({
    at,
    do: z.literal('deliver'),
    siding: name,
    from: z.array(portion).length(1),
    engine: name.optional(),
  }),
  z.strictObject({
    at,
    do: z.literal('collect'),
    train: name.describe('A name for the wagons that come back.'),
    siding: name,
    wagons: count.optional(),
    engine: name.optional(),
    track: name.optional(),
  }),
  z.strictObject({ at, do: z.literal('call'), direction: name }).describe('Calls a light locomotive.'),
  z.strictObject({ at, do: z.literal('send'), direction: name }).describe('Sends a locomotive away light.'),
  z.strictObject({ at, do: z.literal('test'), train: name }).describe('The brake test, with the locomotive.'),
  z.strictObject({
    at,
    do: z.literal('repair'),
    asset: name.describe('As in the damage events; "R1 #2" for a second strike.'),
  }),
  z.strictObject({ at, do: z.literal('divert'), train: name }),
  z.strictObject({ at, do: z.literal('depart'), train: name, slot: name.optional() }),
]);

export const planSchema = z.strictObject({
  version,
  scenario: name.optional().describe('The name of the scenario that it was made for.'),
  complete: flag
    .default(false)
    .describe('Nothing happens but what is listed. Otherwise the traditional rules do the rest.'),
  toleranceMin: nonNegative.optional().describe("Default: the scenario's lateToleranceMin."),
  operations: z.array(stepSchema),
});

export type Plan = z.output<typeof planSchema>;
export type PlanStep = Plan['operations'][number];
