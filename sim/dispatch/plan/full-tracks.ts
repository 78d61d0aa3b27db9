import type { Track } from '../../../model/yard/parts.js';
import type { Obstacle } from '../../yard/obstacle.js';
import type { Hump } from '../../yard/operations.js';
import { Placement } from '../../yard/placement.js';
import type { YardView } from '../../yard/view.js';

/** The yard stops at the first track that cannot take its wagons. A plan's author needs the others too. */
export function otherFullTracks(yard: YardView, { source, wagons, targets }: Hump, first: Track): Obstacle[] {
  const placement = new Placement(yard);
  const found = new Map<Track, Obstacle>();
  placement.begin(source, wagons, undefined);
  wagons.forEach((wagon, at) => {
    const track = targets[at];
    if (track === first || found.has(track)) return;
    const sentThere = (list: readonly Track[]): number => list.filter((target) => target === track).length;
    if (!placement.suitsContents(track, wagon))
      found.set(track, { kind: 'otherLot', track, holds: placement.lotOn(track), wagon });
    else if (placement.hasRoom(track, wagon)) placement.add(track, wagon);
    else
      found.set(track, {
        kind: 'noRoom',
        track,
        room: sentThere(targets.slice(0, at)),
        needed: sentThere(targets),
      });
  });
  return [...found.values()];
}
