import type { Strike } from '../../../model/damage/strikes.js';
import type { Remark } from '../../../model/facts/past.js';
import { parkFor } from '../../../model/yard/consist.js';
import type {
  Asset,
  Direction,
  InboundTrain,
  Park,
  Siding,
  Slot,
  Span,
  Track,
  Train,
  Wagon,
} from '../../../model/yard/parts.js';
import type { Booking } from './bookings.js';
import type { Team } from './crews.js';
import type { Rolling } from './hump-model.js';
import type { Operation, WorkKind } from './operations.js';
import type { Violation } from './violation.js';

/** Wagons that stand or travel together, and where. Off the tracks, the list itself tells one group from another. */
export type Group = { readonly wagons: readonly Wagon[] } & (
  | { readonly at: 'signal' | 'transitSignal' }
  /** `park` is the one whose work the track does for these wagons. */
  | { readonly at: 'track'; readonly track: Track; readonly park: Park }
  /** Drawn back from this track, to go over the hump. */
  | { readonly at: 'lead'; readonly track: Track }
  /** On the way to a siding, at its loading front, and loaded. */
  | { readonly at: 'outward' | 'front' | 'siding'; readonly siding: Siding }
  /** Spoken for by an engine, which is due to bring them back in the time of `trip`. */
  | { readonly at: 'homeward'; readonly siding: Siding; readonly trip: Span }
);

export function onTrack(track: Track, wagons: readonly Wagon[]): Group {
  return { at: 'track', track, park: track.park, wagons };
}

/** A train on its track, or some of its wagons. */
export function inTrain(track: Track, train: Train, wagons = train.wagons): Group {
  return { at: 'track', track, park: parkFor(train), wagons };
}

export function atSignal({ direction, wagons }: Train): Group {
  return { at: direction ? 'transitSignal' : 'signal', wagons };
}

/** One stretch of work. It lasts from its `began` event to its `finished`. */
export interface Work {
  readonly kind: WorkKind;
  /** Undefined for what nobody orders, such as an inspection. */
  readonly operation: Operation | undefined;
  readonly assets: readonly Asset[];
  readonly train: Train | undefined;
  /** The wagons that it is done to. */
  readonly handles: readonly Group[];
  /** When it would end if no strike, alert or other move held it up. */
  readonly dueS: number;
  /** In a yard with rosters. */
  readonly team: Team | undefined;
  /** What the same operation goes on with. */
  readonly next: Work | undefined;
  /** Of a humping under physics. */
  readonly rollings: readonly Rolling[] | undefined;
}

/** Engine and locomotive time that is paid for by the hour. */
export type ChargedTime = 'locomotives' | 'deliveries' | 'collections' | 'dangerousShunting';

/** What happens in a run, in time order. No event belongs to one kind of operation, so a new kind needs none. */
export type YardEvent = { readonly atS: number } & (
  | { type: 'ordered'; operation: Operation }
  | { type: 'began' | 'finished'; work: Work }
  /** With no `from` the wagons enter the yard, and with no `to` they leave it. */
  | { type: 'moved'; from: readonly Group[]; to: readonly Group[] }
  /** A track is a train's from now on, though the train may still be on its way. */
  | { type: 'held'; track: Track; train: Train; operation: Operation | undefined }
  /** This train takes the place of the one on the track, whose wagons have changed. */
  | { type: 'remade'; track: Track; train: Train }
  | { type: 'freed'; track: Track }
  /** With a layout: moves get their routes, and what a humping has held is given back. */
  | { type: 'routed'; booking: Booking }
  | { type: 'released' }
  /** Time is charged whole when its work starts, even if the horizon cuts it short. */
  | { type: 'charged'; term: ChargedTime; seconds: number }
  /** How many of a direction's train locomotives are now at the station, with a train or without. */
  | { type: 'locomotives'; direction: Direction; atStation: number }
  | { type: 'defective'; track: Track; train: Train; wagons: readonly Wagon[] }
  | { type: 'arrived' | 'diverted'; train: InboundTrain }
  | { type: 'departed'; train: Train; track: Track; slot: Slot | undefined }
  /** `remainder` takes the place of a train that has lost some of its wagons. */
  | { type: 'lost'; track: Track; wagons: readonly Wagon[]; remainder: Train | undefined }
  | { type: 'damaged'; strike: Strike; assets: readonly Asset[] }
  | { type: 'repairing' | 'restored'; strike: Strike }
  | { type: 'alert'; endS: number }
  | { type: 'allClear' }
  /** A violation may be found later than it happened, so it has a time of its own. */
  | { type: 'violation'; violation: Violation }
  /** With facts: a rule that was broken before the present, and something to be said of a fact. */
  | { type: 'breach'; violation: Violation }
  | { type: 'remark'; remark: Remark }
  /** Always the last event, at the horizon. `present` is what the yard then holds. */
  | { type: 'ended'; present: readonly Wagon[] }
);

export function wagonsHandled({ train, handles }: Work): readonly Wagon[] {
  return train?.wagons ?? handles.flatMap(({ wagons }) => wagons);
}
