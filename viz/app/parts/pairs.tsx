import type { ComponentChild, JSX } from 'preact';
import type { Rows } from '../../text/table.js';

/** Labels, each with its text. */
export function Pairs({ rows, look }: { rows: Rows<ComponentChild>; look?: string }): JSX.Element {
  return (
    <dl class={look}>
      {rows.map(([label, text]) => (
        <div>
          <dt>{label}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}
