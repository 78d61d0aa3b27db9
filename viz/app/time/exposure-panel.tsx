import { computed, useComputed } from '@preact/signals';
import type { JSX, TargetedPointerEvent } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { HOUR_S, toSeconds } from '../../../model/base/time.js';
import { latest, ticksOf } from '../../base/steps.js';
import { Table } from '../../papers/parts/table.js';
import { currencyOf, formatNumber } from '../../text/format.js';
import { playback, run } from '../store/session.js';
import { figuresSoFar } from './so-far.js';
import { useWidth } from './width.js';

const PLOT = { left: 70, right: 30, top: 26, height: 186 };
const TICK_PX = 90;

const readings = computed(() => figuresSoFar(run.value.model, run.value.events));

function Figures(): JSX.Element {
  const { model, result, counts } = run.value;
  const now = useComputed(() => latest(readings.value, playback.cursor.value) ?? readings.value[0]).value;
  const currency = currencyOf(model.scenario);
  const { figures, violations, incidents, exposure } = result;
  const soFar = (list: readonly { atMin: number }[]): number =>
    list.filter(({ atMin }) => Math.min(model.horizonS, toSeconds(atMin)) <= now.startS).length;
  const rows: (readonly [string, number, number])[] = [
    [t`Cost, ${currency}`, now.cost, figures.cost],
    [t`Risk exposure, ${currency}`, now.exposure, figures.riskExposure],
    [t`Trains out`, now.trainsOut, figures.trainsOut],
    [t`Wagons departed`, latest(counts, now.startS)?.departed ?? 0, counts.at(-1)?.departed ?? 0],
    [t`Violations`, soFar(violations), violations.length],
    ...(incidents ? [[t`Incidents`, soFar(incidents), incidents.length] as const] : []),
  ];
  return (
    <div class="so-far">
      <Table
        head={['', t`By ${model.calendar.label(now.startS)}`, t`Whole run`]}
        rows={rows.map(([name, part, whole]) => [name, formatNumber(part), formatNumber(whole)])}
        hasRowHeads
      />
      {figures.costTerms.leftovers + exposure.leftovers > 0 && (
        <small>{t`The whole run includes a charge for the wagons left at the end.`}</small>
      )}
    </div>
  );
}

function Cursor({ x }: { x: (atS: number) => number }): JSX.Element {
  return <path class="curve-cursor" d={`M${x(playback.cursor.value)} ${PLOT.top}v${PLOT.height}`} />;
}

/** A round figure that is at least `value`, and halves to a round one. */
function ceiling(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(value)) / 5;
  return Math.ceil(value / unit) * unit;
}

function Curve({ width }: { width: number }): JSX.Element {
  const { horizonS, calendar, scenario } = run.value.model;
  const points = readings.value;
  const rates = points
    .slice(1)
    .map(
      ({ startS, exposure }, at) =>
        (HOUR_S * (exposure - points[at].exposure)) / (startS - points[at].startS || 1),
    );
  const most = Math.max(...rates);
  if (most <= 0)
    return <p class="quiet">{t`No dangerous goods are in the yard, so there is no risk exposure.`}</p>;
  const top = ceiling(most);
  const plotWidth = width - PLOT.left - PLOT.right;
  const x = (atS: number): number => PLOT.left + (plotWidth * atS) / horizonS;
  const y = (rate: number): number => PLOT.top + PLOT.height * (1 - rate / top);
  const steps = rates.map((rate, at) => `V${y(rate).toFixed(1)}H${x(points[at + 1].startS).toFixed(1)}`);
  const title = t`Risk exposure per hour, ${currencyOf(scenario)}. The area is the exposure.`;
  const scrub = (event: TargetedPointerEvent<SVGSVGElement>): void => {
    const fromLeft = event.clientX - event.currentTarget.getBoundingClientRect().left;
    if (event.buttons === 1) playback.seek((horizonS * (fromLeft - PLOT.left)) / plotWidth);
  };
  return (
    <svg
      width={width}
      height={y(0) + 22}
      role="img"
      aria-label={title}
      onPointerDown={scrub}
      onPointerMove={scrub}
    >
      <text x={PLOT.left} y="16">
        {title}
      </text>
      {[0, top / 2, top].map((rate) => (
        <>
          <path class="curve-grid" d={`M${x(0)} ${y(rate)}h${plotWidth}`} />
          <text x={PLOT.left - 6} y={y(rate) + 4} text-anchor="end">
            {formatNumber(rate, top < 20 ? 2 : 0)}
          </text>
        </>
      ))}
      {ticksOf(calendar, { startS: 0, endS: horizonS }, plotWidth / TICK_PX).map((atS) => (
        <>
          <path class="curve-grid" d={`M${x(atS)} ${PLOT.top}v${PLOT.height + 4}`} />
          <text x={x(atS)} y={y(0) + 17} text-anchor="middle">
            {calendar.label(atS)}
          </text>
        </>
      ))}
      <path class="curve-area" d={`M${x(0)} ${y(0)}${steps.join('')}V${y(0)}`} />
      <Cursor x={x} />
    </svg>
  );
}

export function ExposurePanel(): JSX.Element {
  const [ref, width] = useWidth();
  return (
    <div class="exposure-panel">
      <div class="curve" ref={ref}>
        {width > 0 && <Curve width={width} />}
      </div>
      <Figures />
    </div>
  );
}
