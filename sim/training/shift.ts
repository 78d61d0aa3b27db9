import type { YardModel } from '../../model/scenario/model.js';
import { recordedRun } from '../day/run.js';
import type { RunResult } from '../meters/base/results.js';
import type { Pricing } from '../meters/figures.js';
import type { DispatcherFactory } from '../yard/state/view.js';
import { TraineeDispatcher, type Decision } from './trainee.js';
import type { Worked } from './worked.js';

const POINTS = { optimiser: 100, traditional: 50, perViolation: 10 };
/** Where the optimiser gains next to nothing, this share of the cost stands for its lead over the traditional rules. */
const LEAST_SPAN = 0.01;

export interface Shift extends Worked {
  /** Those beyond the answers given were left to the traditional rules. */
  readonly decisions: readonly Decision[];
}

/** Works the shift from its start. Each answer is the place of an option at one decision, in their order. */
export function workShift(model: YardModel, answers: readonly number[], pricing?: Pricing): Shift {
  let decisions: Decision[] = [];
  const dispatcher: DispatcherFactory = (yard) => {
    const trainee = new TraineeDispatcher(yard, answers);
    decisions = trainee.decisions;
    return trainee;
  };
  return { model, ...recordedRun(model, { dispatcher, hump: 'norms', pricing }), decisions };
}

type Judged = Pick<RunResult, 'figures' | 'violations'>;

export function shiftScore(own: Judged, traditional: Judged, optimiser: Judged): number {
  const span = Math.max(
    traditional.figures.cost - optimiser.figures.cost,
    LEAST_SPAN * traditional.figures.cost,
    1,
  );
  const behind = Math.max(0, own.figures.cost - optimiser.figures.cost) / span;
  const broken = Math.max(0, own.violations.length - optimiser.violations.length);
  const points =
    POINTS.optimiser - (POINTS.optimiser - POINTS.traditional) * behind - POINTS.perViolation * broken;
  return Math.max(0, Math.round(points));
}
