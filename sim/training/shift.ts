import type { YardModel } from '../../model/scenario/model.js';
import { recordedRun } from '../day/run.js';
import { workDay, type Day, type WorkedDay } from '../day/work.js';
import type { RunResult } from '../meters/base/results.js';
import type { Pricing } from '../meters/figures.js';
import type { DispatcherFactory } from '../yard/state/view.js';
import type { Chooser, Decision } from './options.js';
import { pointsFor } from './points.js';
import { TraineeDispatcher } from './trainee.js';
import type { Worked } from './worked.js';

const POINTS_PER_VIOLATION = 10;
/** Where the best choices gain next to nothing, this share of the cost stands for their lead over the traditional rules. */
const LEAST_SPAN = 0.01;

type Answers = readonly number[] | Chooser;

interface Decided {
  /** Those beyond the answers given were left to the traditional rules. */
  readonly decisions: readonly Decision[];
}

export type Shift = Worked & Decided;
/** A shift of which only the figures are kept. */
export type TriedShift = WorkedDay & Decided;

function decided<Result>(
  answers: Answers,
  work: (dispatcher: DispatcherFactory) => Result,
): Result & Decided {
  let decisions: Decision[] = [];
  const result = work((yard) => {
    const trainee = new TraineeDispatcher(yard, answers);
    decisions = trainee.decisions;
    return trainee;
  });
  return { ...result, decisions };
}

/** Works the shift from its start. Each answer is the place of an option at one decision, in their order. */
export function workShift(model: YardModel, answers: Answers, pricing?: Pricing): Shift {
  return decided(answers, (dispatcher) => ({
    model,
    ...recordedRun(model, { dispatcher, hump: 'norms', pricing }),
  }));
}

export function tryShift(day: Day, answers: Answers): TriedShift {
  return decided(answers, (dispatcher) => workDay(day, dispatcher));
}

export function answersOf({ decisions }: Decided): number[] {
  return decisions.map(({ chosen }) => chosen);
}

type Judged = Pick<RunResult, 'figures' | 'violations'>;

export function shiftScore(own: Judged, traditional: Judged, optimiser: Judged): number {
  const span = Math.max(
    traditional.figures.cost - optimiser.figures.cost,
    LEAST_SPAN * traditional.figures.cost,
    1,
  );
  const broken = Math.max(0, own.violations.length - optimiser.violations.length);
  return pointsFor((own.figures.cost - optimiser.figures.cost) / span, POINTS_PER_VIOLATION * broken);
}
