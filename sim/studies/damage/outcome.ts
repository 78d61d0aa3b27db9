import type { Use } from '../../meters/utilisation.js';

/** The published formula's terms, and what carrying on costs. They add up to the cost. */
export const COST_TERMS = [
  'normal',
  'dangerousShunting',
  'extraStanding',
  'restoration',
  'irreversible',
  'carryingOn',
] as const;
export type CostTerm = (typeof COST_TERMS)[number];

/** The numbers that each run gives for each case. "Extra" is against the same day undamaged. */
export const MEASURES = [
  'cost',
  ...COST_TERMS,
  'extraCost',
  'wagonHours',
  'extraWagonHours',
  'meanDwellHours',
  'riskExposure',
  'extraExposure',
  'wagonsIn',
  'wagonsOut',
  'wagonsLeft',
  'wagonsLost',
  'wagonsDiverted',
  'wagonsArrived',
  'backlogGrowth',
  'strikes',
  'alertHours',
  'wagonLimitBreaches',
  'dangerousLimitBreaches',
  'latePriorityTrains',
] as const;
export type Measure = (typeof MEASURES)[number];

/** A run's longest disruption. */
export interface Recovery {
  readonly hours: number;
  /** False if it was still going on at the end of the run. */
  readonly recovered: boolean;
}

export type ResourceShare = Pick<Use, 'kind' | 'of' | 'share'>;

export interface CaseOutcome {
  readonly id: string;
  readonly measures: Readonly<Record<Measure, number>>;
  /** Absent if nothing struck and no alert came. */
  readonly recovery?: Recovery;
  /** On the undamaged day. Not for mitigations. */
  readonly uses?: readonly ResourceShare[];
  /** What replanning saves on the undamaged day, with the same searches at the same moments. */
  readonly undamagedGain?: { readonly cost: number; readonly wagonHours: number };
}

/** At equal steps from the start, and at the end. */
export interface Course {
  /** Wagons in the yard and at the home signal. */
  readonly backlog: readonly number[];
  /** Wagons that have departed so far. */
  readonly departed: readonly number[];
}

/** Plain JSON. */
export interface RunOutcome {
  /** From 0. */
  readonly run: number;
  /** In the order of the setting, less those that replan once their runs are used up. */
  readonly cases: readonly CaseOutcome[];
  /** Of the yard as it is. */
  readonly course: {
    readonly atHours: readonly number[];
    readonly damaged: Course;
    readonly undamaged: Course;
  };
}
