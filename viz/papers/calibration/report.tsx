import { barX, ruleX, text } from '@observablehq/plot';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Calibration } from '../../../sim/studies/calibration/study.js';
import type { FlowTrial } from '../../../sim/studies/calibration/trial.js';
import {
  calibrationConclusion,
  calibrationTables,
  TRIAL_COLUMNS,
  trialTitle,
} from '../../text/calibration.js';
import { DWELL_ELEMENT_NAMES } from '../../text/dwell.js';
import { formatNumber } from '../../text/format.js';
import { yardTitle } from '../../text/yard-title.js';
import { BLUE, Chart } from '../parts/chart.js';
import { documentHtml } from '../parts/document.js';
import { Table } from '../parts/table.js';

/** They differ in black and white too, and each bar has its name. */
const FILLS = { real: '#1c2530', before: '#c3cad3', after: BLUE };

function DwellChart({ elements }: FlowTrial): JSX.Element {
  const kinds = ['real', 'before', 'after'] as const;
  const bars = elements.flatMap((row) =>
    kinds.map((kind) => ({
      name: DWELL_ELEMENT_NAMES[row.element],
      kind,
      hours: row[kind],
      fill: FILLS[kind],
      label: `${formatNumber(row[kind], 2)} ${TRIAL_COLUMNS[kind].toLowerCase()}`,
    })),
  );
  const place = { fy: 'name', y: 'kind', x: 'hours' };
  return (
    <Chart
      caption={t`Hours a wagon in each element of its dwell.`}
      options={{
        height: 40 + 50 * elements.length,
        marginLeft: 190,
        marginRight: 190,
        x: { label: null, grid: true },
        y: { type: 'band', axis: null, domain: kinds },
        fy: {
          label: null,
          axis: 'left',
          domain: elements.map(({ element }) => DWELL_ELEMENT_NAMES[element]),
        },
        color: { type: 'identity' },
        marks: [
          barX(bars, { ...place, fill: 'fill' }),
          text(bars, { ...place, text: 'label', textAnchor: 'start', dx: 4 }),
          ruleX([0]),
        ],
      }}
    />
  );
}

export function calibrationReportHtml(model: YardModel, calibration: Calibration): string {
  const title = t`${yardTitle(model.scenario)}: calibration`;
  const [scope, ...verdict] = calibrationConclusion(model, calibration);
  const main = calibration.trial?.flows.at(0);
  const body = (
    <body>
      <h1>{title}</h1>
      <p class="note">{scope}</p>
      <p class="opening">{verdict.join(' ')}</p>
      {calibrationTables(model, calibration).map(({ title, notes, ...table }) => (
        <section class="whole">
          <h2>{title}</h2>
          <Table {...table} />
          {notes.length > 0 && <p class="note">{notes.join(' ')}</p>}
          {main && title === trialTitle(main) && <DwellChart {...main} />}
        </section>
      ))}
    </body>
  );
  return documentHtml(title, body);
}
