import { checkPlan } from '../../../model/plan/check.js';
import type { Plan, PlanStep } from '../../../model/plan/schema.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { UNPRICED, workDay, type Dispatching } from '../../day/work.js';
import type { Revising } from '../../dispatch/formation/reviser.js';
import { guidedDispatcher } from '../../dispatch/guided/guided-dispatcher.js';
import { randomStream, seedFor } from '../../kernel/random.js';
import type { Meter } from '../../meters/base/meter.js';
import { PlanRecorder } from '../../meters/plan-recorder.js';
import type { FoundPlan } from '../base/archive.js';
import { evaluationOf } from '../base/evaluation.js';
import type { PlanningProblem } from '../base/problem.js';
import { withNamesOf } from './changes.js';
import { OccupancyMeter } from './occupancy.js';
import { replaced } from './placing.js';

/** A request for one plan, made by working the day under a formation plan. Prices are in wagon-hours. */
export interface Drafting {
  readonly dangerShare: number;
  readonly failurePrice: number;
  readonly changePrice: number;
  /** A plan to keep to, with nothing left open, and how closely. */
  readonly from?: { readonly plan: Plan; readonly keeps: 'choices' | 'times' };
  /** For each of the first searches. The later ones get shares of it. */
  readonly tries: number;
  readonly key: string;
}

/** More than this buys little more safety, since the worst goods go first already. */
export const USUAL_DANGER_SHARE = 0.2;

/** The plan with all that it leaves open filled in, as on the day as given. */
export function spelledOut(model: YardModel, plan: Plan): Plan {
  const isOpen = (step: PlanStep): boolean =>
    step.do === 'pull' && (!step.service || step.from.some(({ wagons }) => wagons === undefined));
  if (plan.complete && !plan.operations.some(isOpen)) return plan;
  const recorder = new PlanRecorder(model);
  workDay({ model, pricing: UNPRICED }, plan, recorder);
  return recorder.read();
}

/** The plan of what a dispatcher does on the day as given, under the names that the trains have had so far. */
export function writtenDown(
  problem: PlanningProblem,
  dispatcher: Dispatching,
  ...meters: Meter<unknown>[]
): FoundPlan & { plan: Plan } {
  const { model, day, setting, fromS } = problem;
  const recorder = new PlanRecorder(model);
  const fitness = evaluationOf(problem, workDay(day, dispatcher, recorder, ...meters));
  const former = setting.history?.former;
  return {
    genome: undefined,
    plan: former ? withNamesOf(model, former, recorder.read(), fromS) : recorder.read(),
    fitness,
  };
}

export function draft(
  problem: PlanningProblem,
  { dangerShare, failurePrice, changePrice, from, tries, key }: Drafting,
): FoundPlan & { plan: Plan } {
  const { model, setting, chargedDay, fromS } = problem;
  const { wagonHour } = model.scenario.costs;
  const revising: Revising = {
    clearing: (problem.isLong ? chargedDay : problem.day).pricing.clearing,
    dangerShare,
    failurePrice: failurePrice * wagonHour,
    changePrice: changePrice * wagonHour,
    isLive: false,
    keeps: from?.keeps ?? 'start',
    seed: seedFor(setting.seed, 'draft', key),
    tries: {
      first: tries,
      regular: Math.ceil(tries / 12),
      ifUpset: Math.ceil(tries / 12),
      otherwise: Math.ceil(tries / 400),
    },
  };
  const occupancies = new OccupancyMeter(model.horizonS);
  const dispatcher = problem.afterHistory(guidedDispatcher(revising, from && checkPlan(model, from.plan)));
  const drafted = writtenDown(problem, dispatcher, occupancies);
  if (from || problem.isLong) return drafted;

  const placed = writtenDown(
    problem,
    replaced(model, drafted.plan, occupancies.read(), fromS, randomStream(revising.seed, 'placing')),
  );
  const [before, after] = [drafted.fitness, placed.fitness];
  const isNoWorse = after.violation <= before.violation && after.figures.cost <= before.figures.cost;
  return isNoWorse && after.figures.riskExposure <= before.figures.riskExposure ? placed : drafted;
}
