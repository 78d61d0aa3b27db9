import { t } from '../../base/language/language.js';
import type { DataPath } from '../../base/problems.js';
import { HOUR_S } from '../../base/time.js';
import { accidentLoss } from '../../risk/loss.js';
import { onwardLot } from '../../yard/consist.js';
import {
  UNLIMITED,
  type InboundTrain,
  type Siding,
  type Slot,
  type Track,
  type Wagon,
} from '../../yard/parts.js';
import { hazardsOf } from '../../yard/placards.js';
import { wagonOf } from '../../yard/shapes.js';
import { DEFAULT_AXLES, DEFAULT_LENGTH_M, DEFAULT_MASS_T } from '../../yard/wagon-defaults.js';
import { knownType, typeOf } from '../../yard/wagon-types.js';
import type { WagonRow } from '../schema/table.js';
import type { Assets } from './assets.js';
import type { Compilation, Directory, Draft } from './compilation.js';
import type { Parting } from './exchanges.js';
import type { Lots } from './lots.js';

export type Holder = InboundTrain | Track | Siding;

export interface Surroundings {
  readonly assets: Assets;
  readonly trains: Directory<Draft<InboundTrain>>;
  readonly slots: Directory<Slot>;
  readonly lots: Lots;
}

type Place = Pick<Wagon, 'index' | 'id' | 'arrivalS' | 'inbound' | 'position'>;

export function makeWagon(
  compilation: Compilation,
  surroundings: Surroundings,
  index: number,
  holder: Holder,
  position: number,
  parting?: Parting,
): Wagon {
  const { scenario, problems } = compilation;
  const { slots, lots } = surroundings;
  const row = scenario.wagons[index];
  const at = (column: string): DataPath => ['wagons', index, column];
  const train = 'arrivalS' in holder ? holder : undefined;
  const arrivalS =
    train?.arrivalS ?? (row.arrival ? compilation.time(row.arrival, at('arrival'), 'back') : 0);
  if (!train && arrivalS > 0)
    problems.add(at('arrival'), t`is after the start, yet the wagon already stands on a track`);
  const id = row.wagon ?? `${train ? '' : 'track '}${holder.id}/${position}`;
  const place = { index, id, arrivalS, inbound: train?.id, position };

  const slot = slots.find(row.outbound, at('outbound'));
  const fault = slot && slot !== train?.bookedSlot && bookingFault(surroundings, slot);
  if (fault) problems.add(at('outbound'), fault);

  const block = compilation.block(row.block);
  // A booking on an unknown train has been reported, and the block may well have no service.
  if ((train?.direction && !parting) || (row.outbound !== undefined && !slot))
    return loadedWagon(compilation, place, row, lots.lotFor(block));
  const onward = parting === 'excess' ? train?.direction : undefined;
  const booked = slot === train?.bookedSlot ? undefined : slot;
  const lot =
    (onward && onwardLot(lots.services, lots.lotFor(block), onward)) ??
    lots.admit(block, booked, at(booked ? 'outbound' : 'block'), onward);
  if (!lot.siding) return loadedWagon(compilation, place, row, lot);

  const returnBlock = row.returnBlock ?? scenario.sidings[lot.siding.index].returnBlock;
  if (returnBlock === undefined) {
    problems.add(
      at('block'),
      t`the wagon goes to siding ${lot.siding.id}, so it or the siding needs a returnBlock`,
    );
    return loadedWagon(compilation, place, row, lot);
  }
  const returnLot = lots.admit(compilation.block(returnBlock), undefined, at('returnBlock'));
  if (returnLot.siding)
    problems.add(
      at('returnBlock'),
      t`block "${returnBlock}" goes to a siding; a wagon must come back to leave`,
    );
  const returned: WagonRow = {
    block: returnBlock,
    type: typeOf(row),
    lengthM: row.lengthM,
    axles: row.axles,
    condition: row.condition,
    hazardClass: row.returnHazardClass,
    placards: row.returnPlacards,
    massT: row.returnMassT ?? row.massT,
  };
  const next = loadedWagon(compilation, place, returned, returnLot);
  return holder === lot.siding ? next : loadedWagon(compilation, place, row, lot, next);
}

function bookingFault({ trains }: Surroundings, slot: Slot): string | undefined {
  const isTransit = trains.items.some((other) => other.bookedSlot === slot);
  return isTransit
    ? t`train ${slot.id} is a transit train, which waits for no booked wagon; give it the wagon's block under attach`
    : undefined;
}

function loadedWagon(
  compilation: Compilation,
  place: Place,
  row: WagonRow,
  lot: Wagon['lot'],
  next?: Wagon,
): Wagon {
  const { scenario, rules } = compilation;
  const { massT = DEFAULT_MASS_T, urgent = false } = row;
  const hazards = hazardsOf(row);
  const { hazardClass, classes, explosive } = hazards;
  const type = typeOf(row);
  const goods = rules.goodsOf(hazards, hazardClass ? knownType(row) : type);
  const { urgentStayHours = Infinity, dangerousStayHours = Infinity } = scenario.norms;
  const stayHours = Math.min(
    urgent ? urgentStayHours : Infinity,
    hazardClass ? dangerousStayHours : Infinity,
  );
  return wagonOf({
    index: place.index,
    id: place.id,
    block: compilation.block(row.block),
    lot,
    type,
    lengthCm: Math.round((row.lengthM ?? DEFAULT_LENGTH_M[type]) * 100),
    massT,
    massKg: Math.round(massT * 1000),
    axles: row.axles ?? DEFAULT_AXLES,
    hazardClass,
    classes,
    explosive,
    humping: goods & rules.byEngine ? 'barred' : (row.humping ?? 'normal'),
    goods,
    urgent,
    special: row.special ?? false,
    condition: row.condition ?? 'good',
    stayNormS: Math.min(UNLIMITED, Math.round(stayHours * HOUR_S)),
    next,
    riskPerHour: scenario.risk.accidentsPerWagonHour * accidentLoss(scenario.risk, classes),
    arrivalS: place.arrivalS,
    inbound: place.inbound,
    position: place.position,
  });
}
