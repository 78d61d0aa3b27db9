import type { Validation } from '../../../sim/studies/validation/results.js';
import type { SearchFigures } from '../../text/planning.js';
import type { ToldRun } from '../../text/run.js';

export interface ReportInput extends ToldRun {
  /** When `result` is the undisturbed day of a validation. */
  readonly validation?: Validation;
  /** What the plan was compared with there. Default: the traditional dispatcher. */
  readonly againstName?: string;
  /** When `result` came from a search. */
  readonly planning?: SearchFigures;
}
