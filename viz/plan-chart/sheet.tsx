import type { JSX } from 'preact';
import { t } from '../../model/base/language/language.js';
import type { Calendar } from '../../model/base/time.js';
import type { Span } from '../../model/yard/parts.js';
import { ticksOf } from '../base/steps.js';
import { INK, LOOKS } from './looks.js';
import { GROUP_NAMES, type RowGroup } from './model.js';
import { ChartRow } from './row.js';
import { heightOf, SHEET, timeScale, type PlacedRow } from './sheets.js';

const GRID_HOURS = 1 / 6;

interface SheetProps {
  readonly rows: readonly PlacedRow[];
  readonly span: Span;
  readonly calendar: Calendar;
  /** Shaded down the whole sheet. */
  readonly alerts: readonly Span[];
  /** For each group, the level that fills a row, so that its rows can be compared. */
  readonly peaks: ReadonlyMap<RowGroup, number>;
}

/** Some rows of the plan chart over a period. */
export function Sheet({ rows, span, calendar, alerts, peaks }: SheetProps): JSX.Element {
  const x = timeScale(span);
  const bottom = heightOf(rows) - SHEET.axis;
  const ticksS = ticksOf(calendar, span, Infinity, [GRID_HOURS]);
  const hoursS = ticksOf(calendar, span, Infinity, [1]);
  const verticals = (timesS: readonly number[]): string =>
    timesS.map((atS) => `M${x(atS)} ${SHEET.axis}V${bottom}`).join('');
  return (
    <svg
      class="sheet"
      viewBox={`0 0 ${SHEET.width} ${bottom + SHEET.axis}`}
      font-size="9.5"
      fill={INK}
      role="img"
      aria-label={t`Plan chart from ${calendar.label(span.startS)}`}
    >
      {alerts
        .filter(({ startS, endS }) => x(endS) > x(startS))
        .map(({ startS, endS }) => (
          <path
            d={`M${x(startS)} ${SHEET.axis}H${x(endS)}V${bottom}H${x(startS)}z`}
            fill={LOOKS.alert.colour}
            opacity="0.22"
          />
        ))}
      <path d={verticals(ticksS)} stroke="#e9edf1" stroke-width="0.5" />
      <path d={verticals(hoursS)} stroke="#aab4c0" stroke-width="0.6" />
      <g text-anchor="middle" font-size="11">
        {hoursS.map((atS) =>
          [SHEET.axis - 5, bottom + 13].map((y) => (
            <text x={x(atS)} y={y}>
              {calendar.clock(atS)}
            </text>
          )),
        )}
      </g>
      {rows
        .filter(({ opensGroup }) => opensGroup)
        .map(({ row, top }) => (
          <g transform={`translate(0 ${top - SHEET.heading})`}>
            <rect width={SHEET.width - SHEET.right} height={SHEET.heading} fill="#e3e8ee" />
            <text x="4" y="11.5" font-size="11" font-weight="700">
              {GROUP_NAMES[row.group]}
            </text>
          </g>
        ))}
      {rows.map((placed) => (
        <ChartRow placed={placed} x={x} calendar={calendar} peak={peaks.get(placed.row.group) ?? 1} />
      ))}
    </svg>
  );
}
