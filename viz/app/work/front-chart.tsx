import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { Point } from '../../../sim/planner/conclusion.js';
import { formatNumber } from '../../text/format.js';

const SIZE = { width: 350, height: 220 };
const PLOT = { left: 64, right: 316, top: 22, bottom: 184 };
/** Eight digits must fit between two ticks. */
const MOST_STEPS = 3.4;
const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

interface FrontProps {
  /** The cheapest first. */
  readonly front: readonly Point[];
  /** Without it, the front fills the chart. */
  readonly baseline: Point | undefined;
  readonly currency: string;
  readonly recommended?: number;
  readonly played?: number;
  /** Absent while the front still grows. */
  readonly onPlay?: (at: number) => void;
}

/** With a margin at each end, and a few round ticks. */
function axisOf(
  values: readonly number[],
  from: number,
  to: number,
): { at: (value: number) => number; ticks: number[] } {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = Math.max(0.12 * (most - least), 0.5);
  const [low, span] = [least - margin, most - least + 2 * margin];
  const power = 10 ** Math.floor(Math.log10(span / MOST_STEPS));
  const step = Math.max(1, power * ([1, 2, 5].find((times) => span / (times * power) <= MOST_STEPS) ?? 10));
  const ticks = [];
  for (let tick = Math.ceil(Math.max(0, low) / step) * step; tick <= low + span; tick += step)
    ticks.push(tick);
  return { at: (value) => from + ((to - from) * (value - low)) / span, ticks };
}

/** Cost against exposure. The points are radio buttons: the arrow keys go along the front. */
export function FrontChart({
  front,
  baseline,
  currency,
  recommended,
  played = -1,
  onPlay,
}: FrontProps): JSX.Element {
  const all = baseline ? [baseline, ...front] : front;
  const x = axisOf(
    all.map(({ cost }) => cost),
    PLOT.left,
    PLOT.right,
  );
  const y = axisOf(
    all.map(({ riskExposure }) => riskExposure),
    PLOT.bottom,
    PLOT.top,
  );
  const place = ({ cost, riskExposure }: Point): string => `${x.at(cost)},${y.at(riskExposure)}`;
  const onKey = (event: KeyboardEvent & { currentTarget: SVGGElement }, at: number): void => {
    const step = event.key === 'Enter' || event.key === ' ' ? 0 : STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const next = event.currentTarget.parentElement?.children[at + step];
    if (!(next instanceof SVGElement)) return;
    next.focus();
    onPlay?.(at + step);
  };
  const point = (plan: Point, at: number): JSX.Element => {
    const name = t`Plan ${at + 1}: cost ${formatNumber(plan.cost)}, exposure ${formatNumber(plan.riskExposure)}`;
    return (
      <g
        class="point"
        role="radio"
        aria-label={name}
        aria-checked={at === played}
        aria-disabled={!onPlay}
        tabindex={onPlay && at === Math.max(0, played) ? 0 : -1}
        transform={`translate(${place(plan)})`}
        onClick={() => onPlay?.(at)}
        onKeyDown={(event) => onKey(event, at)}
      >
        <title>{name}</title>
        <circle class="halo" r={at === played ? 9 : 6} />
        {at === recommended ? <text>★</text> : <circle r="3.5" />}
      </g>
    );
  };
  const isRight = baseline && x.at(baseline.cost) > SIZE.width / 2;
  return (
    <svg class="front" viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}>
      {x.ticks.map((tick) => (
        <g transform={`translate(${x.at(tick)},0)`}>
          <line y1={PLOT.top} y2={PLOT.bottom} />
          <text y={PLOT.bottom + 14} text-anchor="middle">
            {formatNumber(tick)}
          </text>
        </g>
      ))}
      {y.ticks.map((tick) => (
        <g transform={`translate(0,${y.at(tick)})`}>
          <line x1={PLOT.left} x2={PLOT.right} />
          <text x={PLOT.left - 4} y="4" text-anchor="end">
            {formatNumber(tick)}
          </text>
        </g>
      ))}
      <text y="12">↑ {t`Risk exposure, ${currency}`}</text>
      <text x={SIZE.width} y={SIZE.height - 4} text-anchor="end">
        {t`Cost, ${currency}`} →
      </text>
      <polyline points={front.map(place).join(' ')} />
      {baseline && (
        <g class="baseline" transform={`translate(${place(baseline)})`}>
          <rect x="-5" y="-5" width="10" height="10" />
          <text x={isRight ? -9 : 9} y="-4" text-anchor={isRight ? 'end' : 'start'}>
            {t`Traditional`}
          </text>
        </g>
      )}
      <g role="radiogroup" aria-label={t`The best plans found`}>
        {front.map(point)}
      </g>
    </svg>
  );
}
