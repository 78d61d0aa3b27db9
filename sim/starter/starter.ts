import { t } from '../../model/base/language/language.js';
import { Document } from 'yaml';
import { Calendar, DAY_S, MINUTE_S } from '../../model/base/time.js';
import { validated } from '../../model/base/validate.js';
import type { SheetContent } from '../../model/formats/scenario-workbook-writer.js';
import { scenarioSchema, type Scenario } from '../../model/scenario/schema/scenario.js';
import { generateScenario } from '../traffic/generate.js';
import type { Facts } from './facts.js';
import { starterSettings, trainSizes, type Setting } from './settings.js';
import { asSmallYard } from './small-yard.js';

type Rows = Record<string, unknown>[];

/** A first scenario, before it is written as YAML and CSV or as a workbook. */
export interface Starter {
  readonly settings: readonly Setting[];
  readonly tracks: Readonly<Record<'reception' | 'sorting' | 'departure', Rows>>;
  readonly directions: Rows;
  readonly services: Rows;
  readonly flows: Rows;
  readonly more?: Readonly<Record<'sidings' | 'rosters' | 'engineStops', Rows>>;
  readonly tables: Readonly<Record<'trains' | 'wagons' | 'timetable', SheetContent>>;
}

const EXAMPLE_SEED = 1;
const SLOTS_PER_TRAIN = 1.5;
const FIRST_TRAIN_NUMBER = 2001;
const FIRST_SLOT_NUMBER = 3001;

function tracksOf(facts: Facts): Starter['tracks'] {
  const park = (prefix: string, length: number): Rows =>
    Array.from({ length }, (_, at) => ({ id: `${prefix}${at + 1}`, capacityWagons: facts.trackWagons }));
  const sorting = park(t`S ## sorting track`, facts.sortingTracks);
  if (sorting.length !== facts.blocks.length) sorting[sorting.length - 1].overflow = true;
  sorting.forEach((track, at) => {
    if (!track.overflow && at < facts.blocks.length) track.block = facts.blocks[at];
  });
  return {
    reception: park(t`R ## reception track`, facts.receptionTracks),
    sorting,
    departure: park(t`D ## departure track`, facts.departureTracks),
  };
}

/** Evenly spread slots, enough for the direction with the most blocks. */
function timetableOf(facts: Facts, services: Rows): Rows {
  const { directions, blocks, wagonsPerDay } = facts;
  const blocksTo = (id: string): number =>
    services.filter(({ direction }) => direction === id).flatMap((service) => service.blocks).length;
  const busiestShare = Math.max(...directions.map(blocksTo)) / blocks.length;
  const each = Math.ceil((SLOTS_PER_TRAIN * wagonsPerDay * busiestShare) / trainSizes(facts).least);
  const count = each * directions.length;
  const calendar = new Calendar('00:00');
  return Array.from({ length: count }, (_, at) => ({
    train: String(FIRST_SLOT_NUMBER + at),
    departure: calendar.clock(Math.floor(((at + 0.5) * DAY_S) / count / MINUTE_S) * MINUTE_S),
    direction: directions[at % directions.length],
    daily: true,
  }));
}

/** Every value of the scenario but its tables, by its path. */
export function starterEntries(starter: Omit<Starter, 'tables'>): [string, unknown][] {
  return [
    ...starter.settings.map(({ setting, value }): [string, unknown] => [setting, value]),
    ...Object.entries(starter.tracks).map(([park, rows]): [string, unknown] => [`yard.${park}.tracks`, rows]),
    ['directions', starter.directions],
    ['services', starter.services],
    ...Object.entries(starter.more ?? {}),
    ['traffic.flows', starter.flows],
  ];
}

/** Drawn numbers begin afresh at midnight, and a first example is clearer without names such as 2001/2. */
function renumbered({ trains, wagons }: Scenario): { trains: Rows; wagons: Rows } {
  const numbers = new Map<unknown, string>(
    trains.map(({ train }, at) => [train, String(FIRST_TRAIN_NUMBER + at)]),
  );
  const withNumber = (row: { train?: string }): Rows[number] => ({ ...row, train: numbers.get(row.train) });
  return { trains: trains.map(withNumber), wagons: wagons.map(withNumber) };
}

export function starterOf(facts: Facts): Starter {
  const { directions, blocks, wagonsPerDay } = facts;
  const usual = {
    settings: starterSettings(facts),
    tracks: tracksOf(facts),
    directions: directions.map((id) => ({ id })),
    services: blocks.map((block, at) => ({ blocks: [block], direction: directions[at % directions.length] })),
    flows: blocks.map((block) => ({ block, wagonsPerDay: Math.ceil(wagonsPerDay / blocks.length) })),
  };
  const yard = facts.small ? asSmallYard(usual, facts) : usual;
  const timetable = timetableOf(facts, yard.services);
  const draft = new Document({ timetable });
  for (const [path, value] of starterEntries(yard)) draft.setIn(path.split('.'), value);
  // With no wagon on a track at the start, tracks can be renamed and resized without breaking the tables.
  draft.setIn(['traffic', 'warmStartDays'], 0);
  const day = renumbered(
    generateScenario(validated(scenarioSchema, draft.toJS()), { days: 1, seed: EXAMPLE_SEED }),
  );
  const wagonKeys = ['wagon', 'block', 'train', 'track', 'type', 'lengthM', 'massT', 'hazardClass', 'urgent'];
  const trainKeys = ['train', 'arrival', 'from', 'to', 'priority', 'track'];
  if (facts.small) {
    wagonKeys.push('defective');
    trainKeys.push('setOff', 'attach', 'newMassT');
  }
  return {
    ...yard,
    tables: {
      trains: { keys: trainKeys, rows: day.trains },
      wagons: { keys: wagonKeys, rows: day.wagons },
      timetable: { keys: ['train', 'departure', 'direction', 'daily'], rows: timetable },
    },
  };
}
