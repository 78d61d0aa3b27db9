import { t } from '../../../model/base/language/language.js';
import type { StudyInput } from '../../text/study-input.js';
import { studyScope, studyTables } from '../../text/study.js';
import { yardDescription, yardTitle } from '../../text/yard-title.js';
import { documentHtml } from '../parts/document.js';
import { Table } from '../parts/table.js';
import { BandCharts, SweepChart } from './charts.js';
import { Conclusion } from './conclusion.js';

const STYLE = `
.conclusion { margin: 14px 0; padding: 4px 16px 12px; border-left: 6px solid #8793a1; background: #f4f6f8; }
.conclusion p { margin: 8px 0 0; }
.conclusion ul { margin: 2px 0 0; }
`;

export function studyReportHtml(input: StudyInput): string {
  const { scenario } = input.model;
  const title = t`${yardTitle(scenario)}: study`;
  const body = (
    <body>
      <h1>{title}</h1>
      <Conclusion {...input} />
      <p class="note">
        {studyScope(input)} {t`Amounts are for a whole run, and intervals are at 95 %.`}{' '}
        {yardDescription(scenario)}
      </p>
      {studyTables(input).map(({ title, notes, ...table }) => (
        <section class="whole">
          <h2>{title}</h2>
          <Table {...table} />
          {notes.length > 0 && <p class="note">{notes.join(' ')}</p>}
        </section>
      ))}
      <SweepChart {...input} />
      <BandCharts {...input} />
    </body>
  );
  return documentHtml(title, body, STYLE);
}
