import type { PlanProgress, PlanRequest } from '../../sim/jobs/planning.js';

export type { PlanProgress, PlanResult } from '../../sim/jobs/planning.js';

export interface PlanOptions extends Omit<PlanRequest, 'seed' | 'skipFinalists'> {
  /** Default: 1. */
  readonly seed?: number;
  /** Worker threads. Default: one for each core. */
  readonly workers?: number;
  /** Ends the search early. The result then holds the best plans so far. */
  readonly signal?: AbortSignal;
  /** Called after each generation. */
  readonly onProgress?: (progress: PlanProgress) => void;
}
