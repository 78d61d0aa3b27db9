import { toSeconds } from '../../../model/base/time.js';
import type { Track, Wagon } from '../../../model/yard/parts.js';
import type { YardView } from '../state/view.js';

export function approachS({ durations }: YardView, source: Track): number {
  return source.park === 'sorting' ? durations.rehumpDrawS : durations.humpApproachS;
}

/** Flat shunting, or slow humping without a retarder. Undefined while the hump is sound. */
export function impairedHumpingS(
  { damage, durations }: YardView,
  wagons: readonly Wagon[],
): number | undefined {
  if (!damage || damage.outages.length === 0) return undefined;
  const usualS = durations.humpingS(wagons);
  const flatS = Math.max(usualS, toSeconds(wagons.length / damage.data.flatWagonsPerMin));
  if (damage.humpMode !== 'hump') return flatS;
  const slowS = Math.round(usualS * damage.data.slowdownPerRetarder ** damage.retardersOut);
  return damage.retardersOut === 0 ? undefined : damage.data.flatShunting ? Math.min(flatS, slowS) : slowS;
}

/** When a humping that is ordered now will be over by the norms, trimming included. */
export function humpWorkEndS(yard: YardView, source: Track, wagons: readonly Wagon[]): number {
  return (
    yard.nowS +
    approachS(yard, source) +
    (impairedHumpingS(yard, wagons) ?? yard.durations.humpingS(wagons)) +
    yard.durations.trimmingS(wagons.length)
  );
}

/** A second engine may bring the next train up during a humping. Drawing wagons back needs the crest itself. */
export function isHumpFree(yard: YardView, from: Track['park']): boolean {
  const leadS = from === 'sorting' ? 0 : yard.durations.humpApproachS;
  // An interrupted humping is still on the crest after the time at which it should have left.
  const isHeldUp = yard.crestInUse && yard.nowS >= yard.crestFreeS;
  return !yard.approaching && !isHeldUp && yard.nowS + leadS >= yard.crestFreeS;
}
