import { yardDescription, yardTitle } from '../../text/yard-title.js';
import { t } from '../../../model/base/language/language.js';
import { exposureExplained, figurePairs, figureRows } from '../../text/figures.js';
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
import { factsLines } from '../../text/facts.js';

export function reportHtml(input: ReportInput): string {
  const { scenario, calendar, horizonS } = input.model;
  const hump = humpModeName(input.result.hump ? 'physics' : 'norms');
  const body = (
    <body>
      <h1>{yardTitle(scenario)}</h1>
      <p class="note">
        {t`From ${scenario.start} to ${calendar.label(horizonS)}, with the hump by ${hump}.`}{' '}
        {yardDescription(scenario)}
      </p>
      <Opening {...input} />
      <Verdict {...input} />
      {inheritedSentences(input.result.inherited).map((sentence) => (
        <p class="note">{sentence}</p>
      ))}
      {factsLines(input.model, input.result.facts, Infinity).map((line) => (
        <p class="note">{line}</p>
      ))}
      <Headline rows={figurePairs(figureRows(scenario.costs.currency).headline, input.result.figures)} />
      {input.result.figures.riskExposure > 0 && <p class="note">{exposureExplained()}</p>}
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
  return documentHtml(t`${yardTitle(scenario)}: yard report`, body);
}
