import { t } from '../base/language/language.js';
import type { DataPath, Problems } from '../base/problems.js';
import type { Track } from '../yard/parts.js';
import {
  CLEAR_TO_BRAKE_M,
  SWITCH_SECTION_M,
  SWITCH_TO_CLEAR_M,
  type PositionData,
} from './generated-hump.js';
import { positionName, RETARDER_TYPES, type BrakingPlace, type RetarderUnit } from './retarders.js';
import { Route, type Way } from './routes.js';
import { shoesAt } from './shoes.js';

const PATH = ['yard', 'hump', 'retarders'];

/** A unit, with what is needed to put it on its routes and to report on it. */
interface Placed {
  readonly unit: RetarderUnit;
  readonly place: BrakingPlace;
  readonly ways: readonly Way[];
  /** Of its position, or of its entry in `branches`. */
  readonly path: DataPath;
}

export interface Placing {
  readonly positions: readonly BrakingPlace[];
  readonly shoes: BrakingPlace | undefined;
  readonly units: readonly RetarderUnit[];
  readonly routes: ReadonlyMap<Track, Route>;
}

function rowAt(atM: number, all: readonly PositionData[], position: number): BrakingPlace {
  const given = all[position];
  const type = RETARDER_TYPES[given.type];
  const lengthM = given.lengthM ?? type.lengthM;
  const firstIndex = countOf(all.slice(0, position));
  const retarders = Array.from({ length: given.count }, (_, at) => ({
    index: firstIndex + at,
    position,
    atM: atM + at * lengthM,
    lengthM,
    energyHeightM: given.energyHeightM ?? type.energyHeightM,
    entryLimitMps: given.entryLimitMps ?? type.entryLimitMps,
    isShoe: false,
  }));
  return { position, atM, endM: atM + given.count * lengthM, retarders, isShoes: false };
}

function countOf(positions: readonly PositionData[]): number {
  return positions.reduce((sum, { count }) => sum + count, 0);
}

function placed(place: BrakingPlace, before: string, ways: Way[], path: DataPath, id?: string): Placed {
  const { position, atM, endM } = place;
  id ??= `${positionName(position)} at ${before}`;
  const tracks = ways.map(({ track }) => track);
  return { unit: { id, position, before, atM, endM, tracks }, place, ways, path };
}

/** One unit on each branch that there is at this distance. */
function onEveryBranch(place: BrakingPlace, ways: readonly Way[]): Placed[] {
  const nextOf = ({ turns, track }: Way): string => (turns.find(({ atM }) => atM >= place.atM) ?? track).id;
  return [...new Set(ways.map(nextOf))].map((before) =>
    placed(
      place,
      before,
      ways.filter((way) => nextOf(way) === before),
      [...PATH, place.position],
    ),
  );
}

/** Mapped places are approximate, so a unit may reach into the switches at either end of its branch. */
function checkOnBranch({ unit, ways: [{ turns }], path }: Placed, problems: Problems): void {
  const next = turns.find(({ id }) => id === unit.before);
  const above = next ? turns[turns.indexOf(next) - 1] : turns.at(-1);
  const stretch = t`puts the retarder at ${unit.atM.toFixed(1)} to ${unit.endM.toFixed(1)} m`;
  if (next && unit.atM >= next.atM + SWITCH_SECTION_M)
    problems.add([...path, 'atM'], t`${stretch}, past switch ${next.id} at ${next.atM} m, which it leads to`);
  if (above && unit.endM <= above.atM)
    problems.add(
      [...path, 'atM'],
      t`${stretch}, before its branch begins at switch ${above.id} at ${above.atM} m`,
    );
}

function onGivenBranches(
  all: readonly PositionData[],
  position: number,
  ways: readonly Way[],
  problems: Problems,
): Placed[] {
  const { atM: usualM, branches = [] } = all[position];
  return branches.flatMap(({ before, atM = usualM, id }, at) => {
    const path = [...PATH, position, 'branches', at];
    const behind = ways.filter(({ track, turns }) => [track, ...turns].some((each) => each.id === before));
    if (behind.length === 0) {
      problems.add([...path, 'before'], t`there is no switch or sorting track "${before}"`);
      return [];
    }
    const own = placed(rowAt(atM, all, position), before, behind, path, id);
    checkOnBranch(own, problems);
    return [own];
  });
}

