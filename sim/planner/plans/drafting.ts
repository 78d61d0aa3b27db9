import { checkPlan } from '../../../model/plan/check.js';
import type { Plan, PlanStep } from '../../../model/plan/schema.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { UNPRICED, workDay, type Dispatching } from '../../day/work.js';
import type { Pace, Revising } from '../../dispatch/formation/reviser.js';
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
import { HOUR_S } from '../../../model/base/time.js';
import { sequencedDispatcher } from '../../dispatch/sequence/sequenced-dispatcher.js';
import { Allowance } from '../../search/allowance.js';
import type { DispatcherFactory } from '../../yard/state/view.js';
import { meritOf } from './trials.js';

/** A request for one plan, made by working the day under a rough model's guidance. Prices are in wagon-hours. */
export interface Drafting {
  /** Default: a formation plan. A sequence goes by wagon-hours alone. */
  readonly method?: 'formation' | 'sequence';
  readonly dangerShare: number;
  readonly failurePrice: number;
  readonly changePrice: number;
  /** A plan to keep to, with nothing left open, and how closely. */
  readonly from?: { readonly plan: Plan; readonly keeps: 'choices' | 'times' };
  /** For each of the first searches. The later ones get shares of it. */
  readonly tries: number;
  /** About how long the whole draft may take. It then has fewer tries, though no fewer than these. */
  readonly limit?: { readonly seconds: number; readonly leastTries: number };
  readonly key: string;
}

/** Of a draft's time, the share for searching. The rest is for writing it down and, unless it is long, for choosing its tracks. */
const SEARCHING_SHARE = { usual: 0.9, long: 0.98 };

/** The first search has as much time as those of so many hours after it. */
const FIRST_SEARCH_S = { formation: 24 * HOUR_S, sequence: 6 * HOUR_S };

/** A sequence gets this many tries in all for each that is asked for, which takes about as long as a formation plan does. */
const SEQUENCE_TRIES = 80;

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

function paceOf(
  { model, fromS, isLong }: PlanningProblem,
  { limit, method = 'formation' }: Drafting,
): Pace | undefined {
  if (!limit) return undefined;
  const [startMs, firstS] = [performance.now(), FIRST_SEARCH_S[method]];
  const msASecond =
    (1000 * SEARCHING_SHARE[isLong ? 'long' : 'usual'] * limit.seconds) / (firstS + model.horizonS - fromS);
  return { untilMs: (atS) => startMs + msASecond * (firstS + atS - fromS), leastTries: limit.leastTries };
}

function drafter(problem: PlanningProblem, drafting: Drafting, seed: number): DispatcherFactory {
  const { model, chargedDay, day, isLong, fromS } = problem;
  const { method, dangerShare, failurePrice, changePrice, from, tries } = drafting;
  const { wagonHour } = model.scenario.costs;
  const { clearing } = (isLong ? chargedDay : day).pricing;
  const pace = paceOf(problem, drafting);
  if (method === 'sequence') {
    const allowanceFor = (sinceS: number | undefined, atS: number): Allowance => {
      const share =
        (sinceS === undefined ? FIRST_SEARCH_S.sequence : atS - sinceS) /
        (FIRST_SEARCH_S.sequence + model.horizonS - fromS);
      const times = SEQUENCE_TRIES * share;
      return new Allowance(
        times * tries,
        pace && { untilMs: pace.untilMs(atS), leastTries: times * pace.leastTries },
      );
    };
    return sequencedDispatcher({ seed, clearing, allowanceFor });
  }
  const revising: Revising = {
    clearing,
    dangerShare,
    failurePrice: failurePrice * wagonHour,
    changePrice: changePrice * wagonHour,
    isLive: false,
    keeps: from?.keeps ?? 'start',
    seed,
    tries: {
      first: tries,
      regular: Math.ceil(tries / 12),
      ifUpset: Math.ceil(tries / 12),
      otherwise: Math.ceil(tries / 400),
    },
    pace,
  };
  return guidedDispatcher(revising, from && checkPlan(model, from.plan));
}

export function draft(problem: PlanningProblem, drafting: Drafting): FoundPlan & { plan: Plan } {
  const { model, setting, fromS } = problem;
  const seed = seedFor(setting.seed, 'draft', drafting.key);
  const dispatcher = problem.afterHistory(drafter(problem, drafting, seed));
  if (drafting.from || problem.isLong) return writtenDown(problem, dispatcher);

  const occupancies = new OccupancyMeter(model.horizonS);
  const drafted = writtenDown(problem, dispatcher, occupancies);
  const moved = replaced(model, drafted.plan, occupancies.read(), fromS, randomStream(seed, 'placing'));
  const placed = writtenDown(problem, moved);
  // Other tracks mean other routes, so the cost may rise by a trifle where the exposure falls by a tenth.
  const merit = ({ fitness: { figures } }: FoundPlan): number =>
    meritOf([{ ...figures, holds: true }], drafted.fitness.figures);
  const isBetter = placed.fitness.violation <= drafted.fitness.violation && merit(placed) <= merit(drafted);
  return isBetter ? placed : drafted;
}
