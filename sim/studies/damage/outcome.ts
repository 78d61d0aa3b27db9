import type { DamageKind } from '../../../model/damage/schema.js';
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

/**
 * The numbers that each run gives for each case. "Extra" is against the same day undamaged. The cost has repairs and
 * lost wagons at their expectation, and the counts are as they were drawn.
 */
export const FIRST_MEASURES = [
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

/** The costs as they fell in this run, and the expectation of `wagonsLost`. They are the last columns of runs.csv. */
export const LUCK_MEASURES = [
  'drawnCost',
  'drawnRestoration',
  'drawnIrreversible',
  'expectedWagonsLost',
] as const;

export const MEASURES = [...FIRST_MEASURES, ...LUCK_MEASURES] as const;
export type Measure = (typeof MEASURES)[number];

/** What is to be expected of one kind of damage in a run. */
export const KIND_MEASURES = ['strikes', 'restoration', 'irreversible', 'wagonsLost'] as const;
export type KindLoss = Record<(typeof KIND_MEASURES)[number], number>;
export type LossesByKind = Partial<Record<DamageKind, KindLoss>>;

/** A run's longest disruption. */
export interface Recovery {
  readonly hours: number;
  /** False if it was still going on at the end of the run. */
  readonly recovered: boolean;
}

export type ResourceShare = Pick<Use, 'kind' | 'of' | 'share'>;

/** One kind of damage from one random source, or the random alerts. */
export interface Threat {
  readonly kind: DamageKind | 'alert';
  /** Its place in `damage.random`. */
  readonly source?: number;
  /** About how often it comes in a run. */
  readonly perRun: number;
  /** The runs in which it came. */
  readonly metRuns: number;
}

export interface CaseOutcome {
  readonly id: string;
  readonly measures: Readonly<Record<Measure, number>>;
  readonly threats: readonly Threat[];
  /** The part of the irreversible losses that scripted strikes cause. */
  readonly scriptedLoss: number;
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
  /** This and the course are of the yard as it is. */
  readonly byKind: LossesByKind;
  readonly course: {
    readonly atHours: readonly number[];
    readonly damaged: Course;
    readonly undamaged: Course;
  };
}
