import { t } from '../../model/base/language/language.js';
import type { LessonSource } from '../../model/lesson/read-lesson.js';
import { ResultRefusal, traineeKey, type AttemptData } from '../../model/lesson/result-file.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { IncidentKind } from '../hump/outcome.js';
import { seedFor } from '../kernel/random.js';
import { areSpeedsFor } from './exit-speeds.js';
import { retarderVariant, type RetarderExercise } from './retarder-exercise.js';
import type { ShiftMistake } from './shift-debrief.js';
import { ShiftExercise } from './shift-exercise.js';

/** Six digits. */
const VARIANT_NUMBERS = { first: 100_000, count: 900_000 };

export type Mistake = ShiftMistake | IncidentKind | 'gap';

export interface Marked {
  /** Undefined for an attempt that was begun and not finished. */
  readonly score: number | undefined;
  readonly mistakes: readonly Mistake[];
}

const UNFINISHED: Marked = { score: undefined, mistakes: [] };

const fingerprint = (...parts: unknown[]): string => seedFor(0, JSON.stringify(parts)).toString(36);

/** It has the optimiser's result in it, so it also tells two builds apart that would mark differently. */
export function fingerprintOf(variant: RetarderExercise | ShiftExercise): string {
  const par =
    variant instanceof ShiftExercise ? variant.optimiser.figures.cost : variant.optimiser.tally.gapsM;
  return fingerprint(variant.model.scenario, Math.round(par));
}

export function variantNumber(trainee: string): number {
  return VARIANT_NUMBERS.first + (seedFor(0, 'trainee', traineeKey(trainee)) % VARIANT_NUMBERS.count);
}

/** An exercise as it is set to a class: each trainee has another variant at each attempt. Attempts count from 1. */
export class Assignment {
  /** Its title is no part of it, so a file may be renamed or translated. */
  readonly id: string;
  readonly model: YardModel;
  private shift: ShiftExercise | undefined;

  constructor(readonly source: LessonSource) {
    const { exercise, seed, attempts } = source.data;
    [{ model: this.model }] = source.variants.values();
    this.id = fingerprint(exercise, seed, attempts, this.model.scenario);
  }

  /** The shift as it is written, for practice. */
  originalShift(): ShiftExercise {
    return (this.shift ??= new ShiftExercise(this.model));
  }

  variantFor(trainee: string, attempt: number): RetarderExercise | ShiftExercise {
    const { exercise, seed } = this.source.data;
    const own = seedFor(seed, variantNumber(trainee), attempt);
    return exercise === 'retarders' ? retarderVariant(this.model, own) : this.originalShift().variant(own);
  }

  /** Works an attempt out from its decisions alone. Throws a `ResultRefusal` if they are not of its variant. */
  mark(trainee: string, attempt: number, { variant: given, decisions }: AttemptData): Marked {
    const variant = this.variantFor(trainee, attempt);
    if (fingerprintOf(variant) !== given)
      throw new ResultRefusal(
        'other-variant',
        t`Attempt ${attempt} is not of the variant that belongs to this name. The file was edited, or comes from another build of the page.`,
      );
    const unfit = (): never => {
      throw new ResultRefusal(
        'damaged',
        t`It is damaged: the decisions of attempt ${attempt} do not fit its variant.`,
      );
    };
    if (variant instanceof ShiftExercise) {
      const { answers, isWhole } = variant.answersFor(decisions);
      if (answers.length < decisions.length) unfit();
      if (!isWhole) return UNFINISHED;
      const { score, reviews } = variant.attempt(answers);
      return { score, mistakes: reviews.flatMap(({ mistake }) => mistake ?? []) };
    }
    if (decisions.length === 0) return UNFINISHED;
    const { score, habits } = areSpeedsFor(variant.train.job, decisions)
      ? variant.attempt(decisions)
      : unfit();
    return { score, mistakes: habits.map(({ fault }) => fault.kind) };
  }
}
