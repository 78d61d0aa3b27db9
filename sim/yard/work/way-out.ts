import { toHump } from '../../../model/yard/consist.js';
import { isIn, type Track } from '../../../model/yard/parts.js';
import type { Stay, YardView } from '../state/view.js';

// A train that waits for the hump on a track that also sends may wait for room that only a pull can make. If no other
// track is left for that pull, the yard stands for good.

const LONG_WAGON_CM = 2000;

/** Its train stays until the sorting tracks have room for it. */
export function awaitsHump(yard: YardView, track: Track): boolean {
  const stay = yard.stayOn(track);
  return !!stay && toHump(stay.train).length > 0 && stay.phase !== 'humping' && stay.phase !== 'shunting';
}

const isChanged = ({ train }: Readonly<Stay>): boolean => !!train.exchange && toHump(train).length > 0;

/** The trains to be humped, and then those that have wagons to set off. */
export function waitingForHump({ reception, departure }: YardView): readonly Readonly<Stay>[] {
  return departure.some(isChanged) ? [...reception, ...departure.filter(isChanged)] : reception;
}

/** The other tracks on which a train can be formed, now or once their trains have left. */
export function otherWaysOut(yard: YardView, track: Track): Track[] {
  return yard.model.parks.departure.filter((other) => other !== track && !awaitsHump(yard, other));
}

/** No other could take the shortest train of every service, as far as this one can. */
export function isLastWayOut(yard: YardView, track: Track): boolean {
  const wagons = yard.model.services.reduce((most, { minWagons }) => Math.max(most, minWagons), 1);
  const isAsGood = ({ capacityWagons, lengthCm, special }: Track): boolean =>
    capacityWagons >= Math.min(track.capacityWagons, wagons) &&
    lengthCm >= Math.min(track.lengthCm, wagons * LONG_WAGON_CM) &&
    (special || !track.special);
  return isIn(track, 'departure') && !otherWaysOut(yard, track).some(isAsGood);
}
