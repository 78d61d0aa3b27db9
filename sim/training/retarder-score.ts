import { mean } from 'simple-statistics';
import { GAP_PER_INCIDENT_M } from '../hump/control/uncertainty.js';
import type { Descent } from '../hump/outcome.js';
import { pointsFor } from './points.js';
import type { CutFault } from './retarder-debrief.js';

/** One humping is mostly luck, so a score is drawn from this many. */
export const SCORED_HUMPINGS = 60;
/** Where the flat speeds are nearly as good as the optimiser's, this many incidents stand for its lead. */
const LEAST_SPAN = 0.5;
/** A fault is a habit if a cut has it in this share of the humpings more than with the optimiser's speeds. */
const HABIT_SHARE = 0.25;

/** The means of many humpings. */
export interface Tally {
  readonly incidents: number;
  readonly gapsM: number;
}

/** A fault that the speeds, and not bad luck, are to blame for. */
export interface Habit {
  readonly fault: CutFault;
  readonly humpings: number;
}

export const tallyOf = (descents: readonly Descent[]): Tally => ({
  incidents: mean(descents.map(({ incidents }) => incidents.length)),
  gapsM: mean(descents.map(({ gapsM }) => gapsM)),
});

export const lossOf = ({ incidents, gapsM }: Tally): number => incidents + gapsM / GAP_PER_INCIDENT_M;

export function retarderScore(own: Tally, flat: Tally, optimiser: Tally): number {
  return pointsFor(
    (lossOf(own) - lossOf(optimiser)) / Math.max(LEAST_SPAN, lossOf(flat) - lossOf(optimiser)),
  );
}

export const isLike = (a: CutFault, b: CutFault): boolean => a.kind === b.kind && a.cut === b.cut;

/** Both are the faults of each scored humping. A habit is told by its middling case. */
export function habitsOf(own: readonly CutFault[][], optimisers: readonly CutFault[][]): Habit[] {
  const like = (humpings: readonly CutFault[][], fault: CutFault): CutFault[] =>
    humpings.flatMap((faults) => faults.find((other) => isLike(other, fault)) ?? []);
  const kinds = new Map(own.flat().map((fault) => [[fault.kind, fault.cut.index].join(), fault]));
  return [...kinds.values()]
    .map((fault) => like(own, fault).sort((a, b) => a.size - b.size))
    .filter((cases) => cases.length - like(optimisers, cases[0]).length >= HABIT_SHARE * own.length)
    .map((cases) => ({ fault: cases[cases.length >> 1], humpings: cases.length }))
    .sort((a, b) => a.fault.cut.index - b.fault.cut.index);
}
