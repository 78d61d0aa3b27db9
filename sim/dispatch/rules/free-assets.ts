import { HOUR_S } from '../../../model/base/time.js';
import { nominalCapacity } from '../../../model/yard/consist.js';
import type { Duty, Engine, Goods, Track } from '../../../model/yard/parts.js';
import { needsSpecialTrack } from '../../yard/checks/breaches.js';
import { engineObstacle, trackObstacle } from '../../yard/state/obstacle.js';
import type { Operation } from '../../yard/state/operations.js';
import type { Trip } from '../../yard/state/route-access.js';
import type { YardView } from '../../yard/state/view.js';
import type { Claims } from './policy.js';

/** Long enough for a train to be dealt with and gone. */
export const USUAL_STAY_S = 3 * HOUR_S;

/** A way that is this much longer weighs about as much as taking a special track that is not needed. */
const DETOUR_M = 1500;

/** The operation, if the yard would start it now. Every rule's choice passes through here. */
export function ifAllowed<Chosen extends Operation>(
  yard: YardView,
  operation: Chosen | undefined,
): Chosen | undefined {
  return operation && !yard.obstacleTo(operation) ? operation : undefined;
}

/**
 * The shortest free track that holds the train, and if possible one that will be open when it is to leave.
 * Special tracks are spared for the trains that need them. With a layout, the `trips` to and from it count too.
 */
export function freeTrack(
  yard: YardView,
  park: Track['park'],
  size: { wagons: number; lengthCm: number; goods: Goods; leavesS?: number },
  endS: number,
  claims: Claims,
  aversion?: (track: Track) => number,
  trips?: (track: Track) => readonly Trip[],
): Track | undefined {
  const mustBeSpecial = needsSpecialTrack(yard.model, park, size.goods);
  let best: Track | undefined;
  let bestRank = Infinity;
  for (const track of yard.model.parks[park]) {
    if (trackObstacle(yard, track, size.wagons, size.lengthCm, endS) || claims.track(track)) continue;
    if (mustBeSpecial && !track.special) continue;
    const metres = (trips && yard.routes?.access.metresOf(() => trips(track), endS)) ?? 0;
    const { leavesS } = size;
    const staysOpen =
      leavesS === undefined
        ? yard.isOpen(track, endS, endS + USUAL_STAY_S)
        : yard.isOpen(track, leavesS, leavesS);
    const rank =
      metres / DETOUR_M +
      (staysOpen ? 0 : 5) +
      (track.special ? 1.5 : 0) +
      2 * (aversion?.(track) ?? 0) -
      1 / nominalCapacity(track);
    if (rank < bestRank) [best, bestRank] = [track, rank];
  }
  return best;
}

export function freeEngine(yard: YardView, duty: Duty, endS: number, claims: Claims): Engine | undefined {
  for (const engine of yard.model.enginesFor[duty])
    if (yard.isFree(engine) && !engineObstacle(yard, engine, duty, endS) && !claims.engine(engine, endS))
      return engine;
  return undefined;
}

/** Whether a time has come. If not, the dispatcher is asked again when it does. */
export function hasCome(yard: YardView, atS: number): boolean {
  if (atS > yard.nowS) yard.wakeAt(atS);
  return atS <= yard.nowS;
}
