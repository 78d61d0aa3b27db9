import { areaY, lineY, rect, ruleX, ruleY, text, type Markish, type PlotOptions } from '@observablehq/plot';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { RollCase, Section } from '../../../model/rolling/point-mass-schema.js';
import type { Roll, RollPoint } from '../../../model/rolling/point-mass.js';
import { describeCase, describeEnd, sectionRows } from '../../text/rolling.js';
import { BLUE, Chart } from '../parts/chart.js';
import { documentHtml } from '../parts/document.js';
import { Table } from '../parts/table.js';

interface Stretch extends Section {
  readonly fromM: number;
  readonly toM: number;
  /** At its end, above the start. */
  readonly heightM: number;
}

function stretchesOf(sections: readonly Section[]): Stretch[] {
  let [toM, heightM] = [0, 0];
  return sections.map((section) => {
    const fromM = toM;
    toM += section.lengthM;
    heightM -= (section.lengthM * section.gradientPermille) / 1000;
    return { ...section, fromM, toM, heightM };
  });
}

/** The charts share one distance scale, so that they can be read down the page. */
function overDistance(stretches: Stretch[], label: string, height: number, marks: Markish[]): PlotOptions {
  const braked = stretches.filter(({ brakingM }) => brakingM > 0);
  return {
    height,
    marginTop: 40,
    marginBottom: 36,
    x: { label: t`Distance, m`, domain: [0, stretches[stretches.length - 1].toM] },
    y: { label, grid: true, nice: true, ticks: 5 },
    marks: [
      rect(braked, { x1: 'fromM', x2: 'toM', fill: '#fbe3c4' }),
      ruleX(stretches, { x: 'toM', stroke: '#c3cad3' }),
      text(stretches, {
        x: ({ fromM, toM }: Stretch) => (fromM + toM) / 2,
        text: (_, at) => at + 1,
        frameAnchor: 'top',
        dy: -15,
        fill: '#566270',
      }),
      ...marks,
      ruleY([0]),
    ],
  };
}

function Curves({ rollCase, roll: { curve } }: { rollCase: RollCase; roll: Roll }): JSX.Element {
  const stretches = stretchesOf(rollCase.sections);
  const profile = [{ toM: 0, heightM: 0 }, ...stretches];
  const lowestM = Math.min(...profile.map(({ heightM }) => heightM));
  const rail = ({ heightM }: { heightM: number }): number => heightM - lowestM;
  const energy = (point: RollPoint): number => rail(point) + point.energyHeightM;
  const line = (y: string | typeof energy): Markish => lineY(curve, { x: 'distanceM', y, stroke: BLUE });
  return (
    <section>
      <Chart
        caption={t`The profile (black) and the energy line (blue). The band between them is the runner's energy height, v²/2g′. Sections are numbered, and any that brake are orange.`}
        options={overDistance(stretches, t`Height, m`, 280, [
          areaY(curve, { x: 'distanceM', y1: rail, y2: energy, fill: BLUE, fillOpacity: 0.15 }),
          lineY(profile, { x: 'toM', y: rail, strokeWidth: 2 }),
          line(energy),
        ])}
      />
      <Chart caption={t`Speed.`} options={overDistance(stretches, t`Speed, m/s`, 200, [line('speedMps')])} />
      <Chart
        caption={t`Time from the start.`}
        options={overDistance(stretches, t`Time, s`, 200, [line('timeS')])}
      />
    </section>
  );
}

export function rollHtml(rollCase: RollCase, roll: Roll): string {
  const title = rollCase.name ?? t`Speed and time curves`;
  const body = (
    <body>
      <h1>{title}</h1>
      <p class="note">{describeCase(rollCase)}</p>
      <p>
        <strong>{describeEnd(roll)}</strong>
      </p>
      <Curves rollCase={rollCase} roll={roll} />
      <Table rows={sectionRows(rollCase, roll)} />
    </body>
  );
  return documentHtml(title, body);
}
