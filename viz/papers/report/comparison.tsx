import { dot, line, text, type Markish } from '@observablehq/plot';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { changeRows, figureRows } from '../../text/figures.js';
import { counted } from '../../text/format.js';
import { finalistRows, frontRows } from '../../text/planning.js';
import { BLUE, Chart } from '../parts/chart.js';
import { Table } from '../parts/table.js';
import type { ReportInput } from './input.js';
import { Punctuality } from './reliability.js';

export function Comparison({ model, result: { figures }, planning }: ReportInput): JSX.Element | null {
  if (!planning) return null;
  const { baseline, front, landmarks, finalists } = planning;
  const anchors = [front[landmarks.cheapest], front[landmarks.safest]];
  const corners = front.length > 1 ? [landmarks.ideal, landmarks.nadir] : [];
  const { headline } = figureRows(model.scenario.costs.currency);
  const [cost, exposure] = headline;
  const at = { x: cost.value, y: exposure.value };
  const label = (point: object, words: string, dx: number, dy: number): Markish => {
    const textAnchor = dx === 0 ? 'middle' : dx < 0 ? 'end' : 'start';
    return text([point], { ...at, text: () => words, dx, dy, textAnchor });
  };
  const byCost = front.toSorted((a, b) => a.cost - b.cost);
  const hasTwoObjectives = [baseline, ...front].some((plan) => plan.riskExposure > 0);
  return (
    <section>
      <h2>{t`Against the traditional plan`}</h2>
      <Table
        head={[t`Figure`, t`Traditional`, t`This plan`, t`Change ## of a figure`]}
        rows={changeRows(headline, baseline, figures, t`none ## change`)}
      />
      {hasTwoObjectives && (
        <Chart
          caption={t`The front: ${counted(front.length, 'plan')} to choose from, as planned. Lower left is better. The ideal joins the least cost with the least exposure, and the nadir the greatest of each.`}
          options={{
            height: 320,
            marginBottom: 40,
            grid: true,
            x: { label: cost.label, inset: 90, ticks: 6 },
            y: { label: exposure.label, inset: 28, ticks: 6 },
            marks: [
              line(byCost, { ...at, stroke: '#9db4d0' }),
              dot(byCost, { ...at, stroke: BLUE, fill: 'white' }),
              dot(anchors, { ...at, r: 4.5, fill: BLUE }),
              dot(corners, { ...at, symbol: 'times', r: 5, stroke: '#566270' }),
              dot([baseline], { ...at, symbol: 'square', r: 6, fill: '#566270' }),
              dot([figures], { ...at, symbol: 'star', r: 7, fill: '#c2570c' }),
              label(baseline, t`Traditional`, 0, -16),
              // Each lies on a side of its own, since the points of a short front all but coincide.
              label(figures, t`This plan`, -13, 2),
              ...(corners.length === 0
                ? []
                : [
                    label(anchors[0], t`Cheapest`, 0, -17),
                    label(anchors[1], t`Safest`, 4, 16),
                    label(landmarks.ideal, t`Ideal`, -4, 17),
                    label(landmarks.nadir, t`Nadir`, 11, -2),
                  ]),
            ],
          }}
        />
      )}
      {front.length > 1 && <Table rows={frontRows(planning)} />}
      {finalists.length > 0 && <Table rows={finalistRows(planning)} />}
      {planning.usualDay && <Punctuality model={model} departures={planning.usualDay.departures} />}
    </section>
  );
}
