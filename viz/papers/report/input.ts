import type { ComponentChildren } from 'preact';
import type { SearchFigures } from '../../text/planning.js';
import type { ToldRun } from '../../text/run.js';

export interface ReportInput extends ToldRun {
  /** What `validate` adds: a note under the verdict, and sections that follow the violations. */
  readonly validation?: { readonly note?: string; readonly sections?: ComponentChildren };
  /** When `result` came from a search. */
  readonly planning?: SearchFigures;
}
