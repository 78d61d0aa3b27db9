import { z } from 'zod';
import {
  between,
  choice,
  count,
  flag,
  moment,
  name,
  numeric,
  randomSeed,
  version,
  whole,
} from '../base/fields.js';
import { language, t } from '../base/language/language.js';
import { planSchema } from '../plan/schema.js';

const prose = z.union([z.string().trim().min(1), z.number().transform(String)], {
  error: () => t`must be text`,
});

/** One language is enough: the other falls back on it. */
const wording = z.preprocess(
  (value) => (typeof value === 'string' || typeof value === 'number' ? { en: value } : value),
  z
    .strictObject({ en: prose.optional(), uk: prose.optional() })
    .refine(({ en, uk }) => en ?? uk, { error: () => t`needs en or uk` }),
);
export type Wording = z.output<typeof wording>;

export function worded(text: Wording): string {
  return text[language()] ?? text.en ?? text.uk ?? '';
}

const HAPPENINGS = [
  'arrival',
  'reception',
  'inspection',
  'push',
  'humping',
  'release',
  'humped',
  'pull',
  'pulled',
  'brakeTest',
  'departure',
  'damage',
  'repair',
  'repaired',
  'end',
] as const;
export type Happening = (typeof HAPPENINGS)[number];

const eventAnchor = z.strictObject({
  when: choice(HAPPENINGS),
  train: name.optional(),
  wagon: name.optional(),
  nth: count.default(1).describe('Takes a later event of that kind.'),
  plusMin: numeric(z.number()).default(0).describe('Shifts the moment. It may be negative.'),
});
export type EventAnchor = z.output<typeof eventAnchor>;

const anchor = z.union([moment, eventAnchor], {
  error: () => t`must be a time such as 14:20, or an event such as ${'{ when: humping, train: 2107 }'}`,
});
export type Anchor = z.output<typeof anchor>;

const variant = name.optional();
const RUN_FIGURES = [
  'cost',
  'riskExposure',
  'meanDwellHours',
  'homeSignalTrainHours',
  'wagonsOut',
  'wagonsLost',
  'incidents',
  'gapsM',
] as const;
const WAGON_FIGURES = ['sortingTrack', 'wagonExposure', 'descentS', 'brakingS', 'rolledM'] as const;

const figure = z.discriminatedUnion('of', [
  z.strictObject({ of: z.literal('time'), at: anchor, variant }),
  z.strictObject({ of: z.literal('minutes'), from: anchor, to: anchor, variant }),
  z.strictObject({ of: z.enum(RUN_FIGURES), variant }),
  z.strictObject({ of: z.enum(WAGON_FIGURES), wagon: name, variant }),
  z.strictObject({ of: z.literal('difference'), between: z.array(name).length(2) }),
]);
export type FigureData = z.output<typeof figure>;

export const CLAIM = /^\s*([^\s<>=]+)\s*([<>=])\s*([^\s<>=]+)\s*$/;

const step = z
  .strictObject({
    caption: wording.describe("A figure's name in braces stands for its value."),
    at: anchor.optional().describe('The anchor to jump to. Default: where the last step ended.'),
    until: anchor.optional().describe('The anchor to play to. Default: a still picture.'),
    variant,
    speed: between(1, 1000).optional().describe('Default: enough for 10 s or less.'),
    camera: name.optional().describe('all, reception, hump, sorting, departure or a track.'),
    select: z
      .strictObject({ wagon: name.optional(), train: name.optional(), track: name.optional() })
      .refine((given) => Object.keys(given).length === 1, {
        error: () => t`must name one wagon, train or track`,
      })
      .optional(),
    pause: flag.default(true).describe('With no, the next step follows by itself.'),
    choices: z.array(wording).min(2).optional().describe('Answers to a question in the caption.'),
    right: count.optional().describe('The number of the right answer, from 1.'),
    why: z
      .union([z.array(wording), wording.transform((one) => [one])], {
        error: () => t`must be a text, or a list with one for each of the choices`,
      })
      .optional()
      .describe('Why each answer is right or wrong: a text for each of the choices, or one for all.'),
  })
  .refine(({ choices, why }) => !why || (choices && [1, choices.length].includes(why.length)), {
    path: ['why'],
    error: () => t`must be a text, or a list with one for each of the choices`,
  })
  .refine(({ choices, right }) => (choices ? right && right <= choices.length : !right), {
    path: ['right'],
    error: () => t`must be the number of one of the choices, counted from 1`,
  });
export type StepData = z.output<typeof step>;

export const MOST_ATTEMPTS = 20;

/** Checked against the scenario's own schema once a variant has been laid over it. */
const scenario = z.record(z.string(), z.unknown());
const operations = planSchema.shape.operations.optional().describe('Lines of a partial plan.');

export const lessonSchema = z
  .strictObject({
    version,
    title: wording,
    summary: wording,
    exercise: choice(['retarders', 'dispatch']).optional().describe('Makes an exercise, which has no steps.'),
    attempts: whole(1, MOST_ATTEMPTS).default(3).describe('The marked attempts that a trainee has.'),
    seed: randomSeed.default(1),
    hump: choice(['physics', 'norms']).optional().describe('Default: physics if the scenario has a profile.'),
    scenario,
    operations,
    variants: z.record(z.string(), z.strictObject({ scenario: scenario.optional(), operations })).default({}),
    figures: z.record(z.string(), figure).default({}),
    claims: z
      .array(z.string().regex(CLAIM, { error: () => t`must be a comparison such as "after < before"` }))
      .default([]),
    steps: z.array(step).default([]),
  })
  .refine(({ exercise, steps }) => Boolean(exercise) === (steps.length === 0), {
    path: ['steps'],
    error: () => t`a lesson needs steps, and an exercise has none`,
  });
export type LessonData = z.output<typeof lessonSchema>;
