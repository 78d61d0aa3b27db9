import type { JSX } from 'preact';
import { language, t } from '../../../model/base/language/language.js';
import { humpModeName } from '../../text/resources.js';
import { Comparison } from './comparison.js';
import { DamageSection } from './damage.js';
import { Departures } from './departures.js';
import { ExposureSection } from './exposure.js';
import { FigureTables, Headline } from './figures.js';
import { Head } from '../parts/head.js';
import { HumpTables, Incidents } from './hump.js';
import type { ReportInput } from './input.js';
import { Occupancy } from './occupancy.js';
import { PlanCharts } from './plan-chart.js';
import { UtilisationTable } from './utilisation.js';
import { Verdict } from './verdict.js';

export function ReportDocument(input: ReportInput): JSX.Element {
  const { scenario, calendar, horizonS } = input.model;
  const hump = humpModeName(input.result.hump ? 'physics' : 'norms');
  return (
    <html lang={language()}>
      <Head title={t`${scenario.name}: yard report`} />
      <body>
        <h1>{scenario.name}</h1>
        <p class="note">
          {t`From ${scenario.start} to ${calendar.label(horizonS)}, with the hump by ${hump}.`}{' '}
          {scenario.description}
        </p>
        <Verdict {...input} />
        <Headline {...input} />
        {input.validation?.sections}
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
    </html>
  );
}
