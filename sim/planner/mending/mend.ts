import { sum } from 'simple-statistics';
import { MINUTE_S } from '../../../model/base/time.js';
import type { Plan } from '../../../model/plan/schema.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { UNPRICED, workDay, type Day } from '../../day/work.js';
import type { Violation } from '../../yard/state/violation.js';
import { PlanningProblem } from '../base/problem.js';
import { changesBetween, planBefore, type PlanChanges } from '../plans/changes.js';
import { draft, USUAL_DANGER_SHARE, writtenDown } from '../plans/drafting.js';
import { isEverDisturbed, meritOf, numbersFrom, outcomeOf, TrialDays } from '../plans/trials.js';
import { FailureMender } from './advice.js';
import { editsFor } from './edits.js';
import { faultOf, followOn, isMended, RunAllowance } from './followed.js';

/** The nearest plan that holds or, for one that holds already, a sturdier one. */
export interface Mended extends PlanChanges {
  readonly aim: 'holds' | 'sturdier';
  readonly plan: Plan;
  /** As planned. */
  readonly violationsLeft: number;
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

const firstS = (violations: readonly Violation[]): number => violations.at(0)?.atMin ?? Infinity;

/** Mends the first violation again and again. That may bring a later one to light. */
function editedToHold(planned: Day, given: Plan): Plan {
  const day = { ...planned, pricing: UNPRICED };
  const allowance = new RunAllowance(day.model, ALLOWANCE.toHold);
  let [plan, run] = [given, followOn(day, given)];
  while (run.violations.length > 0) {
    const before = run.violations;
    const edits = editsFor(day.model, plan, before[0], run);
    const tried = (allowance.spend(edits.length + 1) ? edits : []).map((edit) => ({
      edit,
      after: followOn(day, edit.plan),
    }));
    const best =
      tried.find(({ after }) => isMended(before, after.violations)) ??
      tried
        .filter(({ after }) => firstS(after.violations) > firstS(before))
        .sort((a, b) => a.after.violations.length - b.after.violations.length)
        .at(0);
    if (!best) break;
    plan = best.edit.settle(best.after).plan;
    run = followOn(day, plan);
  }
  return plan;
}

/** Mends one failure of the disturbed days after another, for as long as that helps. */
export function editedSturdier(
  planned: Day,
  given: Plan,
  trials: TrialDays,
  wagonRuns = ALLOWANCE.sturdier,
  fromS = 0,
): Plan {
  const allowance = new RunAllowance(planned.model, wagonRuns);
  const hopeless = new Set<string>();
  for (let plan = given; ;) {
    const mender = new FailureMender(planned, plan, (number) => trials.day(number), allowance);
    let mended: Plan | undefined;
    for (const failure of mender.failures()) {
      const finding = hopeless.has(faultOf(failure)) ? undefined : mender.mendFor(failure);
      hopeless.add(faultOf(failure));
      const keepsPast = typeof finding === 'object' && isSameBefore(planned.model, plan, finding.plan, fromS);
      if (keepsPast && (mended = finding.plan)) break;
    }
    if (!mended) return plan;
    plan = mended;
  }
}

function isSameBefore(model: YardModel, one: Plan, other: Plan, untilS: number): boolean {
  const [first, second] = [one, other].map((plan) =>
    JSON.stringify(planBefore(model, plan, untilS).operations),
  );
  return first === second;
}

/** Undefined if no better plan is found. What was planned for before `fromS` stays. */
export function mendPlan(model: YardModel, given: Plan, seed: number, fromS = 0): Mended | undefined {
  const asGiven = new PlanningProblem(model, { seed });
  const { day } = asGiven;
  const { plan: former, fitness } = writtenDown(asGiven, given);
  const problem = new PlanningProblem(model, {
    seed,
    history: { untilS: fromS, done: planBefore(model, former, fromS), former },
  });
  const aim = fitness.violation > 0 ? 'holds' : 'sturdier';
  const tries = Math.min(40_000, Math.ceil(1e8 / (1 + model.wagons.length)), 40 * model.wagons.length);
  const redrafted = (prices: typeof REDRAFTS.toHold): Plan[] =>
    prices.flatMap(
      (price, at) =>
        draft(problem, { ...price, dangerShare: USUAL_DANGER_SHARE, from: former, tries, key: `mend ${at}` })
          .plan ?? [],
    );
  const judged = (plans: readonly Plan[]): Mended[] =>
    plans
      .filter((plan) => isSameBefore(model, given, plan, fromS) || isSameBefore(model, former, plan, fromS))
      .map(
        (plan) =>
          ({
            aim,
            plan,
            ...changesBetween(model, given, plan, fromS, MINUTE_S - 1),
            violationsLeft: workDay({ ...day, pricing: UNPRICED }, plan).violations.length,
          }) as const,
      );

  if (aim === 'holds') {
    const edited = judged([editedToHold(day, given)]);
    const others = edited.at(0)?.violationsLeft === 0 ? [] : judged([former, ...redrafted(REDRAFTS.toHold)]);
    const best = [...edited, ...others]
      .sort((a, b) => a.violationsLeft - b.violationsLeft || a.changes.length - b.changes.length)
      .at(0);
    return best && best.violationsLeft < workDay(day, given).violations.length ? best : undefined;
  }
  if (!isEverDisturbed(model)) return undefined;
  const trials = new TrialDays(day, seed, fromS);
  // The edits were fitted to the first days, so the plans are compared on later ones.
  const numbers = numbersFrom(
    1000,
    1000 + Math.max(12, Math.min(100, Math.floor(ALLOWANCE.comparing / model.wagons.length))),
  );
  const scored = (plan: Plan): { merit: number; failed: number } => {
    const days = trials.follow(plan, numbers);
    const failed = sum(days.map(({ violations }) => Number(violations.length > 0) + violations.length / 100));
    return { merit: meritOf(days.map(outcomeOf), fitness.figures, true) + failed / numbers.length, failed };
  };
  const before = scored(given);
  const options = judged([
    editedSturdier(day, given, trials, undefined, fromS),
    ...(problem.isLong ? [] : redrafted(REDRAFTS.sturdier)),
  ])
    .filter(({ violationsLeft, changes }) => violationsLeft === 0 && changes.length > 0)
    .map((option) => ({ option, ...scored(option.plan) }))
    .filter(
      ({ failed, merit }) => failed < before.failed - LEAST_GAIN * numbers.length && merit < before.merit,
    );
  return options
    .sort((a, b) => a.merit - b.merit + CHANGE_WORTH * (a.option.changes.length - b.option.changes.length))
    .at(0)?.option;
}
