import { rectY, ruleY } from '@observablehq/plot';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { HOUR_S } from '../../../model/base/time.js';
import { exposureRows } from '../../text/exposure.js';
import { currencyOf, formatNumber } from '../../text/format.js';
import { STAGE_NAMES } from '../../timeline/stages.js';
import { Chart, overTime } from '../parts/chart.js';
import { Table } from '../parts/table.js';
import type { ReportInput } from './input.js';

export function ExposureSection({ model, result }: ReportInput): JSX.Element | null {
  if (result.figures.riskExposure === 0) return null;
  const { byHour, leftovers } = result.exposure;
  const currency = currencyOf(model.scenario);
  const hours = byHour.map((value, hour) => ({
    value,
    startS: hour * HOUR_S,
    endS: Math.min(model.horizonS, (hour + 1) * HOUR_S),
  }));
  const { parks, classes, wagons } = exposureRows(model, result, STAGE_NAMES);
  return (
    <section>
      <h2>{t`Risk exposure`}</h2>
      <Chart
        caption={t`Exposure in each hour, ${currency}. Wagons left at the end are charged ${formatNumber(leftovers)} more, which the tables include.`}
        options={{
          ...overTime(model, 200),
          y: { label: null, grid: true, ticks: 4 },
          marks: [rectY(hours, { x1: 'startS', x2: 'endS', y: 'value', fill: '#e08a4f' }), ruleY([0])],
        }}
      />
      <div class="columns">
        <Table rows={parks} />
        <Table rows={classes} />
      </div>
      <div class="whole">
        <h3>{t`The wagons with the most exposure`}</h3>
        <Table rows={wagons} numbersFrom={5} />
      </div>
      <p class="note">{t`The default risk tables are illustrative. They rank plans, and do not predict accident rates.`}</p>
    </section>
  );
}
