import type { JSX } from 'preact';
import { wholePercent } from '../../text/format.js';
import type { Rows, Share } from '../../text/table.js';

type Cell = string | Share | JSX.Element;

interface TableProps {
  /** Default: the first of the rows. */
  readonly head?: readonly string[];
  readonly rows: Rows<Cell>;
  /** The first of the columns that hold numbers. */
  readonly numbersFrom?: number;
  /** The place of a row that stands out as the sum. */
  readonly totalAt?: number;
  /** The first cell of each row is its heading. */
  readonly hasRowHeads?: boolean;
}

function drawn(cell: Cell): string | JSX.Element {
  if (typeof cell === 'string' || !('share' in cell)) return cell;
  return (
    <span class="share">
      <svg viewBox="0 0 100 8" width="100" height="8" aria-hidden="true">
        <rect width="100" height="8" fill="#e3e8ee" />
        <rect width={(100 * cell.share).toFixed(1)} height="8" fill="#2f62a3" />
      </svg>
      <span>{wholePercent(cell.share)}</span>
    </span>
  );
}

export function Table({ head, rows, numbersFrom = 1, totalAt, hasRowHeads }: TableProps): JSX.Element {
  const [titles, ...body] = head ? [head, ...rows] : rows;
  const kind = (column: number): string | undefined => (column >= numbersFrom ? 'number' : undefined);
  const cellOf = (cell: Cell, column: number): JSX.Element =>
    hasRowHeads && column === 0 ? <th scope="row">{cell}</th> : <td class={kind(column)}>{drawn(cell)}</td>;
  return (
    <table>
      <thead>
        <tr>
          {titles.map((title, column) => (
            <th class={kind(column)} scope={hasRowHeads ? 'col' : undefined}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {body.map((cells, at) => (
          <tr class={at === totalAt ? 'total' : undefined}>{cells.map(cellOf)}</tr>
        ))}
      </tbody>
    </table>
  );
}
