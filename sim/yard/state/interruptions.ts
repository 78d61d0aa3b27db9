import type { Asset } from '../../../model/yard/parts.js';
import type { Clock } from '../../kernel/clock.js';

interface Booking {
  readonly needs: readonly Asset[];
  readonly done: () => void;
  endS: number;
  /** Counts its postponements. The clock's entries for earlier ends then do nothing. */
  version: number;
}

/** Outdoor work under way, which an alert stops and a strike sets back. */
export class Interruptions {
  private readonly underWay = new Set<Booking>();
  private pausedSinceS: number | undefined = undefined;

  constructor(private readonly clock: Clock) {}

  begin(endS: number, needs: readonly Asset[], done: () => void): void {
    const { pausedSinceS } = this;
    // Work that is ordered during an alert has all its time still ahead of it when the alert ends.
    const work = {
      needs,
      done,
      endS: pausedSinceS === undefined ? endS : pausedSinceS + endS - this.clock.now(),
      version: 0,
    };
    this.underWay.add(work);
    if (pausedSinceS === undefined) this.book(work);
  }

  pause(): void {
    this.pausedSinceS = this.clock.now();
    for (const work of this.underWay) if (work.endS > this.pausedSinceS) work.version++;
  }

  resume(): void {
    const lostS = this.clock.now() - (this.pausedSinceS ?? this.clock.now());
    this.pausedSinceS = undefined;
    this.postpone(lostS, () => true);
  }

  postpone(byS: number, concerns: (needs: readonly Asset[]) => boolean): void {
    for (const work of this.underWay) {
      if (!concerns(work.needs)) continue;
      work.endS += byS;
      work.version++;
      if (this.pausedSinceS === undefined) this.book(work);
    }
  }

  private book(work: Booking): void {
    const { version } = work;
    this.clock.at(work.endS, () => {
      if (work.version !== version) return;
      this.underWay.delete(work);
      work.done();
    });
  }
}
