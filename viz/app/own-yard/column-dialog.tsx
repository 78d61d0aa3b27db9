import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import { settingName } from '../../../model/base/names.js';
import { ScreenDialog } from '../parts/screen-dialog.js';
import type { TableQuestion } from '../worker/table-kinds.js';
import type { ColumnChoice } from '../worker/table-survey.js';
import { ColumnPreview } from './column-preview.js';

interface ColumnDialogProps {
  readonly questions: readonly TableQuestion[];
  /** What was answered before. */
  readonly earlier?: readonly ColumnChoice[];
  /** Given the answers, and the one on the screen. */
  readonly onRead: (choices: ColumnChoice[], shown: ColumnChoice) => void;
  readonly onClose: () => void;
  readonly children?: ComponentChildren;
}

function choiceOf(
  { file, sheet, hasHeadings, fits }: TableQuestion,
  table: string | undefined,
): ColumnChoice {
  return { file, sheet, hasHeadings, table, keys: table ? fits[table].keys : [] };
}

function lacking({ fits }: TableQuestion, { table, keys }: ColumnChoice): string[] {
  const absent = table ? fits[table].needs.filter((some) => !some.some((key) => keys.includes(key))) : [];
  return absent.map((some) => some.map((key) => settingName(`${table}.${key}`)).join(' / '));
}

/** A person says what a table is, and what each of its columns holds. */
export function ColumnDialog({
  questions,
  earlier = [],
  onRead,
  onClose,
  children,
}: ColumnDialogProps): JSX.Element {
  const at = useSignal(
    Math.max(
      0,
      questions.findIndex(({ isUnknown }) => isUnknown),
    ),
  );
  const [firstAt] = useState(at.value);
  const choices = useSignal(
    questions.map((one, index) => {
      const before = earlier.find(({ file, sheet }) => file === one.file && sheet === one.sheet);
      return (
        before ??
        choiceOf(
          one,
          !one.isUnknown || index === firstAt || Object.keys(one.fits).length === 1 ? one.likely : undefined,
        )
      );
    }),
  );
  const [question, choice] = [questions[at.value], choices.value[at.value]];
  const set = (changes: Partial<ColumnChoice>): void =>
    void (choices.value = choices.value.with(at.value, { ...choice, ...changes }));
  const tables = Object.keys(question.fits);
  const absent = lacking(question, choice);
  const titleOf = ({ file, sheet }: TableQuestion): string => (sheet ? t`${file}, sheet "${sheet}"` : file);
  return (
    <ScreenDialog look="card column-dialog" label={t`Name the columns`} onClose={onClose}>
      <h2>{t`Name the columns`}</h2>
      <div class="actions">
        {questions.length === 1 ? (
          <b>{titleOf(question)}</b>
        ) : (
          <select
            aria-label={t`File or sheet`}
            onChange={(event) => (at.value = event.currentTarget.selectedIndex)}
          >
            {questions.map((one, index) => (
              <option selected={index === at.value}>{titleOf(one) + (one.isUnknown ? ' ?' : '')}</option>
            ))}
          </select>
        )}
        {tables.length > 1 && (
          <label>
            {t`It holds`}{' '}
            <select
              value={choice.table ?? ''}
              onChange={(event) =>
                set({
                  ...choiceOf(question, event.currentTarget.value || undefined),
                  hasHeadings: choice.hasHeadings,
                })
              }
            >
              {tables.map((table) => (
                <option value={table}>{settingName(table)}</option>
              ))}
              <option value="">{t`Nothing that is needed`}</option>
            </select>
          </label>
        )}
        <label>
          <input
            type="checkbox"
            checked={choice.hasHeadings}
            onChange={() => set({ hasHeadings: !choice.hasHeadings })}
          />{' '}
          {t`The first row has headings`}
        </label>
        <small>{t`Rows: ${question.rowCount + Number(!choice.hasHeadings)}`}</small>
      </div>
      <p class="quiet">{t`Above each column that is needed, choose what it holds. Do not leave out one that marks dangerous goods.`}</p>
      <ColumnPreview question={question} choice={choice} onChange={(keys) => set({ keys })} />
      {children}
      <div class="actions">
        <button
          class="primary"
          disabled={absent.length > 0}
          onClick={() => onRead(choices.value, choice)}
        >{t`Read the table`}</button>
        <button onClick={onClose}>{t`Do not read it`}</button>
        <span class="caution" role="status">
          {absent.length > 0 && t`Still to choose: ${absent.join('; ')}`}
        </span>
      </div>
    </ScreenDialog>
  );
}
