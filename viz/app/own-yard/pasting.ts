// Rows that come from a spreadsheet, by the clipboard or as a file.
import { batch, signal } from '@preact/signals';
import { t } from '../../../model/base/language/language.js';
import { textFile } from '../../../model/formats/amend-scenario.js';
import type { RowSheet } from '../../../model/formats/scenario-workbook-sheets.js';
import type { InputFile } from '../../../model/formats/text/source.js';
import type { RawRow } from '../../../model/formats/wagons/placed-rows.js';
import { Task } from '../work/task.js';
import { inBackground } from '../worker/background.js';
import type { Paste } from '../worker/pasted-rows.js';
import type { TableQuestion } from '../worker/table-kinds.js';
import type { ColumnChoice } from '../worker/table-survey.js';
import { amend, base, draft, rowsOf, setRows } from './draft.js';
import { isBlank, withCells } from './row-edits.js';

/** The paste whose columns a person is to name. */
export const pasteInDoubt = signal<Paste & { readonly questions: readonly TableQuestion[] }>();
/** The table that was last pasted into. */
export const pastedTable = signal<RowSheet>();
/** Its result is what to tell of the paste. */
export const pasting = new Task<never, readonly string[]>(() => pastedTable.value);

function append(table: RowSheet, rows: readonly RawRow[]): void {
  if (rows.length > 0) setRows(table, [...rowsOf(table).filter((row) => !isBlank(row)), ...rows]);
}

async function take({ file, table }: Paste, choice: ColumnChoice): Promise<string[]> {
  const dateOrder =
    ({ dmy: 'dmy', mdy: 'mdy' } as const)[draft.value.settings.dateOrder] ?? base.value.dateOrder;
  const { rows, trains, unread, notices } = await inBackground('readPaste', {
    file,
    table,
    choice,
    dateOrder,
  });
  const known = new Set(rowsOf('trains').map(({ train }) => train));
  const newTrains = trains.filter(({ train }) => !known.has(train));
  batch(() => {
    append(table, rows);
    append('trains', newTrains);
    amend({ unread: [...draft.value.unread, ...unread] });
    pasteInDoubt.value = undefined;
  });
  return [
    t`Rows added: ${rows.length}.`,
    ...(newTrains.length > 0 ? [t`Trains added with their arrivals: ${newTrains.length}.`] : []),
    ...(newTrains.length < trains.length ? [t`Trains that were already listed keep their arrivals.`] : []),
    ...unread.map(({ heading }) => t`"${heading}" was not read, and may matter.`),
    ...notices,
  ];
}

export function takeAsChosen(paste: Paste, choice: ColumnChoice): void {
  void pasting.start(() => take(paste, choice));
}

/** Where rows with no headings go. */
export interface Target {
  /** Of the columns on the screen, from the one that is pasted into. */
  readonly keys: readonly string[];
  /** With none, the rows are added, once a person has confirmed their columns. */
  readonly row?: number;
}

export function pasteFile(
  table: RowSheet,
  file: InputFile | Promise<InputFile>,
  { keys, row }: Target,
): void {
  pastedTable.value = table;
  void pasting.start(async () => {
    const paste = { file: await file, table };
    const questions = await inBackground('surveyPaste', paste);
    const [first] = questions;
    if (questions.length === 0) return [t`There are no rows in it.`];
    if (!first.isUnknown) return take(paste, { ...first, table, keys: first.fits[table].keys });
    if (!first.hasHeadings && row !== undefined && first.headings.length <= keys.length) {
      setRows(table, withCells(rowsOf(table), row, keys, await inBackground('pastedCells', paste.file)));
      return [];
    }
    const inOrder = (question: TableQuestion): TableQuestion => ({
      ...question,
      fits: { [table]: { ...question.fits[table], keys: question.headings.map((_, at) => keys[at] ?? '') } },
    });
    pasteInDoubt.value = {
      ...paste,
      questions: questions.map((one) => (one.hasHeadings ? one : inOrder(one))),
    };
    return [];
  });
}

export function pasteText(table: RowSheet, text: string, target: Target): void {
  // Only a tab parts the cells of a spreadsheet, and one at the end of each line keeps a lone column from being parted at its commas.
  const tabbed = text.includes('\t') ? text : text.replace(/(?<=.)$/gm, '\t');
  pasteFile(table, textFile(t`Pasted text`, tabbed), target);
}
