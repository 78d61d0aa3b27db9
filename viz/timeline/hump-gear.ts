import type { HumpGeometry } from '../../model/rolling/geometry.js';
import type { Turn } from '../../model/rolling/routes.js';
import type { Track } from '../../model/yard/parts.js';
import type { Grip } from '../../sim/hump/motion.js';
import type { CutRun } from '../../sim/hump/outcome.js';
import { latest } from '../base/steps.js';

/** A switch is thrown this long before a cut is on it, which is the clear time that the hump needs. */
const LEAD_S = 1;
const THROW_S = 0.6;

interface Throw {
  readonly startS: number;
  readonly side: Turn['side'];
}

/** A cut's simulated way down. Its own times count from `zeroS`. */
export interface SeenRun {
  readonly run: CutRun;
  readonly zeroS: number;
  readonly startS: number;
  /** When it comes to rest. */
  readonly endS: number;
}

/** What the switches, retarders and rolling cuts below the crest are doing at any moment. */
export class HumpGear {
  private readonly throws: Throw[][] = [];
  private readonly runs: SeenRun[] = [];

  constructor(private readonly geometry: HumpGeometry) {}

  /** Sets the switches for something that is so far from the crest at the time that `reachedS` gives. */
  setRoute(track: Track, reachedS: (atM: number) => number): void {
    for (const { index, atM, side } of this.geometry.routes.get(track)?.turns ?? []) {
      const throws = (this.throws[index] ??= []);
      const last = throws.at(-1);
      if (side !== (last?.side ?? 'left'))
        throws.push({ startS: Math.max(last?.startS ?? -Infinity, reachedS(atM) - LEAD_S), side });
    }
  }

  addRun(run: SeenRun): void {
    this.runs.push(run);
  }

  /** From 0, lying to the left, to 1, lying to the right. */
  lie(switchIndex: number, atS: number): number {
    const last = latest(this.throws[switchIndex] ?? [], atS);
    if (!last) return 0;
    const done = Math.min(1, (atS - last.startS) / THROW_S);
    return last.side === 'right' ? done : 1 - done;
  }

  /** The cuts that are past the crest and were still rolling at `sinceS`. */
  rolling(atS: number, sinceS = atS): SeenRun[] {
    return this.runs.filter(({ startS, endS }) => startS <= atS && sinceS < endS);
  }

  grips(atS: number): { track: Track; grip: Grip }[] {
    return this.rolling(atS).flatMap(({ run: { track, grips }, zeroS }) =>
      grips.flatMap((grip) => (zeroS + grip.fromS <= atS && atS < zeroS + grip.toS ? { track, grip } : [])),
    );
  }
}
