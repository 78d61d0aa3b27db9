import { t } from '../../model/base/language/language.js';
import type { Span } from '../../model/yard/parts.js';
import type { Bar, Row, RowGroup } from './model.js';

/** A sheet has the shape of A3 landscape, less its margins, heading and legend. */
export const SHEET = { width: 1500, mostHeight: 930, left: 118, right: 16, axis: 18, heading: 15 } as const;
export const LETTER_WIDTH = 6.3;
const MOST_LANES = 8;
/** The heights of a lane, of one without captions, and of a row of levels. */
const HEIGHTS = {
  roomy: { lane: 20, bare: 20, levels: 22 },
  tight: { lane: 19, bare: 11, levels: 18 },
} as const;
/** A train that leaves from its sorting track has its name on a line of its own, under the counts. */
const NAME_HEIGHT = 9;
/** To save a second sheet, a chart is printed at down to this share of its size. */
const LEAST_SCALE = 0.82;

export interface PlacedRow {
  readonly row: Row;
  readonly top: number;
  readonly height: number;
  /** Bars that would hide each other are drawn one under another. */
  readonly lanes: readonly (readonly Bar[])[];
  /** The first of its group on the sheet has the group's heading above it. */
  readonly opensGroup: boolean;
}

export type TimeScale = (atS: number) => number;

/** Times outside the period are at its edges. */
export function timeScale({ startS, endS }: Span): TimeScale {
  const width = SHEET.width - SHEET.left - SHEET.right;
  const share = (atS: number): number => Math.min(1, Math.max(0, (atS - startS) / (endS - startS)));
  return (atS) => Math.round(10 * (SHEET.left + width * share(atS))) / 10;
}

export function hasLevels(group: RowGroup): boolean {
  return group === 'sorting' || group === 'locomotives';
}

/** What is written over a bar. A track names its train once, over the whole stay. */
export function captionOf({ group }: Row, { work, subject, train, slot, wagons, dangerous }: Bar): string {
  if (subject) return subject;
  const mark = dangerous ? '◆' : '';
  if (work === 'stay' || work === 'signal') return mark + train;
  if (work === 'departure') return slot === train ? '' : (slot ?? '');
  if (group === 'people') return ['light', 'trimming', 'approach'].includes(work) ? '' : (train ?? '');
  const isShunting = work === 'humping' || work === 'pulling';
  if (isShunting && (group === 'hump' || group === 'engines')) return mark + (train ?? t`again ## humped`);
  return work === 'loading' ? mark + t`${wagons} wag.` : '';
}

function lanesOf(row: Row, x: TimeScale): Bar[][] {
  if (!['damage', 'approach', 'sidings'].includes(row.group)) return [row.bars];
  const lanes = [{ freeX: 0, bars: [] as Bar[] }];
  for (const bar of row.bars) {
    const startX = x(bar.startS);
    if (bar.work !== 'diverted' && lanes.length < MOST_LANES && lanes.every(({ freeX }) => freeX > startX))
      lanes.push({ freeX: 0, bars: [] });
    const waited =
      bar.work === 'diverted'
        ? lanes.find(({ bars }) => bars.some(({ train }) => train === bar.train))
        : undefined;
    const lane = waited ?? lanes.find(({ freeX }) => freeX <= startX) ?? lanes[lanes.length - 1];
    lane.bars.push(bar);
    lane.freeX = Math.max(lane.freeX, x(bar.endS), startX + captionOf(row, bar).length * LETTER_WIDTH);
  }
  return lanes.map(({ bars }) => bars);
}

export type SizedRow = Pick<PlacedRow, 'row' | 'lanes' | 'height'>;

export function sizedRows(
  rows: readonly Row[],
  x: TimeScale,
  spacing: keyof typeof HEIGHTS = 'roomy',
): SizedRow[] {
  const { lane, bare, levels } = HEIGHTS[spacing];
  return rows.map((row) => {
    const lanes = lanesOf(row, x);
    if (!hasLevels(row.group))
      return { row, lanes, height: lanes.length * (row.group === 'throats' ? bare : lane) };
    return { row, lanes, height: levels + (row.bars.some((bar) => captionOf(row, bar)) ? NAME_HEIGHT : 0) };
  });
}

/** One under another, on one sheet of any height. */
export function stacked(sized: readonly SizedRow[]): PlacedRow[] {
  let bottom: number = SHEET.axis;
  return sized.map((next, at) => {
    const opensGroup = next.row.group !== sized[at - 1]?.row.group;
    const top = bottom + (opensGroup ? SHEET.heading : 0);
    bottom = top + next.height;
    return { ...next, top, opensGroup };
  });
}

export function heightOf(sheet: readonly PlacedRow[]): number {
  const last = sheet[sheet.length - 1];
  return last.top + last.height + SHEET.axis;
}

/** Deals the rows onto as few printed sheets as will hold them, between groups where that costs no sheet. */
export function sheetsOf(rows: readonly Row[], x: TimeScale): PlacedRow[][] {
  const sized = sizedRows(rows, x);
  const deal = (keepsGroups: boolean): PlacedRow[][] => {
    const sheets: PlacedRow[][] = [];
    for (const next of sized) {
      let last = sheets.at(-1)?.at(-1);
      const isWhole = keepsGroups && last?.row.group !== next.row.group;
      const coming = isWhole ? sized.filter(({ row }) => row.group === next.row.group) : [next];
      const needed = coming.reduce((sum, { height }) => sum + height, SHEET.heading + SHEET.axis);
      if (!last || last.top + last.height + needed > SHEET.mostHeight) {
        sheets.push([]);
        last = undefined;
      }
      const opensGroup = last?.row.group !== next.row.group;
      const top = (last ? last.top + last.height : SHEET.axis) + (opensGroup ? SHEET.heading : 0);
      sheets[sheets.length - 1].push({ ...next, top, opensGroup });
    }
    return sheets;
  };
  const [packed, grouped] = [deal(false), deal(true)];
  const squeezed = stacked(sizedRows(rows, x, 'tight'));
  if (packed.length > 1 && LEAST_SCALE * heightOf(squeezed) <= SHEET.mostHeight) return [squeezed];
  return grouped.length === packed.length ? grouped : packed;
}
