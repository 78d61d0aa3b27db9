import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import type { RowSheet } from '../../../model/formats/scenario-workbook-sheets.js';
import { inputFile } from '../work/opening.js';
import { Failure } from '../work/parts.js';
import { pastedTable, pasteFile, pasteInDoubt, pasteText, pasting } from './pasting.js';

interface PasteBoxProps {
  readonly table: RowSheet;
  /** Of the columns on the screen. */
  readonly keys: readonly string[];
}

export function PasteBox({ table, keys }: PasteBoxProps): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget: box }: { currentTarget: HTMLTextAreaElement }): void => {
    if (/[\t\n]/.test(box.value)) pasteText(table, box.value, { keys });
    else return;
    box.value = '';
  };
  const pick = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    if (input.files?.length) pasteFile(table, inputFile(input.files[0]), { keys });
    input.value = '';
  };
  const invitation = t`Paste rows from a spreadsheet here, with or without headings`;
  return (
    <>
      <textarea class="paste" rows={1} aria-label={invitation} placeholder={invitation} onInput={take} />
      <button onClick={() => picker.current?.click()}>{t`From a file…`}</button>
      <input ref={picker} type="file" hidden onChange={pick} />
    </>
  );
}

export function PasteOutcome({ table }: { table: RowSheet }): JSX.Element | null {
  if (pastedTable.value !== table || pasteInDoubt.value) return null;
  if (pasting.error.value !== undefined) return <Failure task={pasting} />;
  const told = pasting.isRunning.value ? [] : (pasting.result.value ?? []);
  return told.length === 0 ? null : (
    <p class="message pasted" role="status">
      {told.join('\n')}
    </p>
  );
}
