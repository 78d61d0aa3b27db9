import type { Scenario } from '../../model/scenario/schema/scenario.js';
import type { Conclusion, Finalist } from '../../sim/planner/conclusion.js';
import type { Replanning } from '../../sim/planner/replanning.js';
import type { Figures } from '../../sim/meters/base/results.js';

export interface PlanProgress {
  /** Generations finished so far. */
  readonly generations: number;
  /** Plans simulated so far. */
  readonly evaluations: number;
  readonly baseline: Figures;
  readonly chosen: Figures;
}

export interface PlanOptions {
  /** How long to search. Default: 20, unless `generations` is given. */
  readonly seconds?: number;
  /** In place of `seconds`. The same seed then gives the same result, on any number of workers. */
  readonly generations?: number;
  /** Default: 1. */
  readonly seed?: number;
  /** Worker threads. Default: one for each core. */
  readonly workers?: number;
  /** Judge each plan on several disturbed days, in place of the day as planned. */
  readonly robust?: boolean;
  /** Keep what has been done up to some time, and plan the rest. */
  readonly replan?: Replanning;
  /** Ends the search early. The result then holds the best plans so far. */
  readonly signal?: AbortSignal;
  /** Called after each generation. */
  readonly onProgress?: (progress: PlanProgress) => void;
}

export interface PlanResult extends Conclusion {
  /** The compromise, the ends of the front and the traditional dispatcher on disturbed days. Empty if stopped early. */
  readonly finalists: readonly Finalist[];
  /** What the plans are for: with `replan`, the scenario with the new facts in it. */
  readonly scenario: Scenario;
  readonly evaluations: number;
  readonly searchSeconds: number;
}
