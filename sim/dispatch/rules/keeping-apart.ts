import type { Track } from '../../../model/yard/parts.js';
import type { YardView } from '../../yard/state/view.js';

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
