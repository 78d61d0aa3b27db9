import { rectY, ruleY } from '@observablehq/plot';
import type { ComponentChild, JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { HOUR_S, toSeconds } from '../../../model/base/time.js';
import { formatNumber } from '../../text/format.js';
import { STAGE_NAMES } from '../../timeline/stages.js';
import { Chart } from '../parts/chart.js';
import type { ReportInput } from './input.js';
import { Share } from './shares.js';
import { Table } from '../parts/table.js';
import { timeAxis } from '../parts/time-axis.js';

const WORST_WAGONS = 10;
const PARK_NAMES: Readonly<Record<string, string>> = STAGE_NAMES;

export function ExposureSection({ model, result }: ReportInput): JSX.Element | null {
  const total = result.figures.riskExposure;
  if (total === 0) return null;
  const { byHour, byPark, byClass, byWagon, leftovers } = result.exposure;
  const { currency } = model.scenario.costs;
  const part = (value: number): ComponentChild[] => [formatNumber(value), <Share share={value / total} />];
  const hours = byHour.map((value, hour) => ({
    value,
    startS: hour * HOUR_S,
    endS: Math.min(model.horizonS, (hour + 1) * HOUR_S),
  }));
  const worst = model.wagons
    .filter(({ index }) => byWagon[index] > 0)
    .sort((a, b) => byWagon[b.index] - byWagon[a.index])
    .slice(0, WORST_WAGONS)
    .map(({ index, id, hazardClass, next, block, inbound }) => {
      const { departureMin } = result.wagons[index];
      const leaves = departureMin === undefined ? t`stays` : model.calendar.label(toSeconds(departureMin));
      return [
        id,
        hazardClass ?? next?.hazardClass ?? '',
        block.id,
        inbound ?? t`was here ## wagon`,
        leaves,
        ...part(byWagon[index]),
      ];
    });
  return (
    <section>
      <h2>{t`Risk exposure`}</h2>
      <Chart
        caption={t`Exposure in each hour, ${currency}. Wagons left at the end are charged ${formatNumber(leftovers)} more, which the tables include.`}
        options={{
          height: 200,
          marginBottom: 40,
          marginRight: 24,
          x: timeAxis(model),
          y: { label: null, grid: true, ticks: 4 },
          marks: [rectY(hours, { x1: 'startS', x2: 'endS', y: 'value', fill: '#e08a4f' }), ruleY([0])],
        }}
      />
      <div class="columns">
        <Table
          head={[t`Where`, currency, t`Share`]}
          rows={Object.entries(byPark).map(([park, value]) => [PARK_NAMES[park] ?? park, ...part(value)])}
          numbersFrom={1}
        />
        <Table
          head={[t`Hazard class`, currency, t`Share`]}
          rows={Object.entries(byClass)
            .sort(([, a], [, b]) => b - a)
            .map(([name, value]) => [name, ...part(value)])}
          numbersFrom={1}
        />
      </div>
      <div class="whole">
        <h3>{t`The wagons with the most exposure`}</h3>
        <Table
          head={[t`Wagon`, t`Class`, t`Block`, t`Came in`, t`Leaves`, currency, t`Share`]}
          rows={worst}
          numbersFrom={5}
        />
      </div>
      <p class="note">{t`The default risk tables are illustrative. They rank plans, and do not predict accident rates.`}</p>
    </section>
  );
}
