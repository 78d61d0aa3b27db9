import type { DamageData } from '../../../model/damage/schema.js';
import type { Strike } from '../../../model/damage/strikes.js';
import type { Asset, Track } from '../../../model/yard/parts.js';
import type { Clock } from '../../kernel/clock.js';

interface Work {
  readonly subject: object;
  readonly done: () => void;
  endS: number;
  /** Counts its postponements. The clock's entries for earlier ends then do nothing. */
  version: number;
}

/** Whether a piece of work, given as its operation or its train's stay, uses the asset. */
function uses(subject: object, asset: Asset): boolean {
  return Object.values(subject).some(
    (value: unknown) =>
      value === asset ||
      (Array.isArray(value) &&
        value.some((item: { track?: Track }) => item === asset || item.track === asset)),
  );
}

export function isSetBack(
  subject: object,
  { strike: { kind }, assets }: { strike: Strike; assets: readonly Asset[] },
  { generator }: DamageData,
): boolean {
  const stopsHump = kind === 'hump' || kind === 'retarder' || (kind === 'power' && !generator);
  return (stopsHump && 'targets' in subject) || assets.some((asset) => uses(subject, asset));
}

/** Outdoor work under way, which an alert stops and a strike sets back. */
export class Interruptions {
  private readonly underWay = new Set<Work>();
  private pausedSinceS: number | undefined = undefined;

  constructor(private readonly clock: Clock) {}

  begin(endS: number, subject: object, done: () => void): void {
    const { pausedSinceS } = this;
    // Work that is ordered during an alert has all its time still ahead of it when the alert ends.
    const work = {
      subject,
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

  postpone(byS: number, concerns: (subject: object) => boolean): void {
    for (const work of this.underWay) {
      if (!concerns(work.subject)) continue;
      work.endS += byS;
      work.version++;
      if (this.pausedSinceS === undefined) this.book(work);
    }
  }

  private book(work: Work): void {
    const { version } = work;
    this.clock.at(work.endS, () => {
      if (work.version !== version) return;
      this.underWay.delete(work);
      work.done();
    });
  }
}
