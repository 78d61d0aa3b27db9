import { HOUR_S } from '../../../model/base/time.js';
import type { Step } from '../../../model/plan/kinds.js';
import type { KnownYard, YardModel } from '../../../model/scenario/model.js';
import type {
  Asset,
  Direction,
  Engine,
  InboundTrain,
  SidingWagon,
  Slot,
  Span,
  Track,
  Train,
  Wagon,
} from '../../../model/yard/parts.js';
import type { Arrangements } from './arrangements.js';
import type { RouteWait } from './bookings.js';
import type { CrewsView } from './crews.js';
import type { Durations } from './durations.js';
import type { EngineStopsView } from './engine-stops.js';
import type { Obstacle } from './obstacle.js';
import type { Hump, Operation } from './operations.js';
import type { DamageView } from './outages.js';
import type { Placement } from './placement.js';
import type { RouteAccess } from './route-access.js';
import type { SortingParkView } from './sorting-park.js';
import type { Violation } from './violation.js';

/** A train's hold on a track. */
export interface Stay {
  /** Replaced whenever its wagons change. */
  train: Train;
  readonly track: Track;
  /** This and its times change only through `Yard.advance`. */
  readonly phase: 'coming' | 'inspection' | 'ready' | 'humping' | 'shunting' | 'testing' | 'tested';
  /** Its inspection has begun, and it no longer queues for a crew. */
  hasCrew: boolean;
  hasLocomotive: boolean;
  /** When its brake test ends or ended. */
  readonly testedS: number;
  /** When the first test that ran out had ended. */
  lapsedTestS: number | undefined;
  /** When its inspection ended. Until then, the earliest at which it can. */
  readonly readyS: number;
}

/** One direction's train locomotives. */
export interface LocomotivePool {
  atStation: number;
  /** Ready, and not yet on a train. */
  free: number;
  /** When each of those that are being turned, or are on their way light, will be ready. */
  readonly dueS: number[];
}

export interface SidingState {
  /** In the order in which they will be collected. */
  readonly wagons: SidingWagon[];
  /** An engine is on its way there, or is there. */
  worked: boolean;
}

export interface RoutesView {
  readonly access: RouteAccess;
  /** By track: a train that has left and is not clear of it yet, and whether its train has a locomotive. */
  readonly leaving: readonly (Train | undefined)[];
  readonly hasLocomotive: readonly boolean[];
  /** By track: when the cuts last sent there have come to rest. */
  readonly restS: readonly number[];
  /** When the move that was last booked over a track is clear of it. */
  clearS(track: Track): number;
  /** Those of the last hours. */
  readonly waits: readonly RouteWait[];
}

/** How far ahead a dispatcher keeps trains in view without a computer. */
export const OUTLOOK_S = 3 * HOUR_S;

/**
 * All that a dispatcher may know: the yard as it is, the timetable, and what has been announced. Work that is under
 * way says when it is due to end. A dispatcher changes nothing except by ordering operations.
 */
export interface YardView {
  readonly model: KnownYard;
  /** The inbound trains with the times at which they are meant to come. */
  readonly timetable: readonly InboundTrain[];
  /** Those still to come, the first to come first. Each is expected at its time until its delay becomes known. */
  readonly coming: readonly InboundTrain[];
  /** Changes whenever a delay becomes known. */
  readonly delaysHeard: number;
  /** Those that are expected within `OUTLOOK_S`. */
  readonly announced: readonly InboundTrain[];
  readonly durations: Durations;
  readonly nowS: number;
  /** Trains at the home signal, the longest waiting first. */
  readonly signal: readonly InboundTrain[];
  /** The trains to be humped and those that are to leave, in the order in which they took their tracks. */
  readonly reception: readonly Readonly<Stay>[];
  readonly departure: readonly Readonly<Stay>[];
  /** By direction: changes whenever a train for it takes or leaves a track, or moves on there. */
  readonly departureRevisions: readonly number[];
  /** How many tracks of each park have no train. A track of both parks counts in each. */
  readonly vacant: Readonly<Record<'reception' | 'departure', number>>;
  readonly sorting: SortingParkView;
  /** By the index of the direction, and of the siding. */
  readonly locomotives: readonly Readonly<LocomotivePool>[];
  readonly sidings: readonly Readonly<SidingState>[];
  /** The humping whose wagons are on their way to the crest. */
  readonly approaching: Hump | undefined;
  /** When they are due there. */
  readonly atCrestS: number;
  /** When the crest can take the next wagons. */
  readonly crestFreeS: number;
  readonly crestInUse: boolean;
  /** Under physics, when the wagons that were last humped come to rest. */
  readonly rollingUntilS: ReadonlyMap<Wagon, number>;
  /** Undefined in peacetime. */
  readonly damage: DamageView | undefined;
  /** The sudden closures that have begun. */
  readonly closedSuddenly: YardModel['suddenClosures'];
  /** Changes whenever a closure or damage comes or goes unannounced. */
  readonly surprises: number;
  /** Undefined without a layout. */
  readonly routes: RoutesView | undefined;
  /** Undefined without rosters, and where no engine makes stops. */
  readonly crews: CrewsView | undefined;
  readonly engineStops: EngineStopsView | undefined;
  /** For trying a humping out on paper. */
  readonly placement: Placement;
  readonly arrangements: Arrangements;
  /** Why the yard would refuse this operation now, if it would. */
  obstacleTo(operation: Operation): Obstacle | undefined;
  /** The closure or outage that work from `startS` to `endS` would run into, as far as is known now. */
  closureDuring(asset: Asset, startS: number, endS: number): Span | undefined;
  isOpen(asset: Asset, startS: number, endS: number): boolean;
  /** The whole day as it looks now, for a dispatcher that simulates what lies ahead. */
  expectedDay(): YardModel;
  stayOn(track: Track): Readonly<Stay> | undefined;
  isFree(engine: Engine): boolean;
  isUsed(slot: Slot): boolean;
  /** When the headway after the last departure has passed. */
  lineFreeS(direction: Direction): number;
  /** Asks for a decision at a time when nothing else may happen. */
  wakeAt(atS: number): void;
  report(violation: Violation): void;
}

/** Chooses what the yard does. The yard refuses anything that breaks its rules. */
export interface Dispatcher {
  /** Asked after every change in the yard, and again after each operation that it orders. */
  next(): Operation | undefined;
  /** Hears of what another has ordered before it takes over, and of what facts have had done. */
  note?(operation: Operation): void;
  /** The step that its plan still has for this work. It fills in what a fact leaves open. */
  planned?(kind: Step['do'], trainId: string): Step | undefined;
  /** May add what it knows of the cause to a violation that is being reported. */
  explain?(violation: Violation): Violation;
  /** Called at the horizon. */
  finish?(): void;
}

/** Makes a fresh dispatcher for each run. */
export type DispatcherFactory = (yard: YardView) => Dispatcher;
