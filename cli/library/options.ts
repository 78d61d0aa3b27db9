import type { Plan } from '../../model/plan/schema.js';
import type { HumpMode } from '../../sim/day/run.js';
import type { PlanProgress, PlanRequest } from '../../sim/jobs/planning.js';
import type { Following } from '../../sim/planner/live/following.js';
import type { OwnDispatcher } from './own-dispatcher.js';

export interface LoadOptions {
  /** Hears of what was ignored or inferred, such as an unknown column. Default: print it on standard error. */
  readonly onNotice?: (notice: string) => void;
}

interface Seeded {
  /** Default: 1. */
  readonly seed?: number;
}

interface OnThreads extends Seeded {
  /** Worker threads. Default: one for each core. */
  readonly workers?: number;
}

export interface RunOptions extends Seeded {
  /** Default: the traditional dispatcher decides. */
  readonly plan?: Plan;
  /** Decides in place of a plan. */
  readonly dispatcher?: OwnDispatcher;
  /** Default: `physics` if the scenario has a hump profile. Without one, `physics` uses a generated hump. */
  readonly hump?: HumpMode;
}

export interface PlanOptions extends OnThreads, Omit<PlanRequest, 'seed' | 'skipFinalists'> {
  /** Ends the search early. The result then holds the best plans so far. */
  readonly signal?: AbortSignal;
  /** Called after each generation. */
  readonly onProgress?: (progress: PlanProgress) => void;
}

export interface ValidateOptions extends OnThreads {
  /** Also replay the plan on this many disturbed days, two or more. */
  readonly runs?: number;
  /** Compare it, on the same days, with another plan or with a dispatcher that decides as the day goes. */
  readonly against?: Plan | OwnDispatcher | 'traditional';
  /** How plans are worked on the disturbed days. Default: to the `letter`. */
  readonly follow?: Following;
  /** Also find the nearest plan that holds or, if this one does, a sturdier one. */
  readonly mend?: boolean;
  /** With `mend`: what the plan does before this time, such as `14:20`, stays as it is. */
  readonly from?: string;
  /** Default: `norms` as planned, and on disturbed days `physics` if the scenario has a hump profile. */
  readonly hump?: HumpMode;
}

export interface StudyOptions extends OnThreads {
  /** Default: 100. */
  readonly runs?: number;
  /** In each run. Default: the scenario's. */
  readonly days?: number;
  /** Compare all mitigations, or those with these ids, on the same days. */
  readonly mitigations?: boolean | readonly string[];
  /** Works the same days too, on the calling thread. It is listed among the mitigations as `own-dispatcher`. */
  readonly dispatcher?: OwnDispatcher;
  /** Try each value of one parameter, which is named by its dotted path in the scenario. */
  readonly sweep?: { readonly path: string; readonly values: readonly (string | number | boolean)[] };
  /** Default: `norms`. */
  readonly hump?: HumpMode;
  /** Ends the study, and the promise rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}
