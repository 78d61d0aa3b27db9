import type { HumpGeometry } from '../../model/rolling/geometry.js';
import type { Retarder, Setting } from '../../model/rolling/retarders.js';
import type { Wind } from '../../model/weather/wind.js';
import type { Track, Wagon } from '../../model/yard/parts.js';
import type { Cut } from './cut.js';
import type { Grip } from './motion.js';
import type { Climate } from './runner.js';

// Times here are seconds from the moment at which the first wagon is at the crest.

/** A sorting track as the first cut will find it. Distances are from the crest. */
export interface TrackAhead {
  /** Where the last standing wagon ends, or the empty track does. */
  readonly rearM: number;
  /** Where it would end with every gap closed. */
  readonly closedUpM: number;
  /** That wagon's coupling limit. */
  readonly couplingLimitMps: number;
  /** Nothing stands on it, so the space that the first cut leaves ahead of itself is no gap. */
  readonly isEmpty?: boolean;
}

/** Everything that is known before a train is pushed. A control may use all of it. */
export interface HumpJob {
  readonly geometry: HumpGeometry;
  readonly cuts: readonly Cut[];
  readonly pushMps: number;
  readonly climate: Climate;
  /** The anemometer's mean while the train was brought to the crest. */
  readonly meanWind: Wind;
  /** Every track that a cut is bound for. A stray can only follow another cut, so it needs no others. */
  readonly tracks: ReadonlyMap<Track, TrackAhead>;
}

/** What is off when a retarder is released on the measured speed. */
export interface ReleaseErrors {
  /** Of the radar, all through the braking. */
  readonly speedMps: number;
  /** Of the moment at which the operator lets go. */
  readonly timingS: number;
  /** Of the radar, once the cut rolls freely again. */
  readonly freedMps: number;
}

/** What chance decides. A control sees none of it. */
export interface Chance {
  basicResistance(wagon: Wagon): number;
  windAt(atS: number): Wind;
  radarErrorMps(cut: Cut, retarder: Retarder): number;
  /** What the operator and the retarder make of an order. It closes `lateS` late, which `durationS` allows for. */
  carryOut(cut: Cut, retarder: Retarder, order: Setting): { step: number; durationS: number; lateS: number };
  /** The force in this passage, as a share of the rated one. */
  forceShare(cut: Cut, retarder: Retarder): number;
  releaseErrors(cut: Cut, retarder: Retarder): ReleaseErrors;
  switchSticks(cut: Cut, switchIndex: number): boolean;
  /** How long the operator takes to stop the train when this cut fouls the switches. */
  reactionS(cut: Cut): number;
}

/** A cut as the track circuits show it. */
export interface Sighting {
  readonly wagons: readonly Wagon[];
  readonly frontM: number;
  readonly speedMps: number;
}

/** A measured speed, with its place and time. */
export interface Reading {
  readonly atS: number;
  readonly frontM: number;
  readonly speedMps: number;
}

/** What the instruments show as a cut enters a retarder. */
export interface Entry extends Reading {
  /** The first, if cuts have coupled. Its route has this retarder. */
  readonly cut: Cut;
  /** All the wagons that are coupled to it. */
  readonly wagons: readonly Wagon[];
  readonly retarder: Retarder;
  /** The energy height that retarders closed on it for a set time have yet to take, at their rated force. */
  readonly pendingBrakingM: number;
  /** Those retarders. */
  readonly grips: readonly Grip[];
  /** The retarders that stay closed until its speed has come down. */
  readonly held: readonly Grip[];
  /** Where such retarders last let it go, unless it has been held again since. */
  readonly freed: Reading | undefined;
  /** The cuts that are still rolling to the same track, the farthest first. */
  readonly rollingAhead: readonly Sighting[];
  /** Where its front will meet what is ahead, if the cuts still rolling there close up. */
  readonly aimM: number;
  readonly couplingLimitMps: number;
}

/** The energy heights at which a cut is let go, at even distances from `fromM` on. */
export interface ReleaseCurve {
  readonly fromM: number;
  readonly heightsM: readonly number[];
}

/** With a curve, the retarder opens on the measured speed, and the time band means nothing. */
export interface Order extends Setting {
  readonly curve?: ReleaseCurve;
}

/** Works the retarders for one train. The hump lowers any step that would squeeze a wheelset out. */
export type Control = (entry: Entry) => Order;

export type ControlFactory = (job: HumpJob) => Control;
