import { DAY_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { TrainRow, WagonRow } from '../../model/scenario/schema/table.js';
import type { Train, Wagon } from '../../model/yard/parts.js';
import type { Tables } from '../traffic/drawn-trains.js';
import { Snapshot, type Presence } from '../traffic/snapshot.js';
import { StartRows } from '../traffic/start-rows.js';
import type { YardEvent } from '../yard/state/events.js';
import type { Operation } from '../yard/state/operations.js';
import { underWay } from './surroundings.js';

/** Rows of the next scenario, with the wagons that they stand for. */
interface Carried {
  readonly train?: TrainRow;
  readonly rows: readonly WagonRow[];
  readonly wagons: readonly Wagon[];
}

/** A wagon that was taken out of a transit train goes on with a block that the yard forms. */
function onwardBlock(model: YardModel, { index, lot, block }: Wagon): string {
  const { blockIds = [] } = lot.services.at(0) ?? {};
  if (lot === model.wagons[index].lot || blockIds.includes(block.id)) return block.id;
  return lot.siding?.block.id ?? blockIds.find((id) => id === lot.id) ?? blockIds[0];
}

/** A wagon that has been found defective is on its way through the repair siding, or back from it. */
function afterDefect(model: YardModel, row: WagonRow, wagon: Wagon): WagonRow {
  const repairs = model.repairLot?.siding;
  const isBound = repairs && (wagon.lot === model.repairLot || row.track === repairs.id);
  const repaired = (wagon.lot === model.repairLot && wagon.next) || wagon;
  const sound = { ...row, defective: undefined, station: undefined };
  if (!isBound) return { ...sound, block: onwardBlock(model, repaired) };
  // A scenario cannot send a wagon from one siding to another, so it goes straight on to where it leaves for.
  const onward = onwardBlock(model, (repaired.lot.siding && repaired.next) || repaired);
  return {
    ...sound,
    block: repairs.block.id,
    returnBlock: onward,
    returnHazardClass: row.hazardClass,
    returnPlacards: row.placards,
  };
}

function inYard(rows: StartRows, train: Train, presence: Presence): Carried {
  // Its inspection finds the defects again, so that they are set off.
  const hasDefects = train.direction && train.wagons.some(({ lot }) => lot.siding?.repairs);
  // One that was ready from the start has had no inspection to be heard of.
  const { readyS = 'startReadyS' in train && train.startReadyS === 0 ? 0 : undefined, track } = presence;
  const { trains, wagons } = rows.ofTrain(train, { track, readyS: hasDefects ? undefined : readyS });
  return {
    train: { ...trains[0], ...(train.bookedSlot && { outbound: train.bookedSlot.id }), train: train.id },
    rows: wagons.map((row) => ({ ...row, train: train.id })),
    wagons: train.wagons,
  };
}

/** The trains and wagons that are in the yard after these events, and those still to come, for the scenario `next`. */
export function trafficFrom(
  model: YardModel,
  next: YardModel,
  events: readonly YardEvent[],
  cutS: number,
  unbegun: ReadonlySet<Operation>,
): Omit<Tables, 'timetable'> {
  const { scenario } = model;
  const snapshot = new Snapshot();
  for (const event of events) snapshot.apply(event);
  for (const operation of underWay(events, 'humping'))
    if (operation.kind === 'hump' && !unbegun.has(operation)) snapshot.sort(operation);
  snapshot.unform();
  const rows = new StartRows(
    next,
    { ...model, horizonS: cutS },
    { issue: () => '' },
    snapshot.returnedS,
    -Infinity,
  );
  const rowOf = new Map(scenario.trains.map((row) => [row.train, row]));
  const coming = model.trains.filter(
    ({ arrivalS, startTrack }) => !startTrack && arrivalS >= cutS && arrivalS < model.horizonS + DAY_S,
  );
  const all: Carried[] = [
    ...[...snapshot.standing].map(([track, wagons]) => ({ rows: rows.ofTrack(track, wagons), wagons })),
    ...[...snapshot.onSidings].map(([wagon, { siding, readyS }]) => ({
      rows: [rows.ofSiding(wagon, siding, readyS)],
      wagons: [wagon],
    })),
    ...[...snapshot.trains].map(([train, presence]) => inYard(rows, train, presence)),
    ...coming.map(({ id, arrivalS, wagons }) => ({
      train: { ...rowOf.get(id), train: id, arrival: next.calendar.exactly(arrivalS - cutS) },
      rows: wagons.map(({ index }) => scenario.wagons[index]),
      wagons,
    })),
  ];

  const found = new Set(
    events.flatMap((event) => (event.type === 'defective' ? event.wagons.map(({ index }) => index) : [])),
  );
  const carriedRow = ({ train }: Carried, row: WagonRow, wagon: Wagon): WagonRow => {
    // A wagon with no number is named after its place, which has changed.
    const named = { ...row, wagon: wagon.id, date: undefined, outboundDate: undefined };
    if (!found.has(wagon.index)) return named;
    const isToSetOff = (train?.to ?? train?.outbound) !== undefined && wagon.lot === model.repairLot;
    return isToSetOff ? { ...named, defective: 'yes' } : afterDefect(model, named, wagon);
  };
  return {
    trains: all.flatMap(({ train }) => (train ? { ...train, outboundDate: undefined } : [])),
    wagons: all.flatMap((carried) =>
      carried.rows.map((row, at) => carriedRow(carried, row, carried.wagons[at])),
    ),
  };
}
