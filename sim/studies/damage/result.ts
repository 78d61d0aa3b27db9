import type { DamageKind } from '../../../model/damage/schema.js';
import type { SweepValue } from '../../../model/study/sweep-values.js';
import type { Estimate } from '../../kernel/interval.js';
import type { KindLoss, Measure, ResourceShare, Threat } from './outcome.js';

// Every interval is at 95 %. Amounts are for a whole run.

export const BREACHES = ['wagonLimitBreaches', 'dangerousLimitBreaches', 'latePriorityTrains'] as const;

export interface CaseResult {
  readonly runs: number;
  /** Those in which any figure differs from the yard as it is. */
  readonly changedRuns: number;
  readonly threats: readonly Threat[];
  readonly expectedCost: Estimate;
  /** The mean of the dearest 5 % of the runs, with their losses as drawn. */
  readonly worstCost: number;
  readonly means: Readonly<Record<Measure, Estimate>>;
  /** How many runs broke each rule. */
  readonly runsWith: Readonly<Record<(typeof BREACHES)[number], number>>;
  /** Of the disrupted runs' longest disruptions. Hours are null where too few runs recovered to tell. */
  readonly recovery: {
    readonly disruptedRuns: number;
    readonly unrecoveredRuns: number;
    readonly medianHours: number | null;
    readonly nineInTenHours: number | null;
  };
}

/** What a case saves against the yard as it is, on the same runs. */
export interface Saving {
  readonly cost: Estimate;
  /** Without the change in the value of lost wagons. */
  readonly costBesidesLosses: Estimate;
  /** The part of the cost that is the value of wagons lost to scripted strikes, and the rest. */
  readonly atScriptedStrikes: Estimate;
  readonly besidesScriptedStrikes: Estimate;
  readonly wagonHours: Estimate;
  readonly riskExposure: Estimate;
  /** By their expectation. */
  readonly wagonsLost: Estimate;
  readonly worstCost: number;
}

/** Why a saving is no verdict, whatever its interval. */
export type Doubt =
  { readonly why: 'sameTrains' } | { readonly why: 'rareDamage'; readonly threats: readonly Threat[] };

export interface MitigationResult extends CaseResult {
  readonly doubt?: Doubt;
  readonly id: string;
  readonly saving: Saving;
  readonly ownCost: number;
  readonly netBenefit: Estimate;
  /** Only where it replans. The two parts of each saving add up to it. */
  readonly replanning?: {
    /** Under the traditional rules, on the same runs. */
    readonly baselineExtraWagonHours: number;
    readonly onAnyDay: Pick<Saving, 'cost' | 'wagonHours'>;
    readonly onDamage: Pick<Saving, 'cost' | 'wagonHours'>;
  };
}

export interface SweepPoint extends CaseResult {
  readonly value: SweepValue;
  readonly doubt?: Doubt;
  readonly saving: Saving;
  /** On undamaged days, the most used first. */
  readonly uses: readonly ResourceShare[];
  /** Whether the wagons that pile up or are diverted stay within 5 % of those that arrive. */
  readonly keepsUp: boolean;
}

/** Scales of traffic. A bound is null where the sweep has no value on that side. */
export interface Limit {
  readonly holdsAt: number | null;
  readonly failsAt: number | null;
  /** The most used resource at `failsAt`, or else at `holdsAt`. */
  readonly bottleneck: ResourceShare | null;
}

export interface SweepResult {
  readonly path: string;
  readonly points: readonly SweepPoint[];
  /** Only for a sweep of the traffic's scale. */
  readonly capacity?: { readonly withReserve: Limit; readonly keepingUp: Limit };
}

/** Nine runs in ten lie from `low` to `high`. */
export interface BandPoint {
  readonly atHours: number;
  readonly low: number;
  readonly median: number;
  readonly high: number;
  /** The median without damage. */
  readonly undamaged: number;
}

export interface Bands {
  readonly backlog: readonly BandPoint[];
  readonly extraBacklog: readonly BandPoint[];
  /** Wagons departed an hour, over the `throughputHours` before. */
  readonly throughput: readonly BandPoint[];
  readonly throughputHours: number;
}

/** What one kind of damage is expected to destroy in a run. Delays come of all kinds together, and are not here. */
export interface KindResult extends Readonly<Record<keyof KindLoss, Estimate>> {
  readonly kind: DamageKind;
  /** Restoration and irreversible losses. */
  readonly loss: Estimate;
}

export interface StudyResult extends CaseResult {
  /** Only in a study that was stopped, whose figures are of the `runs` finished by then. */
  readonly runsAsked?: number;
  /** The greatest loss first. */
  readonly byKind: readonly KindResult[];
  readonly days: number;
  /** How many different draws of traffic the runs had. 0 means the scenario's own trains. */
  readonly trafficSamples: number;
  readonly uses: readonly ResourceShare[];
  readonly bands: Bands;
  /** The best net benefit first. */
  readonly mitigations: readonly MitigationResult[];
  readonly sweep?: SweepResult;
}
