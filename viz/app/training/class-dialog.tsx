import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import { MarkTables } from '../../papers/marks/tables.js';
import { ScreenDialog } from '../parts/screen-dialog.js';
import { Failure } from '../work/parts.js';
import { print, save, saving } from '../work/saving.js';
import { refuseDropped } from './activity.js';
import {
  addResults,
  classFiles,
  classMarks,
  clearClass,
  isClassOpen,
  marking,
  takeDroppedResults,
} from './class-files.js';
import { FilePicker } from './parts.js';

function Marks(): JSX.Element {
  const marks = classMarks.value;
  const isRunning = marking.isRunning.value;
  const [done, count] = [marking.progress.value ?? 0, classFiles.value.length];
  const cannotSave = isRunning || !marks;
  const close = (): void => void (isClassOpen.value = false);
  return (
    <ScreenDialog look="class-marks" label={t`Marks of the class`} onClose={close}>
      <div class="class-bar">
        <h2>{t`Marks of the class`}</h2>
        <FilePicker label={t`Add result files…`} multiple onFiles={addResults} />
        <button
          disabled={cannotSave}
          onClick={() => marks && save('marks.xlsx', { kind: 'marks workbook', marks })}
        >{t`Save for Excel`}</button>
        <button
          disabled={cannotSave}
          onClick={() => marks && print({ kind: 'marks', marks })}
        >{t`Print`}</button>
        <button disabled={count === 0} onClick={clearClass}>{t`Empty the table`}</button>
        <button onClick={close}>{t`Back to the yard`}</button>
      </div>
      <div class="class-page">
        <Failure task={marking} />
        <Failure task={saving} />
        {isRunning && count > 0 && (
          <div class="progress" role="status">
            <progress aria-hidden="true" value={done} max={count} />
            <small>{t`File ${done + 1} of ${count}`}</small>
          </div>
        )}
        {count === 0 && (
          <p class="drop">{t`Drop the trainees' result files here, or their folder. For an exercise of your own, drop its lesson file too. Every mark is worked out again from the trainee's decisions.`}</p>
        )}
        {marks && <MarkTables marks={marks} />}
      </div>
    </ScreenDialog>
  );
}

export function ClassDialog(): JSX.Element | false {
  useLayoutEffect(() => {
    // Ahead of the yard's own listener, which would take the files for a scenario.
    const listeners = [refuseDropped, takeDroppedResults];
    for (const listener of listeners) addEventListener('drop', listener, true);
    return () => listeners.forEach((listener) => removeEventListener('drop', listener, true));
  }, []);
  return isClassOpen.value && <Marks />;
}
