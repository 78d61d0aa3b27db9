// A trainee's own variant of an exercise's scenario.
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import type { Random } from '../kernel/random.js';
import { offset, runsOf, shuffled } from './drawing.js';

type WagonRow = Scenario['wagons'][number];

const MASS_CHANGE_PERCENT = 6;
const MOST_SHUFFLES = 100;

const groupOf = ({ train, track, block }: WagonRow): string => JSON.stringify([train, track, block]);

/** The rows' order then says where each wagon stands. */
function unplaced(rows: readonly WagonRow[]): WagonRow[] {
  const holders = [...new Set(rows.map(({ train, track }) => train ?? track))];
  return holders.flatMap((holder) =>
    rows
      .filter(({ train, track }) => (train ?? track) === holder)
      .sort((a, b) => (a.position ?? 0) - (b.position ?? 0))
      .map((row) => ({ ...row, position: undefined })),
  );
}

/** Gives each of the names another's. */
function exchange(names: readonly string[], random: Random): (name: string) => string {
  const others = shuffled(names, random);
  return (name) => others[names.indexOf(name)] ?? name;
}

/** Tracks of one size exchange their blocks and the wagons that stand on them, so that every run keeps its length. */
export function otherTracks(scenario: Scenario, random: Random): Scenario {
  const { yard, wagons } = scenario;
  const rows = yard.sorting.tracks;
  const buildOf = (row: (typeof rows)[number]): string => JSON.stringify({ ...row, id: 0, block: 0 });
  const alike = rows.filter((row) => buildOf(row) === buildOf(rows[0]));
  const idFor = exchange(
    alike.flatMap(({ id }) => id ?? []),
    random,
  );
  const tracks = rows.map((row) => ({
    ...row,
    block: (rows.find(({ id }) => id && idFor(id) === row.id) ?? row).block,
  }));
  return {
    ...scenario,
    yard: { ...yard, sorting: { ...yard.sorting, tracks } },
    wagons: wagons.map((row) => ({ ...row, track: row.track && idFor(row.track) })),
  };
}

/** As many cuts, a little heavier or lighter and in another order. */
export function otherCuts(scenario: Scenario, trainId: string, random: Random): Scenario {
  const rows = unplaced(scenario.wagons);
  const cuts = runsOf(
    rows.filter(({ train }) => train === trainId),
    groupOf,
  ).map((cut) => {
    const share = 1 + offset(random, MASS_CHANGE_PERCENT) / 100;
    return cut.map((row) => ({
      ...row,
      massT: row.massT && Math.max(1, Math.round(share * row.massT)),
    }));
  });
  // Neighbours for one track would roll as one cut, and a cut that kept its place could keep its speeds.
  const orders = Array.from({ length: MOST_SHUFFLES }, () => shuffled(cuts, random)).filter(
    (each) => runsOf(each.flat(), groupOf).length === cuts.length,
  );
  const order = (
    orders.find((each) => each.every((cut, at) => cut !== cuts[at])) ??
    orders.at(0) ??
    cuts
  ).flat();
  return { ...scenario, wagons: [...order, ...rows.filter(({ train }) => train !== trainId)] };
}

/** The trains exchange numbers, and so do the blocks, unless the scenario says more of them than their tracks and slots. */
export function otherNames(scenario: Scenario, random: Random): Scenario {
  const { yard, trains, wagons, timetable, services, sidings, blocks } = scenario;
  const numberFor = exchange([...new Set(trains.map(({ train }) => train))], random);
  const arePlain = services.length + sidings.length === 0 && !blocks;
  const blockFor = exchange(arePlain ? [...new Set(wagons.map(({ block }) => block))] : [], random);
  const tracks = yard.sorting.tracks.map((track) => ({
    ...track,
    block: track.block && blockFor(track.block),
  }));
  return {
    ...scenario,
    yard: { ...yard, sorting: { ...yard.sorting, tracks } },
    trains: trains.map((row) => ({ ...row, train: numberFor(row.train) })),
    wagons: wagons.map((row) => ({
      ...row,
      block: blockFor(row.block),
      train: row.train && numberFor(row.train),
    })),
    timetable: timetable.map((row) => ({ ...row, service: row.service && blockFor(row.service) })),
  };
}

/** Each group gains or loses up to `most` wagons. A wagon that has a number is never doubled. */
export function otherCounts(scenario: Scenario, most: number, random: Random): Scenario {
  const wagons = runsOf(unplaced(scenario.wagons), groupOf).flatMap((group) => {
    const [more, last] = [offset(random, most), group[group.length - 1]];
    if (last.wagon !== undefined || group.length <= 2 * most) return group;
    return more < 0 ? group.slice(0, more) : [...group, ...Array<WagonRow>(more).fill(last)];
  });
  return { ...scenario, wagons };
}
