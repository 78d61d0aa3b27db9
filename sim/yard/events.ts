import type { Strike } from '../../model/damage/strikes.js';
import type { Asset, Direction, InboundTrain, Siding, Track, Train, Wagon } from '../../model/yard/parts.js';
import type { HumpOutcome } from './hump-model.js';
import type {
  Collect,
  Deliver,
  Depart,
  Divert,
  Finish,
  Hump,
  LightRun,
  Pull,
  Receive,
  Repair,
  Test,
} from './operations.js';
import type { Violation } from './violation.js';

interface Moment<Type extends string> {
  readonly type: Type;
  readonly atS: number;
}

interface Work<Type extends string> extends Moment<Type> {
  /** When the work is due to end, which may be past the horizon. */
  readonly endS: number;
}

type Taken = readonly (readonly Wagon[])[];

/** What happens in a run, in time order. */
export type YardEvent =
  /** Wagons, or a whole train, that stand on a track at the start. */
  | (Moment<'placed'> & { track: Track; wagons: readonly Wagon[]; train: InboundTrain | undefined })
  /** A train comes to the home signal. */
  | (Moment<'arrived'> & { train: InboundTrain })
  /** It leaves the signal and holds its track from now on. */
  | (Work<'receiving'> & { operation: Receive })
  | (Work<'inspecting'> & { train: Train; track: Track })
  /** The engine fetches the wagons and brings the first to the crest. */
  | (Work<'approaching'> & { operation: Hump })
  /** Wagons go over the crest. When re-humping, they have left their old track by now. */
  | (Work<'humping'> & { operation: Hump; rollings: HumpOutcome['rollings'] })
  /** They stand on their sorting tracks and the reception track is free. Trimming lasts until `endS`. */
  | (Work<'humped'> & { operation: Hump; order: HumpOutcome['order'] })
  /** The engine works until `endS`, and the coupling goes on until `coupledS`. */
  | (Work<'finishing'> & { operation: Finish; coupledS: number })
  /**
   * The departure track is held from now on. `taken` has each take's wagons; barrier wagons may stand elsewhere
   * in the train. `extraS` is the part of the time that dangerous goods cost.
   */
  | (Work<'pulling'> & { operation: Pull; train: Train; taken: Taken; extraS: number })
  /** The wagons are off the sorting tracks. The engine is back at `endS`. */
  | (Work<'pulled'> & { operation: Pull; train: Train; taken: Taken })
  /** The wagons leave their sorting track now, and are on the siding at `endS`. The engine is back at `backS`. */
  | (Work<'delivering'> & { operation: Deliver; wagons: readonly Wagon[]; backS: number })
  /** They are at the loading front until `endS`. `delivered` is what came, or nothing for wagons there at the start. */
  | (Work<'loading'> & { siding: Siding; wagons: readonly Wagon[]; delivered: readonly Wagon[] })
  | (Moment<'loaded'> & { siding: Siding; wagons: readonly Wagon[] })
  /** The reception track is held from now on. The wagons leave the siding at `leaveS`. */
  | (Work<'collecting'> & { operation: Collect; train: Train; leaveS: number })
  | (Moment<'collected'> & { operation: Collect; train: Train })
  | (Work<'runningLight'> & { operation: LightRun })
  /** How many of a direction's train locomotives are now at the station, with a train or without. */
  | (Moment<'locomotives'> & { direction: Direction; atStation: number })
  | (Work<'testing'> & { operation: Test })
  | (Moment<'departed'> & { operation: Depart })
  /** From here on, the `endS` of work that is under way may come too early: a strike or an alert postpones it. */
  | (Moment<'damaged'> & { strike: Strike; assets: readonly Asset[] })
  | (Work<'repairing'> & { operation: Repair; strike: Strike })
  | (Moment<'restored'> & { strike: Strike })
  | Work<'alert'>
  /** `remainder` takes the place of a train that has lost some of its wagons. */
  | (Moment<'lost'> & { track: Track; wagons: readonly Wagon[]; remainder: Train | undefined })
  | (Moment<'diverted'> & { operation: Divert })
  /** A violation may be found later than it happened, so it has a time of its own. */
  | (Moment<'violation'> & { violation: Violation })
  /** Always the last event, at the horizon. `present` is what the yard then holds. */
  | (Moment<'ended'> & { present: readonly Wagon[] });
