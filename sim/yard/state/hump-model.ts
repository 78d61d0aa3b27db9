import type { Track, Wagon } from '../../../model/yard/parts.js';
import type { HumpJob } from '../../hump/job.js';
import type { Descent } from '../../hump/outcome.js';
import type { Hump } from './operations.js';
import type { Yard } from './yard.js';

/** Cuts rolling, from `startS` on. Their own times count from then. */
export interface Rolling {
  readonly startS: number;
  readonly job: HumpJob;
  readonly descent: Descent;
  /** Tracks that were closed up beforehand, to make room. */
  readonly closedUp: readonly Track[];
}

export interface HumpOutcome {
  readonly humpingS: number;
  readonly trimmingS: number;
  /** The places of the wagons in the operation, in the order in which they reach their tracks. Default: as listed. */
  readonly order?: readonly number[];
  /** The wagons that still roll when the humping ends, and for how long. */
  readonly rollOutS?: ReadonlyMap<Wagon, number>;
  /** The train, and then each stray cut that is humped again. */
  readonly rollings?: readonly Rolling[];
}

/** The hump's two interchangeable parts, `norms` and `physics`, differ only in this. */
export interface HumpModel {
  /** Called as the first wagon reaches the crest. */
  hump(operation: Hump): HumpOutcome;
  /** An engine has taken wagons off this track, and has coupled up the rest. */
  closeUp(track: Track): void;
}

export type HumpModelFactory = (yard: Yard) => HumpModel;

export const normsHump: HumpModelFactory = ({ durations }) => ({
  hump: ({ wagons }) => ({
    humpingS: durations.humpingS(wagons),
    trimmingS: durations.trimmingS(wagons.length),
  }),
  closeUp: () => undefined,
});
