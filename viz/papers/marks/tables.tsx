import type { JSX } from 'preact';
import type { ClassMarks } from '../../../sim/training/class-marks.js';
import { markTables } from '../../text/marks.js';
import { Table } from '../parts/table.js';

export const MARK_TABLES_STYLE = `
.marks table tr > :last-child { text-align: left; white-space: normal; padding-left: 20px; width: 42%; }
.marks table tr > :nth-child(2):last-child { width: 72%; }
.marks .of-trainees tbody th { width: 22%; }
.marks .of-trainees td:nth-child(3) { font-weight: 700; }
.marks table thead th { vertical-align: bottom; }
.marks tbody th { font-weight: 400; border-color: #8793a155; overflow-wrap: anywhere; }
`;

/** For the screen and for paper. */
export function MarkTables({ marks }: { marks: ClassMarks }): JSX.Element {
  return (
    <div class="marks">
      {markTables(marks).map(({ title, rows, notes }) => (
        <section aria-label={title} class={notes.length > 0 ? 'of-trainees' : undefined}>
          <h2>{title}</h2>
          <Table rows={rows.map((row) => row.map(String))} hasRowHeads />
          {notes.map((note) => (
            <p class="note">{note}</p>
          ))}
        </section>
      ))}
    </div>
  );
}
