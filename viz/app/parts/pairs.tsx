import type { JSX } from 'preact';

export type Rows = readonly (readonly string[])[];

/** Labels, each with its text. */
export function Pairs({ rows, look }: { rows: Rows; look?: string }): JSX.Element {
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
