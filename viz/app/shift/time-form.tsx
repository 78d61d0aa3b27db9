import type { ComponentChildren, JSX, TargetedSubmitEvent } from 'preact';
import { moment } from '../../../model/base/fields.js';
import { t } from '../../../model/base/language/language.js';
import { DAY_S } from '../../../model/base/time.js';
import { run } from '../store/session.js';
import { isBusy } from './state.js';

/** A time of day is the one nearest to `nearS`. Undefined, and marked in its field, if the text is no time. */
export function timeIn(field: HTMLInputElement, nearS: number): number | undefined {
  const text = moment.safeParse(field.value.trim()).data;
  const atS =
    text === undefined ? undefined : run.peek().model.calendar.resolve(text, 'ahead', nearS - DAY_S / 2);
  field.setCustomValidity(atS === undefined ? t`Write a time such as 14:20.` : '');
  field.reportValidity();
  return atS;
}

interface TimeFormProps {
  readonly label: string;
  readonly atS: number;
  readonly onTime: (atS: number) => void;
  readonly takesFocus?: boolean;
  readonly children?: ComponentChildren;
}

export function TimeForm({ label, atS, onTime, takesFocus, children }: TimeFormProps): JSX.Element {
  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const timeS = timeIn(event.currentTarget.elements.namedItem('time') as HTMLInputElement, atS);
    if (timeS !== undefined) onTime(timeS);
  };
  const focus = (field: HTMLInputElement | null): void => {
    if (!takesFocus || !field || field.dataset.wasFocused) return;
    field.dataset.wasFocused = 'yes';
    field.select();
  };
  return (
    <form class="time-form" onSubmit={submit}>
      {children}
      <label>
        {label}{' '}
        <input
          name="time"
          size={5}
          required
          key={atS}
          ref={focus}
          defaultValue={run.value.model.calendar.clock(atS)}
          onInput={(event) => event.currentTarget.setCustomValidity('')}
        />
      </label>
      <button class="primary" disabled={isBusy.value}>{t`Record`}</button>
    </form>
  );
}
