import { computed, signal } from '@preact/signals';
import { t } from '../../../model/base/language/language.js';
import { messageOf, DataError } from '../../../model/base/problems.js';
import type { Plan } from '../../../model/plan/schema.js';
import { change, isSimulating, playback, run, session, type Session } from '../store/session.js';
import { writtenIndex } from './edits.js';

/** A step that was made from a run that is about to be replaced, as by a double click, is dropped. */
export async function commit(changes: Partial<Session> & { plan: Plan }): Promise<void> {
  if (isSimulating.peek()) return;
  playback.pause();
  await change({ ...changes, resultBefore: run.peek().result });
}

export function reasonOf(error: unknown): string {
  if (error instanceof DataError) return error.problems.map(({ message }) => message).join('; ');
  return messageOf(error);
}

/** A complete plan is edited as it was written, so that its faults stay in sight. Otherwise, what was done. */
export const writtenPlan = computed(() => {
  const { plan } = session.value;
  return plan?.complete ? plan : run.value.result.plan;
});

/** The operation in the form, by its place in the written plan. */
export const chosenStep = signal<number>();

/** Why the last edit of this session was not made. */
const refusal = signal<{ readonly of: Session; readonly reason: string }>();
export const refusalReason = computed(() =>
  refusal.value?.of === session.value ? refusal.value.reason : undefined,
);

export function refuse(reason: string): void {
  refusal.value = { of: session.peek(), reason };
}

/** The place in the written plan of an operation on the chart. */
export function stepOf(operation: number): number | undefined {
  const { model, result } = run.value;
  return writtenIndex(model, writtenPlan.value, result.plan, operation);
}

export async function submitEdit(plan: Plan): Promise<void> {
  if (JSON.stringify(plan) === JSON.stringify(writtenPlan.peek())) return;
  await commit({ plan, title: () => t`Edited plan` }).catch((error: unknown) => refuse(reasonOf(error)));
}
