import { signal } from '@preact/signals';
import { t } from '../../../model/base/language/language.js';
import { InputError } from '../../../model/base/problems.js';
import type { AttemptData } from '../../../model/lesson/result-file.js';
import { worded } from '../../../model/lesson/schema.js';
import { fingerprintOf, type Assignment } from '../../../sim/training/assignment.js';
import { attemptsAt, keepAttempt, loadRecords } from './records.js';

/** The unfinished attempt, or else the next. */
export function dueAttempt(attempts: readonly AttemptData[]): number {
  return attempts.length + Number(attempts.every(({ score }) => score !== undefined));
}

/** It counts from the moment that its variant is seen, and each decision is kept before its outcome is shown. */
export class MarkedAttempt {
  /** Another window has taken this attempt further. */
  readonly isOvertaken = signal(false);

  private constructor(
    readonly assignment: Assignment,
    readonly trainee: string,
    readonly number: number,
    readonly variant: ReturnType<Assignment['variantFor']>,
    readonly soFar: AttemptData,
  ) {}

  static async takeUp(assignment: Assignment, trainee: string): Promise<MarkedAttempt> {
    await loadRecords();
    const attempts = attemptsAt(trainee, assignment.id);
    const number = dueAttempt(attempts);
    if (number > assignment.source.data.attempts) throw new InputError(t`No attempts are left.`);
    const variant = assignment.variantFor(trainee, number);
    const fresh = { begun: new Date().toISOString(), variant: fingerprintOf(variant), decisions: [] };
    const attempt = new MarkedAttempt(assignment, trainee, number, variant, attempts.at(number - 1) ?? fresh);
    if (attempt.soFar.variant !== fresh.variant)
      throw new InputError(
        t`This attempt was begun in another build of the page, and can be finished only there.`,
      );
    await attempt.keep(attempt.soFar.decisions);
    return attempt;
  }

  /** `score` ends it. Gives whether the trainee may go on. */
  async keep(decisions: AttemptData['decisions'], score?: number): Promise<boolean> {
    const { id, source } = this.assignment;
    const exercise = { id, title: worded(source.data.title) };
    const isTaken = await keepAttempt(this.trainee, exercise, this.number, {
      ...this.soFar,
      decisions,
      score,
    });
    this.isOvertaken.value = !isTaken;
    return isTaken;
  }
}
