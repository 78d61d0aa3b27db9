import type { Verdict } from '../../../model/scenario/verdict.js';
import type { Estimate } from '../../kernel/interval.js';
import type { Figures, RunResult } from '../../meters/base/results.js';
import type { Following } from '../../planner/live/following.js';
import type { Mended } from '../../planner/mending/mend.js';
import type { DepartureChance } from '../../planner/plans/departures.js';
import type { Explanation } from '../../planner/plans/explanation.js';
import type { Failure } from '../../planner/plans/failures.js';
import type { Violation } from '../../yard/state/violation.js';

/** How a plan fares on disturbed days. Each estimate is a mean with its 95 % interval. */
export interface Reliability {
  readonly runs: number;
  /** How plans were worked. A dispatcher who decides as the day goes has no plan to follow. */
  readonly follow: Following;
  readonly hump: 'norms' | 'physics';
  /** The probability that no rule is broken. */
  readonly holds: Estimate;
  /** Half of the days pass this minute with no rule broken. */
  readonly medianHoldsUntilMin: number;
  readonly cost: Estimate;
  readonly riskExposure: Estimate;
  readonly violationCount: Estimate;
  /** In planned order. */
  readonly departures: readonly DepartureChance[];
  /** First causes before their consequences. */
  readonly failures: readonly Failure[];
}

/** The validated plan less the other, day by day. */
export type Difference = Pick<Reliability, 'holds' | 'cost' | 'riskExposure' | 'violationCount'>;

export interface Assessment extends Verdict {
  /** Of the undisturbed day. */
  readonly figures: Figures;
  /** Of the undisturbed day, in time order. */
  readonly violations: readonly Violation[];
  /** Only if stay norms ran out before the start. They do not count as violations. */
  readonly inherited?: readonly Violation[];
  /** Only with facts. */
  readonly facts?: RunResult['facts'];
  /** Whether the plan leaves the rest of the work to the traditional rules. */
  readonly partial: boolean;
  /** How many operations the traditional rules added, but for the brake tests that a complete plan implies. */
  readonly addedOperations: number;
  /** The ids of trains that are still at the home signal, or still to be humped, at the horizon. */
  readonly trainsLeft: { readonly notReceived: readonly string[]; readonly notHumped: readonly string[] };
  /** Only with runs. The same as `reliability.holds.mean`. */
  readonly holdsProbability?: number;
  /** Only with runs. */
  readonly reliability?: Reliability;
}

export interface Validation extends Assessment {
  /** The plan or dispatcher that it was compared with. */
  readonly against?: Assessment;
  /** Only with runs and something to compare with. */
  readonly difference?: Difference;
  /** Only with something to compare with. */
  readonly explanation?: Explanation;
  /** Only if it was asked for. Null if no better plan was found. */
  readonly mended?: (Mended & Assessment) | null;
}
