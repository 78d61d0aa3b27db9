import { median } from 'simple-statistics';
import { MINUTE_S } from '../../../model/base/time.js';
import type { Plan, PlanStep } from '../../../model/plan/schema.js';
import { presentS, type YardModel } from '../../../model/scenario/model.js';
import { disturbedHumpMode } from '../../day/disturbed-day.js';
import { pricingOf } from '../../day/pricing.js';
import { recordedRun, type HumpMode, type RecordedRun, type RunOptions } from '../../day/run.js';
import type { Day, Dispatching } from '../../day/work.js';
import { planDispatcher } from '../../dispatch/plan/plan-dispatcher.js';
import { chanceDifference, chanceOf, meanOf, type Estimate } from '../../kernel/interval.js';
import type { Following } from '../../planner/live/following.js';
import { withTriedFailureMends, withTriedMends } from '../../planner/mending/advice.js';
import { mendPlan } from '../../planner/mending/mend.js';
import { momentToPlanFrom } from '../../planner/replanning.js';
import { departureChances, DepartureMeter } from '../../planner/plans/departures.js';
import { explain, explained } from '../../planner/plans/explanation.js';
import { rankFailures } from '../../planner/plans/failures.js';
import type { YardEvent } from '../../yard/state/events.js';
import type { DayOutcome, Replication } from './day.js';
import type { Assessment, Difference, Reliability, Validation } from './results.js';

export interface ValidationRequest<Judged extends Dispatching = Plan> {
  /** What is judged. */
  readonly plan: Judged;
  readonly against?: Judged | Plan | 'traditional';
  /** Disturbed days, two or more. Default: none. */
  readonly runs?: number;
  /** How plans are worked on those days. Default: to the letter. */
  readonly follow?: Following;
  /** Also look for the nearest plan that holds or, if this one does, for a sturdier one. */
  readonly mend?: boolean;
  /** With `mend`: what the plan does before this time stays as it is. */
  readonly from?: string;
  readonly seed: number;
  /** Default: the norms on the undisturbed day, and as the scenario says on the others. */
  readonly hump?: HumpMode;
}

/** Works the days of these numbers, wherever it likes, and gives their outcomes in the same order. */
export type Replicate = (replication: Replication, runs: number[]) => Promise<DayOutcome[][]>;

/** The undisturbed day. */
export interface PlannedRun extends RecordedRun {
  readonly addedOperations: number;
}

function runAsPlanned(model: YardModel, dispatcher: Dispatching, options: RunOptions): PlannedRun {
  if (typeof dispatcher !== 'object') {
    const run = recordedRun(model, { ...options, dispatcher });
    return { ...run, addedOperations: dispatcher === 'traditional' ? run.result.plan.operations.length : 0 };
  }
  const { operations, complete } = dispatcher;
  const leaving = new Set(operations.flatMap((step) => (step.do === 'depart' ? step.train : [])));
  const counts = (step: PlanStep): boolean => !(complete && step.do === 'test' && leaving.has(step.train));
  const own: PlanStep[] = [];
  const following = planDispatcher(model, dispatcher, (index) => own.push(operations[index]));
  const run = recordedRun(model, { ...options, dispatcher: following });
  const addedOperations = run.result.plan.operations.filter(counts).length - own.filter(counts).length;
  return { ...run, addedOperations };
}

function trainsLeftBy(events: readonly YardEvent[]): Assessment['trainsLeft'] {
  const atSignal = new Set<string>();
  const toHump = new Set<string>();
  for (const event of events) {
    if (event.type === 'arrived') atSignal.add(event.train.id);
    if (event.type === 'held' && 'arrivalS' in event.train) atSignal.delete(event.train.id);
    if (event.type === 'held' && !event.train.direction) toHump.add(event.train.id);
    if (event.type === 'began' && event.work.kind === 'approach') toHump.delete(event.work.train?.id ?? '');
  }
  return { notReceived: [...atSignal], notHumped: [...toHump] };
}

const holds = ({ violations }: DayOutcome): boolean => violations.length === 0;

function reliabilityOf(
  model: YardModel,
  plan: Plan | undefined,
  { events, result }: PlannedRun,
  days: readonly DayOutcome[],
  { hump, follow }: Omit<Replication, 'dispatchers'>,
): Reliability {
  const asPlanned = new DepartureMeter();
  for (const event of events) asPlanned.record(event);
  const departures = days.map((day) => day.departures);
  const violations = days.map((day) => day.violations);
  return {
    runs: days.length,
    follow,
    hump,
    holds: chanceOf(days.filter(holds).length, days.length),
    medianHoldsUntilMin: median(violations.map((day) => day.at(0)?.atMin ?? model.horizonS / MINUTE_S)),
    ...estimates((of) => meanOf(days.map(of), 0)),
    departures: departureChances(model, plan, asPlanned.read(), departures),
    failures: rankFailures(violations, result.violations),
  };
}

