import { light, outward, toTrain, type Journey, type Load } from '../../../model/layout/journeys.js';
import type { End, TrackLayout } from '../../../model/layout/layout.js';
import { totalLengthCm } from '../../../model/yard/consist.js';
import type { Direction, Engine, Track, Train, Wagon } from '../../../model/yard/parts.js';
import type { Errand } from '../state/bookings.js';
import type { Passage } from '../state/interlocking.js';
import type { Operation } from '../state/operations.js';
import type { YardView } from '../state/view.js';
import type { Yard } from '../state/yard.js';

export function loadOf(wagons: readonly Wagon[]): Load {
  return { wagons: wagons.length, lengthM: totalLengthCm(wagons) / 100 };
}

export function trainLoad({ wagons, lengthCm }: Train): Load {
  return { wagons: wagons.length, lengthM: lengthCm / 100 };
}

/** Who makes a passage, and how much slower than usual. */
export type Mover = Pick<Errand, 'operation' | 'train' | 'engine'> & { readonly pace: number };

export function mover<Own extends Engine | undefined>(
  engine: Own,
  operation?: Operation,
  train?: Train,
  pace = 1,
): Mover & { readonly engine: Own } {
  return { operation, train, engine, pace };
}

export function passage(
  word: Errand['word'],
  { operation, train, engine, pace }: Mover,
  [from, to]: readonly [from?: Track, to?: Track],
  journey: Journey,
): Passage {
  const errand = { word, operation, train, engine, from, to };
  return { errand, journey, pace, notBeforeS: 0, afterS: 0, crest: undefined };
}

export type Shunting = Mover & { readonly engine: Engine };

/** From its stand to one end of the wagons on a track. */
export function fetching(work: Shunting, track: Track, end: End, wagonsM = 0): Passage {
  return passage('light', work, [undefined, track], light(work.engine, { track, wagonsM, end }));
}

export function returning(work: Shunting, track: Track, wagonsM = 0): Passage {
  return passage('light', work, [track], light({ track, wagonsM, end: undefined }, work.engine));
}

export function comingToTrain(direction: Direction, track: Track, load: Load, train?: Train): Passage {
  return passage(
    'light',
    mover(undefined, undefined, train),
    [undefined, track],
    toTrain(track, direction, load),
  );
}

export function departing(
  layout: TrackLayout,
  direction: Direction,
  track: Track,
  load: Load,
  who: Mover,
): Passage {
  return passage('depart', who, [track], outward(track, layout.lines[direction.index], load));
}

/** A locomotive comes to a train, and takes it out. */
export function leaving(
  layout: TrackLayout,
  direction: Direction,
  track: Track,
  load: Load,
  train?: Train,
): Passage[] {
  return [
    comingToTrain(direction, track, load, train),
    departing(layout, direction, track, load, mover(undefined, undefined, train)),
  ];
}

/** The run of a train's locomotive from the depot, unless it has been called already. */
export function callLocomotive({ routes }: Yard, train: Train, track: Track): Passage[] {
  if (!routes || !train.direction || routes.hasLocomotive[track.index]) return [];
  routes.hasLocomotive[track.index] = true;
  return [comingToTrain(train.direction, track, trainLoad(train), train)];
}

/** No brake test will call the locomotive of such a train, so it comes as soon as the train stands. */
export function callUntestedLocomotive(yard: Yard, { train, track }: { train: Train; track: Track }): void {
  if (!yard.routes || train.direction?.hasBrakeTest !== false) return;
  const stay = yard.stayOn(track);
  // It would be in the way of an engine that has yet to change the train.
  if (stay?.train.exchange || (yard.model.repairLot && stay?.phase !== 'ready')) return;
  if (stay?.train.id === train.id)
    for (const run of callLocomotive(yard, stay.train, track)) yard.routes.send(run);
}

/** How much longer than its norm a piece of work takes today. */
export function paceOf(actualS: number, normS: number): number {
  return normS > 0 ? actualS / normS : 1;
}

/** When wagons that are to be drawn off these tracks have stopped rolling. */
export function atRestS(yard: YardView, tracks: readonly Track[], wagons: readonly Wagon[]): number {
  const { routes, rollingUntilS } = yard;
  let restS = Math.max(...tracks.map(({ index }) => routes?.restS[index] ?? 0));
  if (rollingUntilS.size > 0)
    for (const wagon of wagons) restS = Math.max(restS, rollingUntilS.get(wagon) ?? 0);
  return restS;
}

/** How much longer work takes that would draw these wagons off in `drawnInS`. With a layout its passage waits instead. */
export function rollingWaitS(yard: YardView, wagons: readonly Wagon[], drawnInS = 0): number {
  if (yard.routes || yard.rollingUntilS.size === 0) return 0;
  return Math.max(0, Math.ceil(atRestS(yard, [], wagons) - yard.nowS - drawnInS));
}

/** A pull's time with any wait for wagons that still roll. They are taken to be drawn off halfway through its work. */
export function pullingS(yard: YardView, wagons: readonly Wagon[], workS: number): number {
  return workS + rollingWaitS(yard, wagons, workS / 2);
}
