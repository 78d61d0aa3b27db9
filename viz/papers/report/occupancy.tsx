import { areaY, lineY, ruleY, text } from '@observablehq/plot';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { STAGE_NAMES, stageCounts, stagesOf, type Stage } from '../../timeline/stages.js';
import { BLUE, Chart, overTime } from '../parts/chart.js';
import type { ReportInput } from './input.js';

export function Occupancy({ model, events }: ReportInput): JSX.Element {
  const stages = stagesOf(model.sidings.length > 0).filter((stage) => stage !== 'departed');
  const counts = stageCounts(events);
  counts.push({ ...counts[counts.length - 1], startS: model.horizonS });
  const points = stages.flatMap((stage) =>
    counts
      .filter((now, i) => i === 0 || i === counts.length - 1 || now[stage] !== counts[i - 1][stage])
      .map((now) => ({ stage, atS: now.startS, wagons: now[stage] })),
  );
  const steps = { x: 'atS', y: 'wagons', fy: 'stage', curve: 'step-after' } as const;
  const peak = points.reduce((most, point) => Math.max(most, point.wagons), 1);
  return (
    <section>
      <h2>{t`Wagons in the yard`}</h2>
      <Chart
        caption={t`Wagons at each stage, on one scale.`}
        options={{
          ...overTime(model, 440),
          y: { label: null, grid: true, ticks: 3, domain: [0, peak], insetTop: 16 },
          fy: { domain: stages, axis: null, padding: 0.12 },
          marks: [
            areaY(points, { ...steps, fill: '#d5e2f2' }),
            lineY(points, { ...steps, stroke: BLUE, strokeWidth: 1 }),
            ruleY([0]),
            text(stages, {
              fy: (stage) => stage,
              text: (stage: Stage) => STAGE_NAMES[stage],
              frameAnchor: 'top-left',
              dx: 4,
              fontWeight: 600,
            }),
          ],
        }}
      />
    </section>
  );
}
