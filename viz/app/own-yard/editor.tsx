import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import { yardTitle } from '../../text/yard-title.js';
import { ScreenDialog } from '../parts/screen-dialog.js';
import { SureButton } from '../parts/sure-button.js';
import { session } from '../store/session.js';
import { editedYard } from '../work/own-yard-start.js';
import { Failure } from '../work/parts.js';
import type { Finding } from '../worker/draft-check.js';
import { UNTOUCHED } from '../worker/yard-draft.js';
import { apply, applying, base, checked, checking, checkSoon, discard, draft, isOvertaken } from './draft.js';
import { messageOf, placeOf } from './finding-words.js';
import { errors } from './findings.js';
import { pastedTable } from './pasting.js';
import { isIn, sectionsOf, type Section } from './sections.js';
import { SettingsForm } from './settings-form.js';
import { TableForm, wanted } from './table-form.js';

function Page({ section: { id, title, help, tables, settings } }: { section: Section }): JSX.Element {
  const target = wanted.value;
  useLayoutEffect(() => {
    if (!target || target.table) return;
    document.getElementById(`setting-${target.key}`)?.focus();
    wanted.value = undefined;
  }, [target]);
  const parts = [
    tables.map((table) => <TableForm key={table} table={table} />),
    <SettingsForm paths={settings} />,
  ];
  return (
    <div class="yard-page">
      <h2>{title}</h2>
      <p class="quiet">{help}</p>
      {id === 'engines' ? parts.toReversed() : parts}
    </div>
  );
}

function Findings({ goTo }: { goTo: (finding: Finding) => void }): JSX.Element {
  const line = (look: string, sign: string) => (finding: Finding) => (
    <li>
      <button class={look} onClick={() => goTo(finding)}>
        {sign} {placeOf(finding)}: {messageOf(finding)}
      </button>
    </li>
  );
  return (
    <ul class="yard-findings" aria-label={t`Errors and warnings`} aria-live="polite">
      {checked.value?.scenario && <li class="clear">✓ {t`No errors.`}</li>}
      {errors().map(line('alarm', '⚠'))}
      {checked.value?.warnings.map(line('caution', 'ⓘ'))}
    </ul>
  );
}

export function YardEditor(): JSX.Element {
  const isNew = editedYard.value === 'new';
  const sections = sectionsOf(base.value);
  const chosen = useSignal(sections[0].id);
  const section = sections.find(({ id }) => id === chosen.value) ?? sections[0];
  useEffect(checkSoon, [draft.value, base.value]);
  useLayoutEffect(() => void (checked.value = pastedTable.value = applying.error.value = undefined), []);
  const goTo = (finding: Finding): void => {
    chosen.value = sections.find((one) => isIn(one, finding))?.id ?? chosen.value;
    wanted.value = finding;
  };
  const finish = async (): Promise<void> => {
    if (!(await apply()) && errors().length > 0) goTo(errors()[0]);
  };
  const close = (): void => void (editedYard.value = undefined);
  const title = isNew ? t`A new yard` : t`Changes to ${yardTitle(base.value)}`;
  return (
    <ScreenDialog look="yard-editor" label={title} onClose={close}>
      <div class="yard-bar">
        <h2>{title}</h2>
        <small>{t`What you type stays here if you close the forms.`}</small>
        {draft.value !== UNTOUCHED && (
          <SureButton
            label={t`Discard what I typed…`}
            question={t`Delete all that you typed in these forms?`}
            onSure={discard}
          />
        )}
        <button onClick={close}>{t`Close the forms`}</button>
      </div>
      {isOvertaken.value && (
        <p class="message caution" role="alert">
          {t`The yard on the screen has changed since you began. The fields and whole tables that you changed here will take the place of its own.`}
        </p>
      )}
      <fieldset class="yard-middle" disabled={applying.isRunning.value}>
        <nav aria-label={t`Pages of the forms`}>
          {sections.map((one) => {
            const count = errors().filter((error) => isIn(one, error)).length;
            return (
              <button
                data-section={one.id}
                aria-current={one === section}
                onClick={() => (chosen.value = one.id)}
              >
                {one.title} {count > 0 && <b class="alarm">⚠ {count}</b>}
              </button>
            );
          })}
        </nav>
        <Page key={section.id} section={section} />
      </fieldset>
      <div class="yard-foot">
        <div>
          <Failure task={checking} />
          <Failure task={applying} />
          <Findings goTo={goTo} />
        </div>
        <div>
          <button class="primary" disabled={applying.isRunning.value} onClick={() => void finish()}>
            {applying.isRunning.value ? t`Simulating…` : isNew ? t`Open this yard` : t`Apply the changes`}
          </button>
          {(isNew || session.value.plan) && (
            <small>
              {isNew
                ? t`It takes the place of the yard on the screen.`
                : t`The plan on the screen is dropped.`}
            </small>
          )}
        </div>
      </div>
    </ScreenDialog>
  );
}
