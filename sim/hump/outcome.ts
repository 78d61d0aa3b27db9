import type { Track } from '../../model/yard/parts.js';
import type { Cut } from './cut.js';
import type { Grip } from './motion.js';

/** `catch-up` is on the descent; on a sorting track, two cuts that meet have coupled. */
export type IncidentKind = 'catch-up' | 'switch-not-thrown' | 'fast-entry' | 'hard-coupling' | 'fouling';

export interface Incident {
  readonly kind: IncidentKind;
  readonly cut: Cut;
  readonly atS: number;
  readonly atM: number;
  /** Of the entry, or of one cut against the other. */
  readonly speedMps: number;
  /** The most that was allowed. Undefined for an incident that is not one of speed. */
  readonly limitMps?: number | undefined;
}

/** One cut's way down. */
export interface CutRun {
  readonly cut: Cut;
  /** Where it went, which for a stray is not where it should have. */
  track: Track;
  releasedS: number;
  /** When it last moved. */
  restS: number;
  /** Against what stood or rolled ahead of it. Undefined if it stopped short. */
  couplingMps: number | undefined;
  readonly grips: Grip[];
  /** Seconds and its front's metres in turn, to be joined by straight lines. Empty unless asked for. */
  readonly path: number[];
}

export interface Descent {
  readonly runs: readonly CutRun[];
  readonly incidents: readonly Incident[];
  /** Until the last wagon is over the crest and the engine is back from any cut that it had to move. */
  readonly durationS: number;
  /** The gaps that this train's cuts left, whether or not an engine has closed them since. */
  readonly gapsM: number;
  /** For each track that took wagons, the gaps on it at the end, earlier ones included. */
  readonly slackM: ReadonlyMap<Track, number>;
  /** When an engine pushed everything on a track to its far end. */
  readonly closings: readonly { readonly track: Track; readonly atS: number }[];
}
