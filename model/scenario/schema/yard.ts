import { z } from 'zod';
import { t } from '../../base/language/language.js';
import { choice, flag, name, numeric, positive, count } from '../../base/fields.js';
import { LIMITS, overLimit } from '../../base/limits.js';
import { layoutSchema } from '../../layout/schema.js';
import { condition } from '../../risk/schema.js';
import { humpFields } from '../../rolling/hump-schema.js';

const few = numeric(z.number().int().positive().max(1000));

const trackFields = {
  id: name
    .optional()
    .describe(
      'Left out, tracks are numbered R1, S1, D1 and so on. One that both receives and sends has the same id in both parks.',
    ),
  count: few.optional().describe('Stands for this many like tracks. Then id is the prefix of their numbers.'),
  capacityWagons: count.optional(),
  lengthM: positive.optional().describe('Useful length. With both limits given, both hold.'),
  condition,
};

function tracksOf<Track extends z.ZodType<{ count?: number; capacityWagons?: number; lengthM?: number }>>(
  track: Track,
): z.ZodArray<Track> {
  const hasCapacity = (entry: z.output<Track>): boolean =>
    entry.capacityWagons !== undefined || entry.lengthM !== undefined;
  return z
    .array(track.refine(hasCapacity, { error: () => t`needs capacityWagons or lengthM` }))
    .min(1)
    .refine((entries) => entries.reduce((sum, { count = 1 }) => sum + count, 0) <= LIMITS.tracks, {
      error: () => t`the park has ${overLimit(LIMITS.tracks, 'tracks')}`,
    });
}

const trainPark = z.strictObject({
  tracks: tracksOf(
    z.strictObject({ ...trackFields, special: flag.optional().describe('For trains with dangerous goods.') }),
  ).describe('Each holds one train.'),
  crews: few.optional().describe('Inspection crews. Left out, no train waits for one.'),
});

const sortingTrack = z.strictObject({
  ...trackFields,
  block: name.optional().describe('Its standing specialisation. A track with none is open to any block.'),
  overflow: flag.optional().describe('Takes any wagons that have no room elsewhere, to be humped again.'),
  sends: flag.optional().describe('A train of its own wagons may leave straight from it.'),
});

export const yardSchema = z.strictObject({
  reception: trainPark,
  hump: z
    .strictObject({ engines: few.default(1).describe('Named H1, H2 and so on.'), ...humpFields })
    .prefault({}),
  sorting: z.strictObject({
    tracks: tracksOf(sortingTrack),
    specialisation: choice(['flexible', 'fixed'])
      .default('flexible')
      .describe("Flexible lets a block borrow another block's empty track."),
    engines: few.default(1).describe('Pull-back engines, named P1, P2 and so on.'),
    finishingEngines: few
      .optional()
      .describe('Named E1 and so on. Left out, pull-back engines finish trains.'),
    sidingEngines: few
      .optional()
      .describe('Named M1 and so on. Left out, pull-back engines serve the sidings.'),
  }),
  departure: trainPark,
  layout: layoutSchema
    .optional()
    .describe('How the tracks are joined. Left out or none, moves take their norms and never meet.'),
});
