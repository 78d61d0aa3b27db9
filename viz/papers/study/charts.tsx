import { areaY, dot, lineY, ruleX, ruleY } from '@observablehq/plot';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { DAY_S, HOUR_S } from '../../../model/base/time.js';
import type { BandPoint, SweepPoint } from '../../../sim/studies/damage/result.js';
import { amount, currencyOf } from '../../text/format.js';
import type { StudyInput } from '../../text/study-input.js';
import { changedNothing, sweptName, sweptValue } from '../../text/sweep.js';
import { BLUE, Chart, overTime } from '../parts/chart.js';

export function BandCharts({ model, result }: StudyInput): JSX.Element {
  const { backlog, extraBacklog, throughput, throughputHours } = result.bands;
  const { damage } = model;
  const x = ({ atHours }: BandPoint): number => atHours * HOUR_S;
  const band = (points: readonly BandPoint[], title: string, caption: string): JSX.Element => (
    <div class="whole">
      <h3>{title}</h3>
      <Chart
        caption={caption}
        options={{
          ...overTime({ ...model, horizonS: Math.round(result.days * DAY_S) }, 220),
          y: { label: null, grid: true, nice: true, ticks: 5 },
          marks: [
            areaY(points, { x, y1: 'low', y2: 'high', fill: BLUE, fillOpacity: 0.18 }),
            ruleY([0]),
            damage && lineY(points, { x, y: 'undamaged', stroke: '#566270', strokeDasharray: '5 4' }),
            lineY(points, { x, y: 'median', stroke: BLUE, strokeWidth: 2 }),
          ],
        }}
      />
    </div>
  );
  return (
    <section>
      <h2>{t`Over time`}</h2>
      <p class="note">
        {t`The blue line is the median run, and the band holds nine runs in ten.`}
        {damage && ' ' + t`The dashed line is the median without damage.`}
      </p>
      {band(
        throughput,
        t`Throughput, wagons an hour`,
        t`Departures over the ${amount(throughputHours)} h before each moment.`,
      )}
      {band(backlog, t`Backlog, wagons`, t`In the yard and at the home signal.`)}
      {damage &&
        band(
          extraBacklog,
          t`Extra backlog, wagons`,
          t`Each run against its own day undamaged. Lost and diverted wagons can take it below zero.`,
        )}
    </section>
  );
}

export function SweepChart({ model, result: { sweep } }: StudyInput): JSX.Element | null {
  if (!sweep || changedNothing(sweep)) return null;
  const { path, points } = sweep;
  const x = ({ value }: SweepPoint): string => sweptValue(value);
  const cost = (bound: 'mean' | 'low' | 'high') => (point: SweepPoint) => point.expectedCost[bound];
  return (
    <section class="whole">
      <h2>{t`Expected cost for each value`}</h2>
      <Chart
        caption={t`In ${currencyOf(model.scenario)} a run, with 95 % intervals.`}
        options={{
          height: 240,
          marginLeft: 90,
          marginBottom: 40,
          x: { type: 'point', label: sweptName(path, model.scenario), domain: points.map(x) },
          y: { label: null, grid: true, nice: true, ticks: 5 },
          marks: [
            ruleY([0]),
            ruleX(points, { x, y1: cost('low'), y2: cost('high'), stroke: BLUE, strokeWidth: 2 }),
            dot(points, { x, y: cost('mean'), fill: BLUE, r: 4 }),
          ],
        }}
      />
    </section>
  );
}
