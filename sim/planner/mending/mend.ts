import { MINUTE_S } from '../../../model/base/time.js';
import { withStep, type Plan } from '../../../model/plan/schema.js';
import { presentS, type YardModel } from '../../../model/scenario/model.js';
import { runYard } from '../../day/run.js';
import { UNPRICED, workDay, type Day } from '../../day/work.js';
import type { Figures, RunResult } from '../../meters/base/results.js';
import type { Violation } from '../../yard/state/violation.js';
import { PlanningProblem } from '../base/problem.js';
import { changesBetween, isSameBefore, planBefore, type PlanChanges } from '../plans/changes.js';
import { draft, USUAL_DANGER_SHARE } from '../plans/drafting.js';
import { isEverDisturbed, meritOf, numbersFrom, outcomeOf, TrialDays } from '../plans/trials.js';
import { FailureMender } from './advice.js';
import { editsFor, triedOn } from './edits.js';
import { failingOf, faultOf, followOn, isMended, isReadable, RunAllowance } from './followed.js';

/** The nearest plan that holds or, for one that holds already, a sturdier one. */
export interface Mended extends PlanChanges {
  readonly aim: 'holds' | 'sturdier';
  readonly plan: Plan;
  /** As planned. */
  readonly violationsLeft: number;
  readonly asPlanned: Readonly<Record<'was' | 'is', Pick<Figures, 'cost' | 'riskExposure'>>>;
  /** Of a sturdier plan: the disturbed days on which it was chosen, and on how many of them each plan holds. */
  readonly holding?: Readonly<Record<'days' | 'was' | 'is', number>>;
}

/** Wagons times runs, for all the edits that are tried. */
const ALLOWANCE = { toHold: 1_000_000, sturdier: 1_200_000, comparing: 150_000 };

/** In wagon-hours. */
const REDRAFTS = {
  toHold: [
    { changePrice: 200, failurePrice: 0 },
    { changePrice: 40, failurePrice: 0 },
  ],
  sturdier: [
    { changePrice: 30, failurePrice: 800 },
    { changePrice: 10, failurePrice: 800 },
    { changePrice: 10, failurePrice: 1600 },
  ],
};

/** A sturdier plan must hold on this share of the days more. Of two that do, each further change must earn this share of the cost. */
const LEAST_GAIN = 0.03;
const CHANGE_WORTH = 0.001;

/** A small yard needs fewer tries for a draft, and a large one can afford fewer. */
const TRIES = { aWagon: 20, timesWagons: 4e7 };

/** Edits are fitted to the first trial days, so plans are compared on others. */
const FIRST_DAY_TO_COMPARE = 1000;

const firstS = (violations: readonly Violation[]): number => violations.at(0)?.atMin ?? Infinity;

/** Mends the first violation again and again. That may bring a later one to light. */
function editedToHold(planned: Day, given: Plan, fromS: number): Plan {
  const day = { ...planned, pricing: UNPRICED };
  const allowance = new RunAllowance(day.model, ALLOWANCE.toHold);
  let [plan, run] = [given, followOn(day, given)];
  while (run.violations.length > 0) {
    const before = run.violations;
    const edits = editsFor(day.model, plan, before[0], run, fromS);
    const tried = (allowance.spend(edits.length) ? edits : []).map((edit) => triedOn(day, edit));
    const best =
      tried.find(({ after }) => isMended(before, after.violations)) ??
      tried
        .filter(({ after }) => firstS(after.violations) > firstS(before))
        .sort((a, b) => a.after.violations.length - b.after.violations.length)
        .at(0);
    if (!best) break;
    [plan, run] = [best.plan, best.after];
  }
  return plan;
}

/** Where the cause lies far before its violation, one of the changes of a plan that holds may be enough. Gives that plan, or none. */
function withOneChangeOf(planned: Day, given: Plan, holding: Plan): Plan[] {
  const allowance = new RunAllowance(planned.model, ALLOWANCE.toHold);
  for (const { was, is } of changesBetween(planned.model, given, holding).changes) {
    if (!was || !is || !allowance.spend(1)) continue;
    const plan = withStep(given, given.operations.indexOf(was), is.do === 'depart' ? is : { at: is.at });
    if (
      isReadable(planned.model, plan) &&
      workDay({ ...planned, pricing: UNPRICED }, plan).violations.length === 0
    )
      return [plan];
  }
  return [];
}

/** Mends one failure of the disturbed days after another, for as long as that helps. */
export function editedSturdier(
  planned: Day,
  given: Plan,
  trials: TrialDays,
  wagonRuns: number,
  fromS: number,
): Plan {
  const allowance = new RunAllowance(planned.model, wagonRuns);
  const hopeless = new Set<string>();
  for (let plan = given; ;) {
    const mender = new FailureMender(planned, plan, (number) => trials.day(number), allowance, fromS);
    let mended: Plan | undefined;
    for (const failure of mender.failures()) {
      const finding = hopeless.has(faultOf(failure)) ? undefined : mender.mendFor(failure);
      hopeless.add(faultOf(failure));
      if (typeof finding === 'object' && (mended = finding.plan)) break;
    }
    if (!mended) return plan;
    plan = mended;
  }
}

