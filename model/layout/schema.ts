import { z } from 'zod';
import { t } from '../base/language/language.js';
import { between, choice, name } from '../base/fields.js';
import { LIMITS, overLimit } from '../base/limits.js';

const coordinate = between(-1e7, 1e7);
const PAIR = String.raw`-?\d+(\.\d+)? +-?\d+(\.\d+)?`;

const pointSchema = z.strictObject({
  id: name,
  x: coordinate.optional().describe('Metres to the east.'),
  y: coordinate.optional().describe('Metres to the north.'),
  ways: z
    .array(z.array(name).length(2))
    .optional()
    .describe('For a crossing or a single slip: the pairs of links, or of next points, that it joins.'),
});

const linkSchema = z.strictObject({
  id: name.optional().describe('Default: its track, or its two points.'),
  from: name.describe('Moves pass through a point from a link that ends there to one that begins there.'),
  to: name,
  lengthM: between(0.1, 100_000).optional().describe('From point to point. Default: by the coordinates.'),
  track: name.optional().describe('The reception, sorting or departure track that it is.'),
  stand: name.optional().describe('The engine that waits here. Default: the nearest dead end.'),
  lead: name.optional().describe('Gives it a row of this name in the plan chart and in utilisation.'),
  leadsTo: z
    .union([name.transform((one) => [one]), z.array(name).min(1)], {
      error: () => t`must be a direction, a siding, lines or depot, or a list of them`,
    })
    .optional()
    .describe('Where it leaves the layout to: directions, sidings, lines for all of those, or depot.'),
  only: choice(['in', 'out']).optional().describe('For a link that leaves the layout and is run one way.'),
  reversedAt: name
    .optional()
    .describe('The one of its points that it meets the other way round, on a triangle or a loop.'),
  curveDeg: between(0, 90).optional().describe('Below the crest. Default: by the coordinates, or 5.'),
  via: z
    .string()
    .refine((text) => text.split(',').every((pair) => new RegExp(`^${PAIR}$`).test(pair.trim())), {
      error: () => t`must be pairs of x and y, such as "10 0, 25.5 3"`,
    })
    .optional()
    .describe('The coordinates of its bends, such as "10 0, 25.5 3".'),
});

const givenSchema = z.strictObject({
  crest: name.describe('The point at the top of the hump.'),
  credit: z.string().optional().describe('Shown with the drawing.'),
  points: z.array(pointSchema).default([]).describe('Those that have coordinates or ways.'),
  links: z
    .array(linkSchema)
    .min(1)
    .max(LIMITS.links, { error: () => t`the layout has ${overLimit(LIMITS.links, 'links')}` })
    .describe('The tracks from point to point, listed from left to right as seen along them.'),
});

export const layoutSchema = z.union([z.enum(['generated', 'none']), givenSchema], {
  error: () => t`must be "generated" or "none", or have a crest and links`,
});

export type LayoutData = z.output<typeof givenSchema>;
export type LinkData = z.output<typeof linkSchema>;
export type PointData = z.output<typeof pointSchema>;

export const LAYOUT_PATH = ['yard', 'layout'] as const;
