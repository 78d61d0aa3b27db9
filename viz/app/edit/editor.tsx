import type { JSX, TargetedSubmitEvent } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { DAY_S } from '../../../model/base/time.js';
import { stepName } from '../../../model/plan/step-name.js';
import type { Span } from '../../../model/yard/parts.js';
import { change, run, session } from '../store/session.js';
import { placesOf, startOf, withPlace, withTime, type Place } from './edits.js';
import { chosenStep, reasonOf, refusalReason, refuse, submitEdit, writtenPlan } from './state.js';
import { UndoButtons, Verdict } from './verdict.js';
import { placeName } from './words.js';

function StepForm({ index }: { index: number }): JSX.Element {
  const { model } = run.value;
  const { calendar, horizonS } = model;
  const plan = writtenPlan.value;
  const startS = startOf(model, plan.operations[index]);
  const places = placesOf(model, plan, index);

  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const fields = new FormData(event.currentTarget);
    const time = String(fields.get('at'));
    // A clock time means the one nearest to where the operation is now.
    const atS = calendar.resolve(time, 'ahead', startS - DAY_S / 2);
    if (atS === undefined || atS < 0 || atS > horizonS)
      return refuse(t`Give a time from ${calendar.label(0)} to ${calendar.label(horizonS)}.`);
    const placed = places.reduce((edited, place, at) => {
      const to = String(fields.get(`place${at}`));
      return to === place.current ? edited : withPlace(edited, place, to);
    }, plan);
    void submitEdit(time === calendar.clock(startS) ? placed : withTime(model, placed, index, atS));
  };
  const field = (place: Place): JSX.Element => (
    <label>
      {placeName(place)}
      <select name={`place${places.indexOf(place)}`} key={place.current}>
        {place.choices.map((id) => (
          <option value={id} selected={id === place.current}>
            {id}
          </option>
        ))}
      </select>
    </label>
  );
  const routes = places.filter(({ kind }) => kind === 'route');
  return (
    <form class="step-form" onSubmit={submit}>
      <label>
        {t`Start`}
        <input name="at" key={startS} size={5} defaultValue={calendar.clock(startS)} />
      </label>
      {places.filter(({ kind }) => kind !== 'route').map(field)}
      <button class="primary">{t`Apply`}</button>
      {routes.length > 0 && (
        <details>
          <summary>{t`Sorting tracks of the blocks`}</summary>
          <div class="step-form">{routes.map(field)}</div>
        </details>
      )}
    </form>
  );
}

function StepChoice({ page }: { page: Span }): JSX.Element {
  const { model } = run.value;
  const { operations } = writtenPlan.value;
  const index =
    chosenStep.value !== undefined && chosenStep.value < operations.length ? chosenStep.value : undefined;
  const listed = operations
    .map((step, at) => ({ step, at, startS: startOf(model, step) }))
    .filter(({ at, startS }) => at === index || (startS >= page.startS && startS <= page.endS))
    .sort((a, b) => a.startS - b.startS);
  return (
    <>
      <select
        aria-label={t`Operation`}
        value={index ?? ''}
        onChange={(event) => (chosenStep.value = Number(event.currentTarget.value))}
      >
        <option value="" hidden>{t`Drag an operation, or choose one here`}</option>
        {listed.map(({ step, at, startS }) => (
          <option key={at} value={at}>
            {model.calendar.clock(startS)} {stepName(step)}
          </option>
        ))}
      </select>
      {index !== undefined && <StepForm key={index} index={index} />}
    </>
  );
}

function editByNorms(): void {
  chosenStep.value = undefined;
  change({ hump: 'norms' }).catch((error: unknown) => refuse(reasonOf(error)));
}

/** Beside the chart: the keyboard's way to edit, and the verdict on the plan. */
export function Editor({ page }: { page: Span }): JSX.Element {
  return (
    <div class="editor">
      <div class="editor-head">
        <b>{t`Edit the plan`}</b>
        <UndoButtons />
      </div>
      {session.value.hump === 'norms' ? (
        <StepChoice page={page} />
      ) : (
        <>
          <p class="quiet">{t`Plans are edited with the hump timed by the norms, so that only your edit changes the day.`}</p>
          <button class="primary" onClick={editByNorms}>{t`Edit by the norms`}</button>
        </>
      )}
      {refusalReason.value && (
        <p class="alarm" role="alert">
          {t`Not changed: ${refusalReason.value}`}
        </p>
      )}
      <Verdict />
    </div>
  );
}
