import { yardDescription, yardTitle } from '../../text/yard-title.js';
import { t } from '../../../model/base/language/language.js';
import { studyHeadline, studyScope, studyTables, type StudyInput } from '../../text/study.js';
import { capacityWords } from '../../text/sweep.js';
import { documentHtml, Headline } from '../parts/document.js';
import { Table } from '../parts/table.js';
import { BandCharts, SweepChart } from './charts.js';

export function studyReportHtml(input: StudyInput): string {
  const [name, description] = [yardTitle(input.model.scenario), yardDescription(input.model.scenario)];
  const { sweep } = input.result;
  const title = t`${name}: study`;
  const body = (
    <body>
      <h1>{title}</h1>
      <p class="note">
        {studyScope(input)} {t`Amounts are for a whole run, and intervals are at 95 %.`} {description}
      </p>
      <Headline rows={studyHeadline(input)} />
      {sweep && capacityWords(sweep).map((sentence) => <p>{sentence}</p>)}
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
  return documentHtml(title, body);
}
