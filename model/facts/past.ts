import type { Span } from '../yard/parts.js';
import type { HeldWork, Stage } from './schema.js';

// What a scenario's facts say, once repeats, corrections and contradictions are settled. Things go by their ids.

/** Something said of one fact, which is given by its place in the scenario's list. */
export interface Remark {
  readonly fact: number;
  /** It cannot be true, and is not used. Otherwise it is used, and the twin had to assume something. */
  readonly isSetAside: boolean;
  readonly reason: string;
}

export interface Timed {
  readonly atS: number;
  readonly fact: number;
}

export interface TrackShare {
  readonly track: string;
  readonly wagons: number | undefined;
}

export interface Reported extends Timed {
  readonly track?: string;
  readonly from?: readonly TrackShare[];
  readonly leave?: readonly string[];
  /** Each block's sorting tracks. */
  readonly to?: ReadonlyMap<string, readonly TrackShare[]>;
  readonly slot?: string;
  readonly engine?: string;
  readonly service?: string;
}

/** What is known of one train. Its stages are in time order. */
export interface TrainHistory {
  readonly id: string;
  /** A collected train is one that an engine has brought from a siding. */
  readonly kind: 'hump' | 'transit' | 'formed' | 'collected';
  readonly stages: Partial<Record<Stage, Reported>>;
}

/** The wagons that were seen on a sorting track, the first to be pulled first. */
export interface TrackList extends Timed {
  readonly track: string;
  readonly wagons: readonly string[];
}

/** No work on this train, and no pull from this track, starts before `atS`. */
export interface Hold extends Timed {
  readonly train?: string;
  readonly track?: string;
  /** Only this kind of it. */
  readonly work?: HeldWork;
}

export type ReportedWork = 'receive' | 'hump' | 'pull' | 'depart';

export interface Past {
  /** The present: the time of the last thing that is known to have happened. */
  readonly untilS: number;
  readonly trains: readonly TrainHistory[];
  readonly lists: readonly TrackList[];
  readonly holds: readonly Hold[];
  readonly closures: readonly (Span & { readonly asset: string })[];
  /** The trains that do not come at the scenario's time. */
  readonly arrivals: ReadonlyMap<string, { readonly atS: number; readonly delayS: number }>;
  /** Trains that were due by the present, and are taken not to have come. */
  readonly overdue: readonly string[];
  /** The work that the station reports as a rule. What it has not reported of this has not been done. */
  readonly logged: ReadonlySet<ReportedWork>;
  readonly remarks: readonly Remark[];
}

export function firstReport({ stages }: TrainHistory): Reported | undefined {
  return Object.values(stages).toSorted((a, b) => a.atS - b.atS)[0];
}
