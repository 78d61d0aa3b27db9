import { DAY_S } from '../../model/base/time.js';
import type { Span } from '../../model/yard/parts.js';
import { latest } from '../base/steps.js';
import type { Row } from './model.js';

const FIRST_DAYS = 3;
const MOST_DAYS = 7;

export function dayCount(horizonS: number): number {
  return Math.ceil(horizonS / DAY_S);
}

/** The 24-hour periods worth a chart, from 0: all of a short run, or else the first and those with violations. */
export function chartedDays(horizonS: number, rows: readonly Row[]): number[] {
  const count = dayCount(horizonS);
  const first = Array.from({ length: count <= MOST_DAYS ? count : FIRST_DAYS }, (_, day) => day);
  const broken = rows.flatMap(({ marks }) =>
    marks.map(({ atS }) => Math.max(0, Math.min(count - 1, Math.floor(atS / DAY_S)))),
  );
  return [...new Set([...first, ...broken])].sort((a, b) => a - b).slice(0, MOST_DAYS);
}

export function daySpan(horizonS: number, day: number): Span {
  return { startS: day * DAY_S, endS: Math.min(horizonS, (day + 1) * DAY_S) };
}

/** What a row shows of a period. Bars keep their true ends. The first and last periods take what lies outside the run. */
export function rowWithin(row: Row, { startS, endS }: Span, horizonS: number): Row {
  const holds = (atS: number): boolean =>
    (atS >= startS || startS === 0) && (atS < endS || endS === horizonS);
  const touches = (span: Span): boolean =>
    span.startS <= endS && (span.startS < startS ? span.endS > startS : holds(span.startS));
  const opening = latest(row.levels, startS);
  return {
    ...row,
    closures: row.closures.filter(touches),
    bars: row.bars.filter(touches).sort((a, b) => a.startS - b.startS),
    levels: [
      ...(opening ? [{ ...opening, startS }] : []),
      ...row.levels.filter((level) => level.startS > startS && level.startS <= endS),
    ],
    marks: row.marks.filter(({ atS }) => holds(atS)),
  };
}
