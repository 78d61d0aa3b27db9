import type { Plan } from '../../model/plan/schema.js';
import type { YardModel } from '../../model/scenario/model.js';
import { drawDay } from '../day/disturbed-day.js';
import { workDay } from '../day/work.js';
import { PlanRecorder } from '../meters/plan-recorder.js';
import type { Genome } from '../search/individual.js';
import type { Point } from './conclusion.js';
import { createEvaluator, type Evaluation } from './evaluation.js';
import { PlanningProblem, type PlanningSetting } from './problem.js';
import { Refiner, type Refined, type Refinement } from './refiner.js';

export type PlanningTask =
  | { readonly evaluate: Genome }
  | { readonly refine: Refinement }
  /** Follows a genome's plan on a disturbed day, or has the traditional dispatcher work it live. */
  | { readonly replay: Genome | undefined | 'live'; readonly day: number };

export interface PlanningAnswer {
  readonly evaluation?: Evaluation;
  readonly refined?: Refined;
  readonly outcome?: Point & { readonly holds: boolean };
}

/** Does some tasks, here or on other threads, and answers in their order. */
export type RunTasks = (tasks: PlanningTask[]) => Promise<PlanningAnswer[]>;

/** What a worker thread does for the planner. */
export function createPlanningWorker(
  model: YardModel,
  setting: PlanningSetting,
): (task: PlanningTask) => PlanningAnswer {
  const problem = new PlanningProblem(model, setting);
  const evaluate = createEvaluator(problem);
  const refiner = new Refiner(problem);
  const planOf = (genome: Genome | undefined): Plan => {
    const recorder = new PlanRecorder(model);
    workDay(problem.day, problem.dispatcher(genome), recorder);
    return recorder.read();
  };
  return (task) => {
    if ('evaluate' in task) return { evaluation: evaluate(task.evaluate) };
    if ('replay' in task) {
      const dispatcher = task.replay === 'live' ? 'traditional' : planOf(task.replay);
      const { figures, violations } = workDay(drawDay(problem.day, setting.seed, task.day), dispatcher);
      const { cost, riskExposure } = figures;
      return { outcome: { cost, riskExposure, holds: violations.length === 0 } };
    }
    return { refined: refiner.refine(task.refine) };
  };
}
