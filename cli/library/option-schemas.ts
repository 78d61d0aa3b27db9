import { z } from 'zod';
import { planSchema } from '../../model/plan/schema.js';
import {
  DEFAULT_SEED,
  DEFAULT_STUDY_RUNS,
  MAX_GENERATIONS,
  MAX_RUNS,
  MAX_SECONDS,
  MAX_SEED,
  MAX_STUDY_RUNS,
  MAX_WORKERS,
} from '../../sim/jobs/limits.js';
import { WAYS_TO_FOLLOW } from '../../sim/planner/live/following.js';
import type { PlanOptions } from './options.js';
import { asDispatcher, type OwnDispatcher } from './own-dispatcher.js';

const hump = z.enum(['norms', 'physics']).optional();
const workers = z.int().min(1).max(MAX_WORKERS).optional();
const seed = z.int().min(0).max(MAX_SEED).default(DEFAULT_SEED);

const dispatcher = z
  .custom<OwnDispatcher>((value) => typeof value === 'function', 'must be a function')
  .transform(asDispatcher)
  .optional();

export const runOptionsSchema = z
  .strictObject({ plan: planSchema.optional(), dispatcher, seed, hump })
  .refine((options) => !(options.plan && options.dispatcher), {
    path: ['dispatcher'],
    error: 'cannot be given together with a plan',
  });

export const validateOptionsSchema = z.strictObject({
  runs: z.int().min(2).max(MAX_RUNS).optional(),
  against: z
    .union([z.literal('traditional'), dispatcher, planSchema], {
      error: 'must be a plan, a dispatcher or "traditional"',
    })
    .optional(),
  follow: z.enum(WAYS_TO_FOLLOW).optional(),
  mend: z.boolean().optional(),
  from: z.string().optional(),
  seed,
  hump,
  workers,
});

export const studyOptionsSchema = z.strictObject({
  runs: z.int().min(1).max(MAX_STUDY_RUNS).default(DEFAULT_STUDY_RUNS),
  days: z.number().optional(),
  dispatcher,
  mitigations: z
    .union([z.boolean(), z.array(z.string())], { error: 'must be true or a list of ids' })
    .optional(),
  sweep: z
    .strictObject({
      path: z.string(),
      values: z
        .array(z.union([z.string(), z.number(), z.boolean()]))
        .transform((values) => [...new Set(values)]),
    })
    .optional(),
  seed,
  hump,
  workers,
  signal: z.instanceof(AbortSignal).optional(),
});

export const planOptionsSchema = z
  .strictObject({
    seconds: z.number().positive().max(MAX_SECONDS).optional(),
    generations: z.int().min(1).max(MAX_GENERATIONS).optional(),
    workers,
    seed,
    robust: z.boolean().optional(),
    replan: z
      .strictObject({
        from: z.string(),
        plan: planSchema.optional(),
        done: planSchema.optional(),
        free: z.boolean().optional(),
        late: z.record(z.string(), z.number().nonnegative()).optional(),
        closed: z.record(z.string(), z.string()).optional(),
        damaged: z.record(z.string(), z.number().positive()).optional(),
        wind: z.strictObject({ windMps: z.number().nonnegative(), windAngleDeg: z.number() }).optional(),
      })
      .optional(),
    signal: z.instanceof(AbortSignal).optional(),
    onProgress: z.custom<PlanOptions['onProgress']>((value) => typeof value === 'function').optional(),
  })
  .refine(({ seconds, generations }) => !(seconds && generations), {
    path: ['seconds'],
    error: 'cannot be given together with generations',
  });
