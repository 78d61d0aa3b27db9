import type { Plan } from '../../model/plan/schema.js';
import type { YardModel } from '../../model/scenario/model.js';
import { workDay } from '../day/work.js';
import { seedFor } from '../kernel/random.js';
import type { Genome } from '../search/individual.js';
import type { FoundPlan } from './base/archive.js';
import { createEvaluator, type Evaluation } from './base/evaluation.js';
import { PlanningProblem, type PlanningSetting } from './base/problem.js';
import { editedSturdier } from './mending/mend.js';
import { DepartureMeter, type Departure } from './plans/departures.js';
import { draft, writtenDown, type Drafting } from './plans/drafting.js';
import { outcomeOf, TrialDays, type Outcome } from './plans/trials.js';
import { Refiner, type Refined, type Refinement } from './refiner.js';

/** The traditional plan, that of a genome, or one that is written already. */
type Writable = Pick<FoundPlan, 'genome' | 'plan'>;

export type PlanningTask =
  | { readonly evaluate: Genome }
  | { readonly refine: Refinement }
  | { readonly draft: Drafting }
  | { readonly write: Writable }
  | { readonly sturdier: Plan; readonly wagonRuns: number }
  /** To the letter, on the trial days or on the days that the search has not seen. */
  | { readonly follow: Plan | 'traditional'; readonly days: readonly number[]; readonly unseen?: boolean };

export interface PlanningAnswer {
  readonly evaluation?: Evaluation;
  readonly refined?: Refined;
  readonly written?: FoundPlan;
  /** What the days took. */
  readonly seconds?: number;
  readonly outcomes?: readonly (Outcome & { readonly departures?: readonly Departure[] })[];
}

/** Does some tasks, here or on other threads, and answers in their order. */
export type RunTasks = (tasks: PlanningTask[]) => Promise<PlanningAnswer[]>;

/** What a worker thread does for the planner. */
export function createPlanningWorker(
  model: YardModel,
  setting: PlanningSetting,
): (task: PlanningTask) => PlanningAnswer {
  const problem = new PlanningProblem(model, setting);
  const { day, fromS } = problem;
  const evaluate = createEvaluator(problem);
  const refiner = new Refiner(problem);
  const trials = new TrialDays(day, setting.seed, fromS);
  const unseenDays = new TrialDays(day, seedFor(setting.seed, 'finalists'), fromS);
  return (task) => {
    if ('evaluate' in task) return { evaluation: evaluate(task.evaluate) };
    if ('refine' in task) return { refined: refiner.refine(task.refine) };
    if ('draft' in task) return { written: draft(problem, task.draft) };
    if ('write' in task)
      return { written: writtenDown(problem, task.write.plan ?? problem.dispatcher(task.write.genome)) };
    if ('sturdier' in task)
      return {
        written: writtenDown(problem, editedSturdier(day, task.sturdier, trials, task.wagonRuns, fromS)),
      };
    const startMs = performance.now();
    const dispatcher = task.follow === 'traditional' ? problem.dispatcher(undefined) : task.follow;
    const outcomes = task.days.map((number) => {
      const drawn = (task.unseen ? unseenDays : trials).day(number);
      if (!task.unseen) return outcomeOf(workDay(drawn, dispatcher));
      const departures = new DepartureMeter();
      return { ...outcomeOf(workDay(drawn, dispatcher, departures)), departures: departures.read() };
    });
    return { outcomes, seconds: (performance.now() - startMs) / 1000 };
  };
}
