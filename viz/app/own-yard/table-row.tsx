import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { settingName } from '../../../model/base/names.js';
import { isForPark } from '../../../model/formats/scenario-workbook-rows.js';
import { parkSchema, type RowSheet } from '../../../model/formats/scenario-workbook-sheets.js';
import { rowsOf, setRows } from './draft.js';
import { FieldInput } from './field-input.js';
import type { Field } from './fields.js';
import { messageOf } from './finding-words.js';
import { errors, Fault } from './findings.js';
import { pasteText } from './pasting.js';
import { withCell } from './row-edits.js';

interface TableRowProps {
  readonly table: RowSheet;
  readonly index: number;
  readonly columns: readonly Field[];
  readonly onEnter: (key: string) => void;
}

export const cellId = (table: RowSheet, row: number, key: string): string => `cell-${table}-${row}-${key}`;

export function TableRow({ table, index, columns, onEnter }: TableRowProps): JSX.Element {
  const row = rowsOf(table)[index];
  const own = errors().filter((error) => error.table === table && error.row === index);
  const faultId = `fault-${table}-${index}`;
  const paste = (event: ClipboardEvent, column: number): void => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    pasteText(table, text, { row: index, keys: columns.slice(column).map(({ key }) => key) });
  };
  const cell = (field: Field, column: number): JSX.Element => {
    const { key } = field;
    const isFaulty = own.some((error) => error.key === key);
    const marks = {
      id: cellId(table, index, key),
      list: field.kind === 'text' ? `names-${table}-${key}` : undefined,
      'aria-label': `${settingName([table, key])}, ${t`row ${index + 1} ## of a form`}`,
      disabled: table === 'tracks' && !row[key] && !isForPark(key, parkSchema.safeParse(row).data?.park),
      'aria-invalid': isFaulty,
      'aria-describedby': isFaulty ? faultId : undefined,
    };
    const type = (text: string): void =>
      setRows(table, rowsOf(table).with(index, withCell(rowsOf(table)[index], key, text)));
    return (
      <td
        key={key}
        onPaste={(event) => paste(event, column)}
        onKeyDown={(event) => event.key === 'Enter' && field.kind !== 'choice' && onEnter(key)}
      >
        <FieldInput field={field} value={row[key]} onChange={type} marks={marks} />
      </td>
    );
  };
  return (
    <>
      <tr>
        <th scope="row" class={own.length > 0 ? 'alarm' : undefined}>
          {index + 1}
        </th>
        {columns.map(cell)}
        <td>
          <button
            aria-label={t`Delete row ${index + 1}`}
            onClick={() => setRows(table, rowsOf(table).toSpliced(index, 1))}
          >
            ✕
          </button>
        </td>
      </tr>
      {own.length > 0 && (
        <tr>
          <td />
          <td id={faultId} colSpan={columns.length + 1}>
            {own.map((error) => (
              <Fault>{(error.key ? `${settingName([table, error.key])}: ` : '') + messageOf(error)}</Fault>
            ))}
          </td>
        </tr>
      )}
    </>
  );
}
