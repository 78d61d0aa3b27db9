import type { Span } from '../../../model/yard/parts.js';
import { rowWithin } from '../../plan-chart/days.js';
import type { Bar, Row } from '../../plan-chart/model.js';
import { sizedRows, stacked, timeScale, type PlacedRow } from '../../plan-chart/sheets.js';

/** A bar that takes no time is still this wide to the pointer. */
const LEAST_WIDTH = 8;
/** When the chart turns its page, this share of it lies before the cursor. */
const LEAD = 0.15;

/** Where a page of `lengthS` must begin to show the cursor. It stays put for as long as it can. */
export function pageStart(startS: number, lengthS: number, cursorS: number): number {
  return cursorS >= startS && cursorS <= startS + lengthS ? startS : cursorS - LEAD * lengthS;
}

/** The rows over a period on one endless sheet, where the report has several. */
export function stackedRows(rows: readonly Row[], span: Span, horizonS: number): PlacedRow[] {
  const within = rows.map((row) => rowWithin(row, span, horizonS));
  return stacked(sizedRows(within, timeScale(span)));
}

/** A bar that stands for an operation, and where it is on the sheet. */
export interface Grip {
  readonly row: Row;
  readonly bar: Bar;
  readonly operation: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** A train's stay comes before the work on it, which lies on top. */
export function gripsOf(rows: readonly PlacedRow[], span: Span): Grip[] {
  const x = timeScale(span);
  const grips = rows.flatMap(({ row, top, height, lanes }) =>
    lanes.flatMap((bars, lane) =>
      bars.flatMap((bar) => {
        const { operation } = bar;
        const left = x(bar.startS);
        const width = Math.max(LEAST_WIDTH, x(bar.endS) - left);
        const across = { top: top + (lane * height) / lanes.length, height: height / lanes.length };
        return operation === undefined ? [] : { row, bar, operation, left, width, ...across };
      }),
    ),
  );
  return grips.sort((a, b) => b.width - a.width);
}

export function rowAt(rows: readonly PlacedRow[], y: number): PlacedRow | undefined {
  return rows.find(({ top, height }) => top <= y && y < top + height);
}
