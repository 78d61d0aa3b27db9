import type { JSX } from 'preact';
import { t, translated } from '../../model/base/language/language.js';
import { HOUR_S, type Calendar } from '../../model/base/time.js';
import type { Span } from '../../model/yard/parts.js';
import { INK, LOOKS } from './looks.js';
import type { Group } from './model.js';
import { ChartRow } from './row.js';
import { SHEET, timeScale, type PlacedRow } from './sheets.js';

export const GROUP_NAMES: Readonly<Record<Group, string>> = translated(() => ({
  rules: t`Other violations`,
  damage: t`Damage and alerts`,
  approach: t`Approach`,
  reception: t`Reception park`,
  hump: t`Hump`,
  sorting: t`Sorting park`,
  engines: t`Shunting engines`,
  departure: t`Departure park`,
  locomotives: t`Train locomotives, by direction`,
  sidings: t`Sidings`,
}));
const GRID_S = 600;

interface SheetProps {
  readonly rows: readonly PlacedRow[];
  readonly span: Span;
  readonly calendar: Calendar;
  /** Shaded down the whole sheet. */
  readonly alerts: readonly Span[];
  /** For each group, the level that fills a row, so that its rows can be compared. */
  readonly peaks: ReadonlyMap<Group, number>;
}

/** Some rows of the plan chart over a period. */
export function Sheet({ rows, span, calendar, alerts, peaks }: SheetProps): JSX.Element {
  const x = timeScale(span);
  const last = rows[rows.length - 1];
  const bottom = last.top + last.height;
  const firstS = Math.ceil((span.startS + calendar.startClockS) / GRID_S) * GRID_S - calendar.startClockS;
  const ticksS = Array.from(
    { length: Math.floor((span.endS - firstS) / GRID_S) + 1 },
    (_, at) => firstS + at * GRID_S,
  );
  const hoursS = ticksS.filter((atS) => (atS + calendar.startClockS) % HOUR_S === 0);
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
