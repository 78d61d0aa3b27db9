import { z } from 'zod';
import { t } from '../base/language/language.js';
import { between, choice, flag, name, nonNegative, numeric, WAGON_TYPES, whole } from '../base/fields.js';
import { angleDeg, temperatureC, windMps } from '../weather/schema.js';

export const DESIGN_RUNNERS = {
  'very-bad': { type: 'gondola', massT: 22, axles: 4, resistanceNPerKn: 4.5 },
  bad: { type: 'gondola', massT: 25, axles: 4, resistanceNPerKn: 4 },
  good: { type: 'gondola', massT: 70, axles: 4, resistanceNPerKn: 0.8 },
  'very-good': { type: 'gondola', massT: 85, axles: 4, resistanceNPerKn: 0.5 },
} as const;

export type DesignRunner = keyof typeof DESIGN_RUNNERS;

const LONGEST_M = 20_000;

function designRunner(value: unknown, context: z.RefinementCtx): unknown {
  if (typeof value !== 'string') return value;
  const wanted = value.toLowerCase().replace(/[\s_]+/g, '-');
  if (Object.hasOwn(DESIGN_RUNNERS, wanted)) return DESIGN_RUNNERS[wanted as DesignRunner];
  const message = t`must be a wagon's figures, or one of ${Object.keys(DESIGN_RUNNERS).join(', ')}`;
  context.addIssue({ code: 'custom', message, input: value });
  return value;
}

const runnerSchema = z.strictObject({
  type: choice(WAGON_TYPES).default('gondola'),
  massT: between(1, 10_000),
  axles: whole(1, 64).default(4),
  resistanceNPerKn: between(0, 100),
});

const sectionSchema = z.strictObject({
  lengthM: numeric(z.number().positive()),
  gradientPermille: between(-100, 100).describe('Positive downhill.'),
  switches: whole(0, 50).default(0),
  curveDeg: between(0, 720)
    .default(0)
    .describe("All that the section turns through, its switches' own angles included."),
  brakingM: between(0, 20).default(0).describe('The energy height that is removed.'),
});

export const rollCaseSchema = z.strictObject({
  name: name.optional(),
  runner: z.preprocess(designRunner, runnerSchema).describe("A design runner's name, or a wagon's figures."),
  weather: z
    .strictObject({
      temperatureC: temperatureC.default(10),
      windMps: windMps.default(0),
      windAngleDeg: angleDeg.default(0),
      snow: flag.default(false),
    })
    .prefault({}),
  snowFromM: nonNegative.optional().describe('Default: the first section with a switch, or else the start.'),
  startMps: between(0, 30),
  sections: z
    .array(sectionSchema)
    .min(1)
    .refine((sections) => sections.reduce((sum, { lengthM }) => sum + lengthM, 0) <= LONGEST_M, {
      error: () => t`add up to more than ${LONGEST_M} m`,
    }),
});

export type RollCase = z.output<typeof rollCaseSchema>;
export type Section = RollCase['sections'][number];
