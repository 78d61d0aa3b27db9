import type { YardModel } from '../../model/scenario/model.js';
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
} from '../../model/yard/parts.js';
import type { DamageView } from './damage/outages.js';
import type { Durations } from './durations.js';
import type { Hump } from './operations.js';
import type { SortingParkView } from './sorting-park.js';

/** A train's hold on a reception or departure track. */
export interface Stay {
  /** Replaced by a shorter one when wagons are lost. */
  train: Train;
  readonly track: Track;
  phase: 'coming' | 'inspection' | 'ready' | 'humping' | 'testing' | 'tested';
  hasLocomotive: boolean;
  /** When its brake test ends or ended. */
  testedS: number;
  /** When the first test that ran out had ended. */
  lapsedTestS: number | undefined;
  /** When its inspection ended. Until then, the earliest at which it can. */
  readyS: number;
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

/** All that a dispatcher may know of the yard. It changes nothing except by ordering operations. */
export interface YardView {
  readonly model: YardModel;
  readonly durations: Durations;
  readonly nowS: number;
  /** Trains at the home signal, the longest waiting first. */
  readonly signal: readonly InboundTrain[];
  /** In the order in which they took their tracks. */
  readonly reception: readonly Readonly<Stay>[];
  readonly departure: readonly Readonly<Stay>[];
  readonly sorting: SortingParkView;
  /** By the index of the direction, and of the siding. */
  readonly locomotives: readonly Readonly<LocomotivePool>[];
  readonly sidings: readonly Readonly<SidingState>[];
  /** The humping whose wagons are on their way to the crest. */
  readonly approaching: Hump | undefined;
  /** When the crest can take the next wagons. */
  readonly crestFreeS: number;
  readonly crestInUse: boolean;
  /** Undefined in peacetime. */
  readonly damage: DamageView | undefined;
  /** The closure or outage that work from `startS` to `endS` would run into, as far as is known now. */
  closureDuring(asset: Asset, startS: number, endS: number): Span | undefined;
  isOpen(asset: Asset, startS: number, endS: number): boolean;
  stayOn(track: Track): Readonly<Stay> | undefined;
  isFree(engine: Engine): boolean;
  isUsed(slot: Slot): boolean;
  /** When the headway after the last departure has passed. */
  lineFreeS(direction: Direction): number;
  /** Asks for a decision at a time when nothing else may happen. */
  wakeAt(atS: number): void;
}
