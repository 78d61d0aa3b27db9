// The pages of the forms, and what each of them holds.
import { t } from '../../../model/base/language/language.js';
import { NAMED_SETTINGS } from '../../../model/base/names.js';
import type { RowSheet } from '../../../model/formats/scenario-workbook-sheets.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import type { Finding } from '../worker/draft-check.js';

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly help: string;
  readonly tables: readonly RowSheet[];
  readonly settings: readonly string[];
}

/** Lists and maps have no field. */
const NOT_ONE_VALUE = /\.(halfRuns|people|dayProfile)$/;

const settingsLike = (pattern: RegExp): string[] =>
  NAMED_SETTINGS.filter((path) => pattern.test(path) && !NOT_ONE_VALUE.test(path));

export function sectionsOf({ yard }: Scenario): Section[] {
  const hasOwnLayout = typeof yard.layout === 'object';
  const sections: (Pick<Section, 'id' | 'title' | 'help'> & Partial<Section>)[] = [
    {
      id: 'station',
      title: t`Station ## a page of the forms`,
      help: t`Write the start as 20.12.2026 08:00. Then a time with no date, such as 03:15, means the first such time after it. Go through the pages on the left: the tracks, directions and blocks are enough for a first plan.`,
      settings: ['name', 'start', 'horizonHours', 'rules.set', 'dateOrder', 'description'],
    },
    {
      id: 'tracks',
      title: t`Tracks ## a page of the forms`,
      help: t`Every track needs a capacity, a useful length or both. A sorting track with no block is open to any, and an overflow track takes wagons that find no room.`,
      tables: ['tracks'],
      settings: ['yard.sorting.specialisation', ...(hasOwnLayout ? [] : ['yard.layout'])],
    },
    {
      id: 'engines',
      title: t`Engines and crews`,
      help: t`Where the crews are left empty, no train waits for one. Rosters are needed only if people limit the work: write their shifts as 08:00-20:00, 20:00-08:00.`,
      settings: settingsLike(/^yard\..*([eE]ngines|crews)$/),
      tables: ['rosters', 'engineStops'],
    },
    {
      id: 'directions',
      title: t`Directions ## a page of the forms`,
      help: t`The lines on which trains leave. Where the locomotives are left empty, one is always there.`,
      tables: ['directions'],
    },
    {
      id: 'blocks',
      title: t`Formation plan ## a page of the forms`,
      help: t`Give each block its station codes and ranges, such as 45000-45999, 41810, and one block the word "other" for the rest. With several directions, every block needs a service, which says where its trains go. List several blocks with commas.`,
      tables: ['blocks', 'services'],
    },
    {
      id: 'sidings',
      title: t`Sidings and closures`,
      help: t`Both may be left empty. Wagons go to a siding if their block is its name.`,
      tables: ['sidings', 'closures'],
    },
    {
      id: 'norms',
      title: t`Norms ## a page of the forms`,
      help: t`The figures that you do not change are assumptions. Take your own from the station's technological process.`,
      settings: settingsLike(/^norms\./),
    },
    {
      id: 'costs',
      title: t`Prices and delays`,
      help: t`Plans are compared by these prices, and checked on days with these delays. A share is a number from 0 to 1. The figures that you do not change are assumptions.`,
      settings: settingsLike(/^(costs|disturbances)\./),
    },
    {
      id: 'damage',
      title: t`Damage and alerts`,
      help: t`Leave all of it empty for a day with no damage. An asset is a track, an engine, a direction, or one of the words that its field offers. The figures that you do not change are assumptions.`,
      tables: ['strikes', 'threats', 'alerts'],
      settings: settingsLike(/^damage\./),
    },
    {
      id: 'trains',
      title: t`Trains ## a page of the forms`,
      help: t`Arrivals at the home signal. Fill in "To" only for a transit train, and "Track" for one that is already in the yard. You may leave this empty, and paste telegrams once the yard is open.`,
      tables: ['trains'],
    },
    {
      id: 'wagons',
      title: t`Wagons ## a page of the forms`,
      help: t`A row for each wagon, in the order of humping. Give its block or its station, and its train or the sorting track on which it stands. A wagon with no hazard class counts as not dangerous.`,
      tables: ['wagons'],
    },
    {
      id: 'timetable',
      title: t`Timetable ## a page of the forms`,
      help: t`The slots in which trains may leave. On a direction with none, trains leave when they are ready.`,
      tables: ['timetable'],
    },
  ];
  return sections.map((section) => ({ tables: [], settings: [], ...section }));
}

export function isIn({ tables, settings }: Section, { table, key = '' }: Finding): boolean {
  return table ? tables.includes(table) : settings.some((path) => path === key || path.startsWith(`${key}.`));
}
