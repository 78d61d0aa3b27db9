import { t, translated } from '../../model/base/language/language.js';
import type { Span } from '../../model/yard/parts.js';
import type { WorkKind } from '../../sim/yard/state/operations.js';

export const GROUP_NAMES = translated(() => ({
  rules: t`Other violations`,
  damage: t`Damage and alerts`,
  approach: t`Approach`,
  reception: t`Reception park`,
  shared: t`Reception and departure park`,
  hump: t`Hump`,
  sorting: t`Sorting park`,
  engines: t`Shunting engines`,
  departure: t`Departure park`,
  throats: t`Throats and leads`,
  locomotives: t`Train locomotives, by direction`,
  sidings: t`Sidings`,
  people: t`People`,
}));

export type RowGroup = keyof typeof GROUP_NAMES;

export type BarKind =
  | WorkKind
  /** A train's whole time on a track. Its operations lie on top. */
  | 'stay'
  | 'signal'
  /** A person's spell on duty, under their work, and the rest of the shift. */
  | 'duty'
  | 'pause'
  /** A move waits for its route. */
  | 'held'
  | 'leaving'
  | 'alert'
  | 'outage'
  | 'lost'
  | 'diverted'
  | 'departure';

/** It may take no time, and may run past the horizon. */
export interface Bar extends Span {
  readonly work: BarKind;
  readonly train?: string;
  /** Of a departure: the number that the train runs under. */
  readonly slot?: string;
  /** Of an outage or a repair: what is damaged. */
  readonly subject?: string;
  /** Of a move, or its wait: what the tooltip says besides. */
  readonly note?: string;
  readonly wagons: number;
  readonly dangerous: boolean;
  /** The place of its operation in the run's recorded plan. Undefined for what nobody orders, such as inspection. */
  readonly operation?: number;
}

/** Wagons on a sorting track, or locomotives at the station, from `startS` on. */
export interface Level {
  readonly startS: number;
  readonly count: number;
  readonly dangerous: number;
  /** What those wagons are bound for, in a few words. */
  readonly blocks?: string;
}

export interface Mark {
  readonly atS: number;
  /** The violation's place in the run's list, from 1. */
  readonly number: number;
  readonly message: string;
}

export interface Row {
  readonly group: RowGroup;
  /** The asset's id. */
  readonly name: string;
  /** The block that a sorting track is kept for, or an engine's duty. */
  readonly detail?: string;
  /** That a track is special, or for overflow. */
  readonly purpose?: string;
  readonly closures: readonly Span[];
  readonly bars: Bar[];
  readonly levels: Level[];
  readonly marks: Mark[];
}

export function emptyRow(group: RowGroup, name: string): Row {
  return { group, name, closures: [], bars: [], levels: [], marks: [] };
}