/** Undefined if no better plan is found. What was done before `fromS` stays. */
export function mendPlan(
  model: YardModel,
  given: Plan,
  seed: number,
  fromS = presentS(model),
): Mended | undefined {
  return new Mender(model, given, seed, fromS).mend();
}

class Mender {
  private readonly problem: PlanningProblem;
  /** What the given plan comes to on the day as planned. */
  private readonly asWorked: RunResult;

  constructor(
    private readonly model: YardModel,
    private readonly given: Plan,
    private readonly seed: number,
    private readonly fromS: number,
  ) {
    this.asWorked = runYard(model, { plan: given, hump: 'norms' });
    const former = this.asWorked.plan;
    this.problem = new PlanningProblem(model, {
      seed,
      history: { untilS: fromS, done: planBefore(model, former, fromS), former },
    });
  }

  mend(): Mended | undefined {
    if (this.asWorked.violations.length > 0) return this.toHold();
    return isEverDisturbed(this.model) ? this.sturdier() : undefined;
  }

  private toHold(): Mended | undefined {
    const { given, problem, asWorked } = this;
    const options = this.judged('holds', [editedToHold(problem.day, given, this.fromS)]);
    if (options.at(0)?.violationsLeft !== 0) {
      const [floated] = this.redrafted(REDRAFTS.toHold.slice(0, 1), 'choices');
      const near = [
        ...withOneChangeOf(problem.day, given, floated),
        asWorked.plan,
        ...this.redrafted(REDRAFTS.toHold, 'times'),
      ];
      options.push(...this.judged('holds', [...near, floated]));
    }
    return options
      .filter(({ violationsLeft }) => violationsLeft < asWorked.violations.length)
      .sort((a, b) => a.violationsLeft - b.violationsLeft || a.changes.length - b.changes.length)
      .at(0);
  }

  private sturdier(): Mended | undefined {
    const { model, given, problem, fromS } = this;
    const trials = new TrialDays(problem.day, this.seed, fromS);
    const count = Math.max(12, Math.min(100, Math.floor(ALLOWANCE.comparing / model.wagons.length)));
    const scored = (plan: Plan): { merit: number; failing: number; holding: number } => {
      const days = trials.follow(plan, numbersFrom(FIRST_DAY_TO_COMPARE, FIRST_DAY_TO_COMPARE + count));
      const failing = failingOf(days) / count;
      const outcomes = days.map(outcomeOf);
      const holding = outcomes.filter(({ holds }) => holds).length;
      return { merit: meritOf(outcomes, this.asWorked.figures, true) + failing, failing, holding };
    };
    const before = scored(given);
    const edited = editedSturdier(problem.day, given, trials, ALLOWANCE.sturdier, fromS);
    return this.judged('sturdier', [
      edited,
      ...(problem.isLong ? [] : this.redrafted(REDRAFTS.sturdier, 'times')),
    ])
      .filter(({ violationsLeft, changes }) => violationsLeft === 0 && changes.length > 0)
      .map((option) => ({ option, ...scored(option.plan) }))
      .filter(({ failing, merit }) => failing < before.failing - LEAST_GAIN && merit < before.merit)
      .sort((a, b) => a.merit - b.merit + CHANGE_WORTH * (a.option.changes.length - b.option.changes.length))
      .map(({ option, holding }) => ({
        ...option,
        holding: { days: count, was: before.holding, is: holding },
      }))
      .at(0);
  }

  private redrafted(prices: typeof REDRAFTS.toHold, keeps: 'choices' | 'times'): Plan[] {
    const { length } = this.model.wagons;
    const tries = Math.ceil(Math.min(TRIES.aWagon * length, TRIES.timesWagons / (1 + length)));
    const from = { plan: this.asWorked.plan, keeps };
    return prices.map(
      (price, at) =>
        draft(this.problem, { ...price, dangerShare: USUAL_DANGER_SHARE, from, tries, key: `mend ${at}` })
          .plan,
    );
  }

  /** Leaves out any that would change the past. */
  private judged(aim: Mended['aim'], plans: readonly Plan[]): Mended[] {
    const { model, given, fromS } = this;
    return plans
      .filter((plan) => [given, this.asWorked.plan].some((past) => isSameBefore(model, past, plan, fromS)))
      .map((plan) => {
        const { violations, figures } = workDay(this.problem.day, plan);
        const [was, is] = [this.asWorked.figures, figures].map(({ cost, riskExposure }) => ({
          cost,
          riskExposure,
        }));
        return {
          aim,
          plan,
          ...changesBetween(model, given, plan, fromS, MINUTE_S - 1),
          violationsLeft: violations.length,
          asPlanned: { was, is },
        };
      });
  }
}
