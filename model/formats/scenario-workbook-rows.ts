// Between a scenario and the rows of its sheets, which the page's forms show too.
import { flag } from '../base/fields.js';
import { t } from '../base/language/language.js';
import { valueMeant } from '../base/names.js';
import { judged } from '../base/validate.js';
import { valueAt } from '../base/value-at.js';
import { listedNames } from '../scenario/schema/formation-plan.js';
import type { Scenario } from '../scenario/schema/scenario.js';
import { parkSchema, pathOfSheet, type SheetKey } from './scenario-workbook-sheets.js';
import type { Complain, RawRow } from './wagons/placed-rows.js';

/** A track of both parks takes one row, unless that would change the order of a park. */
function trackRows({ reception, sorting, departure }: Scenario['yard']): RawRow[] {
  const sent = departure.tracks.map((track) => JSON.stringify(track));
  const shared = reception.tracks.filter((track) => track.id && sent.includes(JSON.stringify(track)));
  const both = shared.every((track, at) => JSON.stringify(track) === sent[at]) ? shared : [];
  return [
    ...reception.tracks.map((track) => ({ park: both.includes(track) ? 'both' : 'reception', ...track })),
    ...sorting.tracks.map((track) => ({ park: 'sorting', ...track })),
    ...departure.tracks.slice(both.length).map((track) => ({ park: 'departure', ...track })),
  ];
}

export function rowsOfSheet(scenario: Scenario, sheet: Exclude<SheetKey, 'settings'>): readonly RawRow[] {
  if (sheet === 'tracks') return trackRows(scenario.yard);
  return (valueAt(scenario, pathOfSheet(sheet)) ?? []) as RawRow[];
}

/** Whether the tracks of a park have such a column. */
export function isForPark(key: string, park: unknown): boolean {
  return ['block', 'overflow', 'sends'].includes(key)
    ? park === 'sorting'
    : key !== 'special' || park !== 'sorting';
}

/** The tracks of each park, with the rows that they came from. */
export function tracksByPark(
  rows: readonly RawRow[],
  complain: Complain,
): Map<string, { index: number; track: RawRow }[]> {
  const byPark = new Map<string, { index: number; track: RawRow }[]>();
  rows.forEach(({ park, ...cells }, index) => {
    const { data, problems } = judged(parkSchema, { park });
    const track = Object.fromEntries(Object.entries(cells).filter(([key]) => isForPark(key, data?.park)));
    for (const key of data ? Object.keys(cells) : [])
      if (!(key in track) && flag.safeParse(cells[key]).data !== false)
        complain([index, key], t`must be empty for a track of this park`);
    for (const { message } of problems) complain([index, 'park'], message);
    if (data?.park === 'both' && track.id === undefined)
      complain([index, 'id'], t`is missing; a track of both parks needs a name`);
    for (const each of data?.park === 'both' ? ['reception', 'departure'] : data ? [data.park] : [])
      byPark.set(each, [...(byPark.get(each) ?? []), { index, track }]);
  });
  return byPark;
}

const LISTS = /^(services\.blocks|blocks\.stations|(strikes|threats)\.asset|threats\.dayProfile)$/;

/** Names that hold commas themselves are listed in brackets and quotation marks. */
function entriesIn(text: string): string[] {
  try {
    return text.startsWith('["') ? (JSON.parse(text) as unknown[]).map(String) : listedNames(text);
  } catch {
    return listedNames(text);
  }
}

/** A row for the schema to judge: its lists are parted, its words are ours, and its empty cells are gone. */
export function rowMeant(sheet: SheetKey, row: RawRow): RawRow {
  const cells = Object.entries(row).flatMap(([key, cell]) => {
    if (typeof cell !== 'string') return cell === undefined ? [] : [[key, cell]];
    const text = cell.trim();
    if (text === '') return [];
    const meant = (entry: string): string => valueMeant(key, entry);
    return [[key, LISTS.test(`${sheet}.${key}`) ? entriesIn(text).map(meant) : meant(text)]];
  });
  return Object.fromEntries(cells);
}
