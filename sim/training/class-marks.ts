import type { RefusalReason } from '../../model/lesson/result-file.js';
import type { Marked, Mistake } from './assignment.js';

export interface MarkedAttempt extends Marked {
  readonly begun: string;
  /** The score that is written in the file, if it is not the true one. */
  readonly claimed?: number;
}

export interface MistakeCount {
  readonly mistake: Mistake;
  readonly times: number;
}

export interface TraineeMarks {
  readonly trainee: string;
  readonly variant: number;
  readonly file: string;
  /** The best attempt's score. Undefined if none was finished. */
  readonly mark: number | undefined;
  readonly attempts: readonly MarkedAttempt[];
  /** Over all attempts, the commonest first. */
  readonly mistakes: readonly MistakeCount[];
}

export interface ExerciseMarks {
  readonly title: string;
  readonly attemptsAllowed: number;
  /** By name. */
  readonly trainees: readonly TraineeMarks[];
  /** Those that most trainees made come first. */
  readonly commonMistakes: readonly (MistakeCount & { readonly trainees: number })[];
}

export interface Refused {
  readonly file: string;
  readonly reason: RefusalReason;
  readonly message: string;
}

export interface ClassMarks {
  readonly exercises: readonly ExerciseMarks[];
  readonly refused: readonly Refused[];
}

export function bestScore(attempts: readonly Pick<Marked, 'score'>[]): number | undefined {
  const scores = attempts.flatMap(({ score }) => score ?? []);
  return scores.length > 0 ? Math.max(...scores) : undefined;
}

export function countMistakes(attempts: readonly Marked[]): MistakeCount[] {
  const all = attempts.flatMap(({ mistakes }) => mistakes);
  return [...new Set(all.toSorted())]
    .map((mistake) => ({ mistake, times: all.filter((each) => each === mistake).length }))
    .sort((a, b) => b.times - a.times);
}

export function commonMistakes(trainees: readonly TraineeMarks[]): ExerciseMarks['commonMistakes'] {
  return countMistakes(trainees.flatMap(({ attempts }) => attempts))
    .map(({ mistake, times }) => ({
      mistake,
      trainees: trainees.filter(({ mistakes }) => mistakes.some((own) => own.mistake === mistake)).length,
      times,
    }))
    .sort((a, b) => b.trainees - a.trainees);
}
