import { t } from '../../base/language/language.js';
import { OF_PARK } from '../../yard/park-words.js';
import { consistOf, describeConsist, holds, totalLengthCm } from '../../yard/consist.js';
import type { Siding, SidingWagon, Track, Wagon } from '../../yard/parts.js';
import type { Assets } from './assets.js';
import type { Compilation } from './compilation.js';
import { attachedLots, exchangeOf, partingsOf, sidingOf, type Parting } from './exchanges.js';
import { makeWagon, type Holder, type Surroundings } from './wagon.js';

/** Makes the wagons and puts each in its train or on its sorting track. */
export function compileWagons(
  compilation: Compilation,
  surroundings: Surroundings,
): { wagons: Wagon[]; standing: Map<Track, Wagon[]>; onSidings: Map<Siding, SidingWagon[]> } {
  const { assets, trains, lots } = surroundings;
  const { scenario, problems } = compilation;
  const rowsByHolder = groupRows(compilation, surroundings);
  const wagons = new Array<Wagon>(scenario.wagons.length);
  const claimNumber = compilation.uniqueIds(t`wagon ## used twice`);
  const rowsOf = (holder: Holder): number[] => inOrder(compilation, rowsByHolder.get(holder) ?? []);
  const wagonsOf = (
    holder: Holder,
    rows = rowsOf(holder),
    partings?: ReadonlyMap<number, Parting>,
  ): Wagon[] =>
    rows.map((index, at) => {
      const wagon = makeWagon(compilation, surroundings, index, holder, at + 1, partings?.get(index));
      claimNumber(wagon.id, ['wagons', index, 'wagon']);
      return (wagons[index] = wagon);
    });

  const attached = trains.items.map((train) => attachedLots(compilation, lots, train));
  for (const train of trains.items) {
    const rows = rowsOf(train);
    const partings = partingsOf(compilation, train, rows);
    Object.assign(train, consistOf(wagonsOf(train, rows, partings)));
    train.priority ||= train.wagons.some(({ special }) => special);
    train.exchange = exchangeOf(compilation, train, partings, attached[train.index]);
    train.siding = sidingOf(compilation, train);
  }
  // A train's wagons may well be among those whose train could not be told.
  const isEveryRowPlaced =
    [...rowsByHolder.values()].reduce((sum, rows) => sum + rows.length, 0) === wagons.length;
  for (const { id, index, wagons: own } of trains.items) {
    if (
      own.length === 0 &&
      isEveryRowPlaced &&
      scenario.trains.filter(({ train }) => train === id).length === 1
    )
      problems.add(
        ['trains', index, 'train'],
        t`train ${id} has no wagons in the wagon table or in a telegram`,
      );
  }
  const standing = new Map<Track, Wagon[]>();
  for (const track of assets.parks.sorting) {
    const there = wagonsOf(track);
    if (there.length > 0) standing.set(track, there);
  }
  const readyS = ({ index }: Wagon): number =>
    compilation.readyS(scenario.wagons[index].ready, ['wagons', index, 'ready']) ?? 0;
  const onSidings = new Map(
    assets.sidings.items.map((siding) => [
      siding,
      wagonsOf(siding).map((wagon) => ({ wagon, readyS: readyS(wagon) })),
    ]),
  );
  checkBookedLengths(compilation, assets, wagons);
  return { wagons, standing, onSidings };
}

function checkBookedLengths(
  { scenario, problems }: Compilation,
  { parks }: Assets,
  wagons: readonly Wagon[],
): void {
  const byTrain = new Map<string, Wagon[]>();
  wagons.forEach((wagon, index) => {
    const { outbound } = scenario.wagons[index];
    if (outbound !== undefined && !byTrain.get(outbound)?.push(wagon)) byTrain.set(outbound, [wagon]);
  });
  for (const [id, booked] of byTrain) {
    if (parks.departure.some((track) => holds(track, booked.length, totalLengthCm(booked)))) continue;
    const message = t`train ${id} (${describeConsist(booked)} booked) is too long for every departure track`;
    problems.add(['wagons', booked[booked.length - 1].index, 'outbound'], message);
  }
}

function groupRows(
  { scenario, problems }: Compilation,
  { assets, trains }: Surroundings,
): Map<Holder, number[]> {
  const rowsByHolder = new Map<Holder, number[]>();
  scenario.wagons.forEach((row, index) => {
    if ((row.train === undefined) === (row.track === undefined)) {
      const rest = row.train ? t`, not both` : t`; fill one in on every row`;
      problems.add(
        ['wagons', index],
        t`a wagon needs either the train that brings it or its sorting track${rest}`,
      );
      return;
    }
    const siding = assets.sidings.items.find(({ id }) => id === row.track);
    const track = siding ? undefined : assets.tracks.find(row.track, ['wagons', index, 'track']);
    if (track && track.park !== 'sorting') {
      problems.add(
        ['wagons', index, 'track'],
        t`is a ${OF_PARK[track.park]} track; give the wagon a train that stands there`,
      );
    }
    const holder = siding ?? track ?? trains.find(row.train, ['wagons', index, 'train']);
    if (holder && !rowsByHolder.get(holder)?.push(index)) rowsByHolder.set(holder, [index]);
  });
  return rowsByHolder;
}

function inOrder({ scenario, problems }: Compilation, rows: number[]): number[] {
  const positionOf = (index: number): number => scenario.wagons[index].position ?? 0;
  if (rows.every((index) => positionOf(index) === 0)) return rows;
  rows.sort((a, b) => positionOf(a) - positionOf(b));
  rows.forEach((index, at) => {
    const path = ['wagons', index, 'position'];
    if (positionOf(index) === 0) problems.add(path, t`is missing, though its neighbours have one`);
    else if (at > 0 && positionOf(index) === positionOf(rows[at - 1])) {
      problems.add(path, t`position ${positionOf(index)} is used twice in one train or on one track`);
    }
  });
  return rows;
}