/** Each unit is reported once, however many routes it is wrong on. */
function checkOrder(units: readonly Placed[], problems: Problems): void {
  const reported = new Set<BrakingPlace>();
  units.forEach(({ unit, place, ways, path }, at) => {
    const above = units.slice(0, at).filter((other) => other.ways.some((way) => ways.includes(way)));
    const twin = above.find((other) => other.unit.position === unit.position);
    if (twin) {
      return problems.add(
        [...path, 'before'],
        t`is on one route with the retarder before ${twin.unit.before}; a route has one retarder at a position`,
      );
    }
    const aboveM = Math.max(...above.map((other) => other.unit.endM));
    if (unit.atM >= aboveM || reported.has(place)) return;
    reported.add(place);
    problems.add([...path, 'atM'], t`is before the end of the position above, at ${aboveM.toFixed(1)} m`);
  });
}

/** Damage finds a unit by its name. */
function checkNames(
  all: readonly PositionData[],
  units: readonly Placed[],
  ways: readonly Way[],
  problems: Problems,
): void {
  const taken = [
    'retarders',
    ...all.map((_, position) => positionName(position)),
    ...units.map(({ unit }) => unit.id),
    ...ways.flatMap(({ track, turns }) => [track, ...turns].map(({ id }) => id)),
  ];
  all.forEach(({ branches }, position) =>
    branches?.forEach(({ id }, at) => {
      if (taken.filter((name) => name === id).length > 1)
        problems.add(
          [...PATH, position, 'branches', at, 'id'],
          t`"${String(id)}" is the name of another retarder, a switch or a track`,
        );
    }),
  );
}

/** Puts the retarders on the routes, and shoes on each sorting track that has no retarder. */
export function placeBrakes(all: readonly PositionData[], ways: readonly Way[], problems: Problems): Placing {
  const units = all.flatMap(({ atM, branches }, position) =>
    branches
      ? onGivenBranches(all, position, ways, problems)
      : onEveryBranch(rowAt(atM, all, position), ways),
  );
  checkOrder(units, problems);
  checkNames(all, units, ways, problems);

  const unitsOn = (way: Way): Placed[] => units.filter((each) => each.ways.includes(way));
  const lastSwitchM = ({ turns }: Way): number => turns.at(-1)?.atM ?? 0;
  const bare = ways.filter((way) => unitsOn(way).at(-1)?.unit.before !== way.track.id);
  // They lie in one line across the park, where the cuts for every track are clear of the switches.
  const shoesFromM = Math.max(
    ...ways.map((way) => lastSwitchM(way) + SWITCH_TO_CLEAR_M),
    ...bare.flatMap((way) => unitsOn(way).map(({ unit }) => unit.endM)),
  );
  const shoes =
    bare.length > 0 ? shoesAt(shoesFromM + CLEAR_TO_BRAKE_M, all.length, countOf(all)) : undefined;

  const routeOf = (way: Way): Route => {
    const own = unitsOn(way);
    const places = [...own.map(({ place }) => place), ...(shoes && bare.includes(way) ? [shoes] : [])];
    // A third position that lies across all the sorting tracks is clear of the switches, however near it is.
    const third = shoes || all.at(2)?.branches ? undefined : all.at(2);
    const clearM = Math.min(third?.atM ?? Infinity, lastSwitchM(way) + SWITCH_TO_CLEAR_M);
    return new Route(
      way,
      own.map(({ unit }) => unit),
      places,
      clearM,
    );
  };
  const spanOf = ({ atM }: PositionData, position: number): BrakingPlace => {
    const own = units.flatMap(({ unit }) => (unit.position === position ? unit : []));
    const row = rowAt(own.length > 0 ? Math.min(...own.map((unit) => unit.atM)) : atM, all, position);
    return { ...row, endM: Math.max(row.endM, ...own.map(({ endM }) => endM)) };
  };
  return {
    positions: all.map(spanOf),
    shoes,
    units: units.map(({ unit }) => unit),
    routes: new Map(ways.map((way) => [way.track, routeOf(way)])),
  };
}
