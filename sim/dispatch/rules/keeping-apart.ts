import { sum } from 'simple-statistics';
import type { Lot, Track, Wagon } from '../../../model/yard/parts.js';
import type { YardView } from '../../yard/state/view.js';
import type { Load } from './policy.js';

const USUAL_TRAIN_WAGONS = 50;

/** What is likely to join a neighbour meanwhile, in ordinary trains. It makes a track with one neighbour the better. */
const YET_TO_COME = 1 / 3;

/** How dangerous a yard's traffic is. */
export interface DangerScale {
  /** The mean over all wagons, which puts danger on the scale of wagon counts. */
  readonly riskPerWagon: number;
  /** Each lot's mean danger on that scale. */
  readonly lotDanger: readonly number[];
}

export function dangerScaleOf(lots: readonly Lot[], wagons: readonly Wagon[]): DangerScale {
  const flow = lots.map(() => 1);
  const risk = lots.map(() => 0);
  for (const { lot, riskPerHour } of wagons) {
    flow[lot.index]++;
    risk[lot.index] += riskPerHour;
  }
  const riskPerWagon = sum(risk) / wagons.length || Infinity;
  return { riskPerWagon, lotDanger: risk.map((total, lot) => total / flow[lot] / riskPerWagon) };
}

export function tracksBeside({ model: { tracks } }: YardView, { index, park }: Track): Track[] {
  return tracks
    .slice(Math.max(0, index - 1), index + 2)
    .filter((other) => other.park === park && other.index !== index);
}

/** The risk an hour of what stands on a track. */
export function riskOn(yard: YardView, track: Track): number {
  return track.park === 'sorting'
    ? yard.sorting.at(track).riskPerHour
    : (yard.stayOn(track)?.train.riskPerHour ?? 0);
}

/**
 * From 0 to 1, by a guess at what a load and its neighbours would add to each other's exposure on an empty track.
 * With a `strength` of 1, an ordinary train beside another gives about a half.
 */
export function aversionToDanger(
  yard: YardView,
  scale: DangerScale,
  strength: number,
  track: Track,
  load: Load,
): number {
  const trainRisk = scale.riskPerWagon * USUAL_TRAIN_WAGONS;
  let beside = 0;
  for (const other of tracksBeside(yard, track)) {
    const lot = other.park === 'sorting' ? yard.sorting.at(other).lot : undefined;
    beside += riskOn(yard, other) / trainRisk + YET_TO_COME * (lot ? scale.lotDanger[lot.index] : 1);
  }
  const feared =
    strength * beside * ('services' in load ? scale.lotDanger[load.index] : load.riskPerHour / trainRisk);
  return feared / (1 + feared);
}
