import type { ComponentChildren } from 'preact';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Finalist, Landmarks } from '../../../sim/planner/conclusion.js';
import type { Figures, RunResult } from '../../../sim/meters/base/results.js';
import type { YardEvent } from '../../../sim/yard/events.js';

export interface ReportInput {
  readonly model: YardModel;
  readonly result: RunResult;
  /** Those of the run that gave `result`. `recordedRun` gives both. */
  readonly events: readonly YardEvent[];
  /** The figures of the same traffic with no damage and no alert. */
  readonly undamaged?: Figures;
  /** What `validate` adds: a note under the verdict, and sections that follow the violations. */
  readonly validation?: { readonly note?: string; readonly sections?: ComponentChildren };
  /** The traditional plan's figures and those of the best plans found, when `result` came from a search. */
  readonly planning?: {
    readonly baseline: Figures;
    readonly front: readonly Figures[];
    readonly landmarks: Landmarks;
    readonly finalists: readonly Finalist[];
  };
}