function estimates(estimate: (of: (day: DayOutcome) => number) => Estimate): Omit<Difference, 'holds'> {
  return {
    cost: estimate((day) => day.cost),
    riskExposure: estimate((day) => day.riskExposure),
    violationCount: estimate((day) => day.violations.length),
  };
}

function differenceOf(pairs: readonly (readonly DayOutcome[])[]): Difference {
  const onlyOwn = pairs.filter(([own, other]) => holds(own) && !holds(other)).length;
  const onlyOther = pairs.filter(([own, other]) => holds(other) && !holds(own)).length;
  return {
    holds: chanceDifference(onlyOwn, onlyOther, pairs.length),
    ...estimates((of) => meanOf(pairs.map(([own, other]) => of(own) - of(other)))),
  };
}

function assessmentOf(
  dispatcher: Dispatching,
  { result, events, addedOperations }: PlannedRun,
  reliability: Reliability | undefined,
): Assessment {
  const { figures, violations, inherited, verdict, unread, assumptions } = result;
  return {
    figures,
    violations,
    ...(inherited && { inherited }),
    ...(result.facts && { facts: result.facts }),
    verdict,
    unread,
    assumptions,
    partial: typeof dispatcher === 'object' ? !dispatcher.complete : dispatcher === 'traditional',
    addedOperations,
    trainsLeft: trainsLeftBy(events),
    ...(reliability && { holdsProbability: reliability.holds.mean, reliability }),
  };
}

function withAdvice(
  assessment: Assessment,
  plan: Plan,
  day: Day,
  options: RunOptions & { seed: number },
  fromS: number,
): Assessment {
  const { violations, reliability } = assessment;
  const failures =
    reliability?.follow === 'letter' && withTriedFailureMends(day, plan, reliability, options.seed, fromS);
  return {
    ...assessment,
    violations: withTriedMends(day.model, { ...options, plan }, violations, fromS),
    ...(failures && { reliability: { ...reliability, failures } }),
  };
}

/** Answers "will this plan hold?". Throws a `DataError` if a plan does not fit the scenario. */
export async function validate(
  model: YardModel,
  request: ValidationRequest<Dispatching>,
  replicate: Replicate,
): Promise<{ validation: Validation; run: PlannedRun }> {
  const { plan: judged, against, runs, seed, follow = 'letter', hump = disturbedHumpMode(model) } = request;
  const options = { seed, hump: request.hump ?? 'norms', pricing: pricingOf(model) };
  const day = { model, pricing: options.pricing };
  const isPlan = typeof judged === 'object';
  const fromS = Math.max(
    presentS(model),
    request.from === undefined ? 0 : momentToPlanFrom(model, request.from),
  );
  const mended = request.mend && isPlan ? mendPlan(model, judged, seed, fromS) : undefined;
  const sides = [judged, against, mended?.plan].flatMap((dispatcher) => {
    if (!dispatcher) return [];
    const run = runAsPlanned(model, dispatcher, options);
    // Like is compared with like: beside a complete plan that is kept to the letter, the traditional dispatcher keeps to its own.
    return {
      dispatcher,
      run,
      worked:
        dispatcher === 'traditional' && isPlan && judged.complete && follow === 'letter'
          ? run.result.plan
          : dispatcher,
    };
  });
  const replication = { dispatchers: sides.map(({ worked }) => worked), follow, seed, hump };
  const days = runs ? await replicate(replication, [...Array(runs).keys()]) : undefined;

  const assessments = sides.map(({ dispatcher, run, worked }, at) =>
    assessmentOf(
      dispatcher,
      run,
      days &&
        reliabilityOf(
          model,
          typeof worked === 'object' ? worked : undefined,
          run,
          days.map((each) => each[at]),
          replication,
        ),
    ),
  );
  const own = isPlan ? withAdvice(assessments[0], judged, day, options, fromS) : assessments[0];
  const comparison = against && {
    against: assessments[1],
    ...(days && { difference: differenceOf(days) }),
    explanation: explain(explained(day, sides[0].run), explained(day, sides[1].run)),
  };
  const mending = request.mend && { mended: mended ? { ...mended, ...assessments[sides.length - 1] } : null };
  const { run } = sides[0];
  return {
    validation: { ...own, ...comparison, ...mending },
    run: { ...run, result: { ...run.result, violations: own.violations } },
  };
}
