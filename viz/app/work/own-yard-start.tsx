import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { playback, session } from '../store/session.js';
import { save } from './saving.js';

export type EditedYard = 'new' | 'open';

/** The yard that the forms are open on. */
export const editedYard = signal<EditedYard>();

function edit(yard: EditedYard): void {
  playback.pause();
  editedYard.value = yard;
}

export function OwnYardStart(): JSX.Element {
  const { scenario } = session.value;
  return (
    <>
      <h2>{t`Your own yard`}</h2>
      <div class="actions">
        <button class="primary" onClick={() => edit('new')}>{t`Enter a new yard…`}</button>
        <button onClick={() => edit('open')}>{t`Change this yard…`}</button>
      </div>
      <div class="actions">
        <button onClick={() => save('scenario.xlsx', { kind: 'workbook' })}>{t`Workbook template`}</button>
        <button
          onClick={() => save('scenario.xlsx', { kind: 'workbook', scenario })}
        >{t`This yard as a workbook`}</button>
      </div>
      {scenario.wagons.length === 0 && (
        <p class="message opening">{t`This yard has no wagons yet. Paste consist telegrams below, or add trains and wagons under "Change this yard".`}</p>
      )}
    </>
  );
}
