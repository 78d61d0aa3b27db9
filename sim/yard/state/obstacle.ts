import { holds } from '../../../model/yard/consist.js';
import type {
  Asset,
  Direction,
  Duty,
  Engine,
  Lot,
  Service,
  Siding,
  Slot,
  Track,
  Train,
  Wagon,
} from '../../../model/yard/parts.js';
import type { Errand } from './bookings.js';
import type { Need } from './crews.js';
import type { YardView } from './view.js';

/** Why an operation cannot start now. It is data, so that it costs no words until somebody reads it. */
export type Obstacle =
  | { kind: 'closed'; asset: Asset; fromS: number; untilS: number }
  | { kind: 'trainAbsent'; place: 'signal' | 'reception' | 'departure' }
  | { kind: 'notInspected' }
  | { kind: 'wrongPark'; track: Track }
  | { kind: 'notItsTrack'; track: Track }
  | { kind: 'trackOccupied'; track: Track; by: Train }
  | { kind: 'trackTooShort'; track: Track; wagons: number; lengthCm: number }
  | { kind: 'trackWorked'; track: Track }
  | { kind: 'noTrack'; park: Track['park'] }
  | { kind: 'engineBusy'; engine: Engine | undefined }
  | { kind: 'wrongEngine'; engine: Engine }
  | { kind: 'noPeople'; job: Need }
  | { kind: 'noStopDue'; engine: Engine }
  | { kind: 'humpBusy' }
  | { kind: 'wrongWagons' }
  | { kind: 'noRoom'; track: Track; room: number; needed: number }
  | { kind: 'noRoute'; lot: Lot }
  | { kind: 'otherLot'; track: Track; holds: Lot | undefined; wagon: Wagon }
  | { kind: 'specialised'; track: Track; wagon: Wagon }
  | { kind: 'tooFewWagons'; track: Track; standing: number; needed: number }
  | { kind: 'notInService'; service: Service | undefined; wagon: Wagon }
  | { kind: 'trainSize'; service: Service; wagons: number }
  | { kind: 'notSetOff'; wagons: readonly Wagon[] }
  | { kind: 'nothingToSetOff' }
  | { kind: 'notToAttach'; wagon: Wagon }
  | { kind: 'beingShunted' }
  | { kind: 'hasLocomotive' }
  | { kind: 'noSlot'; direction: Direction }
  | { kind: 'wrongSlot'; slot: Slot }
  | { kind: 'notSlotTime'; slot: Slot }
  | { kind: 'headway'; untilS: number }
  | { kind: 'notFinished'; track: Track }
  | { kind: 'notForSiding'; siding: Siding; wagon: Wagon }
  | { kind: 'sidingWorked'; siding: Siding }
  | { kind: 'frontTaken'; siding: Siding; standing: number }
  | { kind: 'notLoaded'; siding: Siding; loaded: number; needed: number }
  | { kind: 'noLocomotive'; direction: Direction }
  | { kind: 'alreadyTested' }
  | { kind: 'notTested' }
  | { kind: 'alert' }
  | { kind: 'nothingToRepair' }
  | { kind: 'noRepairCrew' }
  | { kind: 'noDiversion' }
  | { kind: 'noWay'; errand: Errand }
  | { kind: 'cutOff'; engine: Engine }
  | { kind: 'notReported' }
  | { kind: 'held'; untilS: number }
  | { kind: 'earlierStep'; atS: number };

/** Closures are known beforehand, so work that would run into one does not start. */
export function closedObstacle(yard: YardView, asset: Asset, endS: number): Obstacle | undefined {
  const closure = yard.closureDuring(asset, yard.nowS, endS);
  return closure && { kind: 'closed', asset, fromS: closure.startS, untilS: closure.endS };
}

export function engineObstacle(
  yard: YardView,
  engine: Engine,
  duty: Duty,
  endS: number,
): Obstacle | undefined {
  if (!engine.duties.includes(duty)) return { kind: 'wrongEngine', engine };
  if (!yard.isFree(engine)) return { kind: 'engineBusy', engine };
  return yard.routes?.access.isCutOff(engine)
    ? { kind: 'cutOff', engine }
    : closedObstacle(yard, engine, endS);
}

/** What keeps a train of this size off a reception or departure track. */
export function trackObstacle(
  yard: YardView,
  track: Track,
  wagons: number,
  lengthCm: number,
  endS: number,
): Obstacle | undefined {
  if (!holds(track, wagons, lengthCm)) return { kind: 'trackTooShort', track, wagons, lengthCm };
  const by = trainOn(yard, track);
  return by ? { kind: 'trackOccupied', track, by } : closedObstacle(yard, track, endS);
}

/** The train that has a track, or is not clear of it yet. */
export function trainOn(yard: YardView, track: Track): Train | undefined {
  return yard.stayOn(track)?.train ?? yard.routes?.leaving[track.index];
}
