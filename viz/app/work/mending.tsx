import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { mendedSentence } from '../../text/changes.js';
import { doneUntilS, change, run, session, type Session } from '../store/session.js';
import { inBackground } from '../worker/background.js';
import { PlanChangeList } from './explanation.js';
import { Failure } from './parts.js';
import { playedPlan } from './playing.js';
import { Task } from './task.js';

const mending = new Task<never, unknown>();

/** What was found, for as long as the plan that it is about is on the screen. */
const outcome = signal<{ readonly of: Session; readonly sentence: () => string }>();

function start(): void {
  const [given, violations] = [session.peek(), run.peek().result.violations.length];
  const { scenario, seed } = given;
  void mending.start(async (_, cancelled) => {
    const mended = await inBackground(
      'mend',
      { scenario, options: { plan: playedPlan(), seed, doneUntilS: doneUntilS.peek() } },
      undefined,
      cancelled,
    );
    if (session.peek() !== given) return;
    // It was mended by the norms, so only by those are its figures the ones that were tried.
    if (mended)
      await change({ plan: mended.plan, hump: 'norms', changes: mended, title: () => t`The mended plan` });
    outcome.value = { of: session.peek(), sentence: () => mendedSentence(mended, violations) };
  });
}

export function Mending(): JSX.Element {
  const isRunning = mending.isRunning.value;
  const action = run.value.result.violations.length > 0 ? t`Mend the plan` : t`Make the plan sturdier`;
  const found = outcome.value?.of === session.value ? outcome.value.sentence() : undefined;
  return (
    <>
      <div class="actions">
        <button onClick={() => (isRunning ? mending.cancel() : start())}>
          {isRunning ? t`Cancel` : action}
        </button>
        {isRunning && <progress aria-label={action} />}
      </div>
      <Failure task={mending} />
      {found && (
        <>
          <p class="message" role="status">
            {found}
          </p>
          <PlanChangeList />
        </>
      )}
    </>
  );
}
