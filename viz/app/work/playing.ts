import { t } from '../../../model/base/language/language.js';
import type { Plan } from '../../../model/plan/schema.js';
import { change, run, session, type Session } from '../store/session.js';
import { Task } from './task.js';

/** A change of the session that no panel waits for. The header shows its failure. */
export const playing = new Task<never, unknown>();

export function play(changes: Partial<Session>): void {
  void playing.start(() => change(changes));
}

export function playedName(): string {
  const { title, plan } = session.value;
  if (title !== undefined) return typeof title === 'string' ? title : title();
  return plan ? t`Working to a plan` : t`Traditional dispatcher`;
}

/** The plan that is followed, or else what the traditional dispatcher did. */
export function playedPlan(): Plan {
  return session.value.plan ?? run.value.result.plan;
}
