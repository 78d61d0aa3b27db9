import { signal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import { settingName, valueText } from '../../../model/base/names.js';
import type { RowSheet } from '../../../model/formats/scenario-workbook-sheets.js';
import { SureButton } from '../parts/sure-button.js';
import { inputFile } from '../work/opening.js';
import type { Finding } from '../worker/draft-check.js';
import { isWorthShowing, suggestionsFor } from './columns.js';
import { rowsOf, setRows } from './draft.js';
import { columnsOf } from './fields.js';
import { messageOf } from './finding-words.js';
import { errors, Fault } from './findings.js';
import { PasteBox, PasteOutcome } from './paste-box.js';
import { pasteFile } from './pasting.js';
import { nextRow } from './row-edits.js';
import { cellId, TableRow } from './table-row.js';

const PAGE_ROWS = 50;

/** The field or cell that is to get the focus, once it is on the screen. */
export const wanted = signal<Omit<Finding, 'message'>>();

function rowsWith(table: RowSheet, text: string): number[] {
  const [rows, sought] = [rowsOf(table), text.trim().toLowerCase()];
  const hasIt = (index: number): boolean =>
    Object.entries(rows[index]).some(([key, cell]) => valueText(key, cell).toLowerCase().includes(sought));
  return [...rows.keys()].filter(hasIt);
}

export function TableForm({ table }: { table: RowSheet }): JSX.Element {
  const rows = rowsOf(table);
  const [page, showsAll, sought] = [useSignal(0), useSignal(false), useSignal('')];
  const all = useMemo(() => columnsOf(table), [table]);
  const columns = all.filter((field) => showsAll.value || isWorthShowing(table, field));
  const keys = columns.map(({ key }) => key);
  // A row that is being changed stays, even if it no longer has the text.
  const found = useMemo(
    () => (sought.value ? rowsWith(table, sought.value) : [...rows.keys()]),
    [sought.value, rows.length],
  );
  const pages = Math.max(1, Math.ceil(found.length / PAGE_ROWS));
  const first = PAGE_ROWS * Math.min(page.value, pages - 1);
  const shown = found.slice(first, first + PAGE_ROWS);

  const target = wanted.value?.table === table ? wanted.value : undefined;
  useLayoutEffect(() => {
    if (target?.row === undefined || target.row >= rows.length) return;
    if (!shown.includes(target.row))
      return void ([sought.value, page.value] = ['', Math.floor(target.row / PAGE_ROWS)]);
    document
      .getElementById(cellId(table, target.row, keys.find((key) => key === target.key) ?? keys[0]))
      ?.focus();
    wanted.value = undefined;
  });
  const goTo = (row: number, key?: string): void => {
    if (row === rows.length) setRows(table, [...rows, nextRow(table, rows)]);
    wanted.value = { table, row, key };
  };
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    if (event.dataTransfer?.files.length) pasteFile(table, inputFile(event.dataTransfer.files[0]), { keys });
  };

  return (
    <section
      class="table-form"
      data-table={table}
      aria-label={settingName(table)}
      onDrop={(event) => event.dataTransfer?.files.length && drop(event)}
    >
      <div class="actions">
        <h3>
          {settingName(table)} <small>{rows.length}</small>
        </h3>
        <button onClick={() => goTo(rows.length)}>{t`Add a row`}</button>
        <PasteBox table={table} keys={keys} />
        {(showsAll.value || columns.length < all.length) && (
          <label>
            <input
              type="checkbox"
              checked={showsAll.value}
              onChange={() => (showsAll.value = !showsAll.value)}
            />{' '}
            {t`All columns`}
          </label>
        )}
        {rows.length > 1 && (
          <SureButton
            label={t`Delete all rows…`}
            question={t`Delete all the rows of this table?`}
            onSure={() => setRows(table, [])}
          />
        )}
      </div>
      <PasteOutcome table={table} />
      {errors().map(
        (error) => error.table === table && error.row === undefined && <Fault>{messageOf(error)}</Fault>,
      )}
      {(rows.length > PAGE_ROWS || sought.value) && (
        <div class="actions">
          <input
            type="search"
            aria-label={t`Find rows`}
            placeholder={t`Find rows`}
            value={sought.value}
            onInput={(event) => (sought.value = event.currentTarget.value)}
          />
          <button
            disabled={first === 0}
            aria-label={t`Earlier rows`}
            onClick={() => (page.value = first / PAGE_ROWS - 1)}
          >
            ←
          </button>
          <span>{t`${Math.min(first + 1, found.length)} to ${first + shown.length} of ${found.length} ## rows`}</span>
          <button
            disabled={first + PAGE_ROWS >= found.length}
            aria-label={t`Later rows`}
            onClick={() => (page.value = first / PAGE_ROWS + 1)}
          >
            →
          </button>
        </div>
      )}
      {rows.length > 0 && (
        <div class="cells">
          <table>
            <thead>
              <tr>
                <td />
                {columns.map(({ key }) => (
                  <th scope="col" key={key} data-key={key}>
                    {settingName([table, key])}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.map((index) => (
                <TableRow
                  key={index}
                  table={table}
                  index={index}
                  columns={columns}
                  onEnter={(key) => goTo(index + 1, key)}
                />
              ))}
            </tbody>
          </table>
        </div>
      )}
      {keys.map((key) => (
        <datalist id={`names-${table}-${key}`}>
          {suggestionsFor(table, key).map((name) => (
            <option value={name} />
          ))}
        </datalist>
      ))}
    </section>
  );
}
