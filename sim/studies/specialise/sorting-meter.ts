import type { YardModel } from '../../../model/scenario/model.js';
import type { Track } from '../../../model/yard/parts.js';
import type { Meter } from '../../meters/base/meter.js';
import type { YardEvent } from '../../yard/state/events.js';

export interface SortingWork {
  wagonsOverflowed: number;
  /** Sent to a track that is neither their block's nor for overflow. */
  wagonsOnBorrowedTracks: number;
  /** Pairs of successive cuts, and the sum of the distances from the crest at which they part. */
  partings: number;
  partingM: number;
  readonly wagonsByTrack: Map<string, number>;
}

/** From the crest to the switch at which the ways to two tracks part. 0 for one and the same track. */
export function partingM({ geometry: { routes } }: YardModel, one: Track, other: Track): number {
  const route = routes.get(other);
  return (route && routes.get(one)?.partingFrom(route)?.atM) ?? 0;
}

export class SortingMeter implements Meter<SortingWork> {
  private readonly work: SortingWork = {
    wagonsOverflowed: 0,
    wagonsOnBorrowedTracks: 0,
    partings: 0,
    partingM: 0,
    wagonsByTrack: new Map(),
  };

  constructor(private readonly model: YardModel) {}

  record(event: YardEvent): void {
    if (event.type !== 'finished' || event.work.kind !== 'humping' || event.work.operation?.kind !== 'hump')
      return;
    const { work } = this;
    const { wagons, targets } = event.work.operation;
    targets.forEach((track, at) => {
      work.wagonsByTrack.set(track.id, (work.wagonsByTrack.get(track.id) ?? 0) + 1);
      if (track.overflow) work.wagonsOverflowed++;
      else if (track.block !== wagons[at].block) work.wagonsOnBorrowedTracks++;
      if (at === 0 || track === targets[at - 1]) return;
      work.partings++;
      work.partingM += partingM(this.model, track, targets[at - 1]);
    });
  }

  read(): SortingWork {
    return this.work;
  }
}
