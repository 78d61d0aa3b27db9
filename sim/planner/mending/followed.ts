import { sum } from 'simple-statistics';
import { DataError } from '../../../model/base/problems.js';
import { checkPlan } from '../../../model/plan/check.js';
import type { Order, Plan } from '../../../model/plan/schema.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { workDay, type Day, type WorkedDay } from '../../day/work.js';
import { planDispatcher, type StepListener } from '../../dispatch/plan/plan-dispatcher.js';
import { procedureFor } from '../../yard/operations/table.js';
import type { Violation } from '../../yard/state/violation.js';

/** A day on which a plan was followed to the letter, with what became of each of its operations. */
export interface FollowedDay extends WorkedDay {
  /** By their places in the plan. One that never started is missing. */
  readonly started: ReadonlyMap<number, { readonly order: Order; readonly atS: number }>;
}

export function followOn(day: Day, plan: Plan): FollowedDay {
  const started = new Map<number, { order: Order; atS: number }>();
  const onStep: StepListener = (index, operation, atS) =>
    started.set(index, { order: procedureFor(operation.kind).write(operation), atS });
  return { ...workDay(day, planDispatcher(day.model, plan, onStep, day.delays)), started };
}

/** The same for what goes wrong with the same train, place or wagon, even in a plan that has been edited. */
export function faultOf({
  rule,
  train,
  where,
  wagons,
}: Pick<Violation, 'rule' | 'train' | 'where' | 'wagons'>): string {
  return JSON.stringify([rule, rule === 'stay-norm' ? wagons?.[0] : (train ?? where)]);
}

/** Whether `after` has fewer violations, and none that is new. */
export function isMended(before: readonly Violation[], after: readonly Violation[]): boolean {
  const known = new Set(before.map(faultOf));
  return after.length < before.length && after.every((violation) => known.has(faultOf(violation)));
}

/** Counts the runs that may still be spent on trying mends, which are fewer in a large yard. */
export class RunAllowance {
  private left: number;

  constructor({ wagons }: YardModel, wagonRuns: number) {
    this.left = Math.min(MOST_RUNS, Math.floor(wagonRuns / Math.max(1, wagons.length)));
  }

  /** False, with nothing spent, if too few are left. */
  spend(runs: number): boolean {
    if (runs > this.left) return false;
    this.left -= runs;
    return true;
  }
}

const MOST_RUNS = 400;

/** An edit may give a plan that cannot even be read, such as a departure after its slot. */
export function isReadable(model: YardModel, plan: Plan): boolean {
  try {
    checkPlan(model, plan);
    return true;
  } catch (error) {
    if (error instanceof DataError) return false;
    throw error;
  }
}

/** How many of the days fail. Where nearly all do, the number of violations tells two plans apart. */
export function failingOf(days: readonly WorkedDay[]): number {
  return sum(days.map(({ violations }) => Number(violations.length > 0) + violations.length / 100));
}
