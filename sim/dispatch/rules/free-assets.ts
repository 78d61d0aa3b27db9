import { HOUR_S } from '../../../model/base/time.js';
import { holds, nominalCapacity } from '../../../model/yard/consist.js';
import type { Duty, Engine, Goods, Track } from '../../../model/yard/parts.js';
import { needsSpecialTrack } from '../../yard/breaches.js';
import type { YardView } from '../../yard/view.js';
import type { Claims } from './policy.js';

/** Long enough for a train to be dealt with and gone. */
export const USUAL_STAY_S = 3 * HOUR_S;

export function isTrackFree(yard: YardView, track: Track, endS: number, claims: Claims): boolean {
  return !yard.stayOn(track) && yard.isOpen(track, yard.nowS, endS) && !claims.track(track);
}

/** The shortest free track that holds the train, and if possible one that will be open when it is to leave. Special tracks are spared for the trains that need them. */
export function freeTrack(
  yard: YardView,
  park: Track['park'],
  size: { wagons: number; lengthCm: number; goods: Goods; leavesS?: number },
  endS: number,
  claims: Claims,
  aversion?: (track: Track) => number,
): Track | undefined {
  const mustBeSpecial = needsSpecialTrack(yard.model, park, size.goods);
  let best: Track | undefined;
  let bestRank = Infinity;
  for (const track of yard.model.parks[park]) {
    if (!isTrackFree(yard, track, endS, claims) || !holds(track, size.wagons, size.lengthCm)) continue;
    if (mustBeSpecial && !track.special) continue;
    const { leavesS } = size;
    const staysOpen =
      leavesS === undefined
        ? yard.isOpen(track, endS, endS + USUAL_STAY_S)
        : yard.isOpen(track, leavesS, leavesS);
    const rank =
      (staysOpen ? 0 : 5) +
      (track.special ? 1.5 : 0) +
      2 * (aversion?.(track) ?? 0) -
      1 / nominalCapacity(track);
    if (rank < bestRank) [best, bestRank] = [track, rank];
  }
  return best;
}

export function freeEngine(yard: YardView, duty: Duty, endS: number, claims: Claims): Engine | undefined {
  for (const engine of yard.model.enginesFor[duty]) {
    if (!yard.isFree(engine)) continue;
    if (yard.isOpen(engine, yard.nowS, endS) && !claims.engine(engine, endS)) return engine;
  }
  return undefined;
}
