import { yardTitle } from '../../text/yard-title.js';
import { t } from '../../../model/base/language/language.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { BrakingStudy } from '../../../sim/studies/braking/study.js';
import { comparisonRows, comparisonTitle, findingLines, trainLines } from '../../text/braking.js';
import { checkLine, shownPlaces, speedsLegend, verdictLine } from '../../text/braking-speeds.js';
import { documentHtml } from '../parts/document.js';
import { Table } from '../parts/table.js';
import { SheetTable } from './sheet-table.js';

const STYLE = `
body { max-width: 1100px; }
p { margin: 6px 0; }
.sheet th, .sheet td { text-align: center; vertical-align: middle; white-space: nowrap; padding: 3px 6px; border-color: #8793a1; }
.sheet tbody tr:nth-child(even) { background: #eef1f5; print-color-adjust: exact; }
.sheet td:nth-child(2) { text-align: left; }
.sheet:lang(uk) { font-size: 0.92em; }
.sheet .edge { border-left: 2px solid #1c2530; }
.speed { font-size: 1.15em; font-weight: 700; }
.mark { font-size: 0.85em; font-weight: 700; text-transform: uppercase; }
section { break-inside: avoid; }
section td:first-child { white-space: pre; }
@page { size: A4; margin: 10mm; }
@media print { h1 { font-size: 18px; } p { margin: 3px 0; } .sheet th, .sheet td { padding: 1px 6px; } }
`;

/** The operator's sheet, and then the engineer's comparison. */
export function sheetHtml(model: YardModel, study: BrakingStudy): string {
  const title = t`${yardTitle(model.scenario)}: braking sheet for train ${study.train.id}`;

  const body = (
    <body>
      <h1>{title}</h1>
      <p>{trainLines(model, study).join(' ')}</p>
      <p>
        <b>{verdictLine(study.printed.check)}</b> {checkLine(study.printed.check)}
      </p>
      {shownPlaces(study.printed).length > 0 && <p class="note">{speedsLegend()}</p>}
      <SheetTable {...study} />
      <section>
        <h2>{comparisonTitle(study)}</h2>
        <Table rows={comparisonRows(model, study)} />
        {findingLines(study).map((line) => (
          <p>{line}</p>
        ))}
      </section>
    </body>
  );
  return documentHtml(title, body, STYLE);
}
