import { signal, useComputed } from '@preact/signals';
import type { JSX, TargetedSubmitEvent } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import { DecimalField, readDecimal } from '../parts/decimal-field.js';
import { playback, run, session } from '../store/session.js';
import { PlanChangeList } from '../work/explanation.js';
import { newsForms, type NewsKind } from './news-forms.js';
import { announce, newsLog, presentS } from './news-log.js';
import { Replan } from './replan.js';
import { reasonOf } from './state.js';
import { UndoButtons, Verdict } from './verdict.js';

const chosenKind = signal<NewsKind>('close');

function Now(): JSX.Element {
  const now = useComputed(() => run.value.model.calendar.label(presentS.value)).value;
  return <>{t`Apply at ${now}`}</>;
}

function Form({ kind }: { kind: NewsKind }): JSX.Element {
  const { model } = run.value;
  const [failure, setFailure] = useState<string>();
  const arrived = useComputed(
    () => run.value.model.trains.filter(({ arrivalS }) => arrivalS < presentS.value).length,
  ).value;
  const form = newsForms()[kind];
  const choices = useMemo(() => form.choices(model, presentS.peek()), [model, arrived]);
  const { name, first, min, max } = form.amount;

  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const fields = new FormData(event.currentTarget);
    const [value, amount, atS] = [
      String(fields.get('subject')),
      readDecimal(String(fields.get('amount')), form.amount),
      presentS.value,
    ];
    if (typeof amount === 'string') return setFailure(amount);
    setFailure(undefined);
    announce(atS, form.news(value, amount, model, atS), () =>
      newsForms()[kind].told(value, amount, model),
    ).catch((error: unknown) => setFailure(reasonOf(error)));
  };
  if (choices.length === 0) return <p class="quiet">{t`No train is still to come.`}</p>;
  return (
    <form onSubmit={submit} onFocusIn={() => playback.pause()}>
      <label class="field">
        {form.subject}
        <select name="subject">
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.name}
            </option>
          ))}
        </select>
      </label>
      <label class="field">
        {name}
        <DecimalField name="amount" first={first} min={min} max={max} />
      </label>
      {kind === 'wind' && session.value.hump === 'norms' && (
        <p class="quiet">{t`The hump is timed by the norms, so the wind changes only the risk.`}</p>
      )}
      <div class="actions">
        <button class="primary">
          <Now />
        </button>
      </div>
      {failure && (
        <p class="alarm" role="alert">
          {t`Not changed: ${failure}`}
        </p>
      )}
    </form>
  );
}

export function ChangePanel(): JSX.Element {
  const { calendar } = run.value.model;
  const forms = newsForms();
  return (
    <div class="change-panel">
      <div class="editor-head">
        <h2>{t`Change the day`}</h2>
        <UndoButtons />
      </div>
      <p class="quiet">{t`The change happens at the time cursor. What came before stays as it was.`}</p>
      <div class="change-kinds">
        {(Object.keys(forms) as NewsKind[]).map((kind) => (
          <label>
            <input
              type="radio"
              name="kind"
              checked={kind === chosenKind.value}
              onChange={() => (chosenKind.value = kind)}
            />
            {forms[kind].name}
          </label>
        ))}
      </div>
      <Form key={chosenKind.value} kind={chosenKind.value} />
      {newsLog.value.map(({ atS, text }) => (
        <p class="news">
          <b>{calendar.label(atS)}</b> {text()}
        </p>
      ))}
      <h2>{t`How the plan fares`}</h2>
      <Replan />
      <Verdict />
      <PlanChangeList />
    </div>
  );
}
