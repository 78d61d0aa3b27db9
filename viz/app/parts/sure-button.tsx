import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';

interface SureButtonProps {
  readonly label: string;
  /** Says what will be lost. */
  readonly question: string;
  /** In place of the words for deleting and keeping. */
  readonly answers?: readonly [yes: string, no: string];
  readonly onSure: () => unknown;
}

const takeFocus = (button: HTMLElement | null): void => button?.focus();

/** For what cannot be undone: it asks first. */
export function SureButton({ label, question, answers, onSure }: SureButtonProps): JSX.Element {
  const isAsking = useSignal(false);
  const answer = (isSure: boolean): void => {
    isAsking.value = false;
    if (isSure) onSure();
  };
  if (!isAsking.value)
    return (
      <button type="button" onClick={() => (isAsking.value = true)}>
        {label}
      </button>
    );
  return (
    <span class="sure" role="group" aria-label={question}>
      <span class="caution">{question}</span>
      <button type="button" onClick={() => answer(true)}>
        {answers?.[0] ?? t`Yes, delete`}
      </button>
      <button type="button" ref={takeFocus} onClick={() => answer(false)}>
        {answers?.[1] ?? t`No, keep`}
      </button>
    </span>
  );
}
