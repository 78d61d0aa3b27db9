import { t } from '../../../model/base/language/language.js';
import { figurePairs, figureRows } from '../../text/figures.js';
import { humpModeName } from '../../text/resources.js';
import { inheritedSentences } from '../../text/verdict.js';
import { documentHtml, Headline } from '../parts/document.js';
import { Comparison } from './comparison.js';
import { Changes, Opening, Why } from './explanation.js';
import { ExposureSection } from './exposure.js';
import type { ReportInput } from './input.js';
import { Occupancy } from './occupancy.js';
import { PlanCharts } from './plan-chart.js';
import { ValidationSections } from './reliability.js';
import {
  DamageSection,
  Departures,
  FigureTables,
  HumpTables,
  Incidents,
  UtilisationTable,
  Verdict,
} from './tables.js';

export function reportHtml(input: ReportInput): string {
  const { scenario, calendar, horizonS } = input.model;
  const hump = humpModeName(input.result.hump ? 'physics' : 'norms');
  const body = (
    <body>
      <h1>{scenario.name}</h1>
      <p class="note">
        {t`From ${scenario.start} to ${calendar.label(horizonS)}, with the hump by ${hump}.`}{' '}
        {scenario.description}
      </p>
      <Opening {...input} />
      <Verdict {...input} />
      {inheritedSentences(input.result.inherited).map((sentence) => (
        <p class="note">{sentence}</p>
      ))}
      <Headline rows={figurePairs(figureRows(scenario.costs.currency).headline, input.result.figures)} />
      <ValidationSections {...input} />
      <Changes {...input} />
      <Why {...input} />
      <Comparison {...input} />
      <DamageSection {...input} />
      <PlanCharts {...input} />
      <FigureTables {...input} />
      <ExposureSection {...input} />
      <UtilisationTable {...input} />
      <Occupancy {...input} />
      <HumpTables {...input} />
      <Departures {...input} />
      <Incidents {...input} />
    </body>
  );
  return documentHtml(t`${scenario.name}: yard report`, body);
}
