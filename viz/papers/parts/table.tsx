import type { ComponentChild, JSX } from 'preact';

interface TableProps {
  readonly head: readonly string[];
  readonly rows: readonly (readonly ComponentChild[])[];
  /** The first of the columns that hold numbers. */
  readonly numbersFrom?: number;
  /** The place of a row that stands out as the sum. */
  readonly totalAt?: number;
}

export function Table({ head, rows, numbersFrom = Infinity, totalAt }: TableProps): JSX.Element {
  const kind = (column: number): string | undefined => (column >= numbersFrom ? 'number' : undefined);
  return (
    <table>
      <thead>
        <tr>
          {head.map((title, column) => (
            <th class={kind(column)}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, at) => (
          <tr class={at === totalAt ? 'total' : undefined}>
            {cells.map((cell, column) => (
              <td class={kind(column)}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
