import { from } from 'rxjs';
import { median } from 'simple-statistics';
import type { Plan, PlanStep } from '../../../model/plan/schema.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { MINUTE_S } from '../../../model/base/time.js';
import { planDispatcher } from '../../dispatch/plan/plan-dispatcher.js';
import { traditionalDispatcher } from '../../dispatch/traditional.js';
import { physicsHump } from '../../yard/physics-hump.js';
import { feed } from '../../meters/base/meter.js';
import type { YardEvent } from '../../yard/events.js';
import { simulate } from '../../yard/simulate.js';
import { disturbedHumpMode } from '../../day/disturbed-day.js';
import { chanceDifference, chanceOf, meanOf, type Estimate } from '../../kernel/interval.js';
import type { RunResult } from '../../meters/base/results.js';
import { resultOf, type HumpMode } from '../../day/run.js';
import type { Candidate, DayOutcome, Replication } from './day.js';
import { departureChances, DepartureMeter } from './departures.js';
import { rankFailures } from './failures.js';
import type { Assessment, Difference, Reliability, Validation } from './results.js';

export interface ValidationRequest {
  readonly plan: Plan;
  readonly against?: Candidate;
  /** Disturbed days, two or more. Default: none. */
  readonly runs?: number;
  readonly seed: number;
  /** Default: the norms on the undisturbed day, and as the scenario says on the others. */
  readonly hump?: HumpMode;
}

/** Works the days of these numbers, wherever it likes, and gives their outcomes in the same order. */
export type Replicate = (replication: Replication, runs: number[]) => Promise<DayOutcome[][]>;

/** The undisturbed day. */
export interface PlannedRun {
  readonly result: RunResult;
  readonly events: readonly YardEvent[];
  readonly addedOperations: number;
}

function runAsPlanned(
  model: YardModel,
  plan: Plan | undefined,
  { seed, hump }: ValidationRequest,
): PlannedRun {
  const leaving = new Set(plan?.operations.flatMap((step) => (step.do === 'depart' ? step.train : [])));
  const counts = (step: PlanStep): boolean =>
    !(plan?.complete && step.do === 'test' && leaving.has(step.train));
  const own: PlanStep[] = [];
  const dispatcher = plan
    ? planDispatcher(model, plan, (index) => own.push(plan.operations[index]))
    : traditionalDispatcher;
  const events: YardEvent[] = [];
  const conditions = { hump: hump === 'physics' ? physicsHump({ seed }) : undefined };
  feed(simulate(model, dispatcher, conditions), {
    record: (event) => events.push(event),
    read: () => events,
  });
  const result = resultOf(model, from(events), hump);
  const addedOperations = result.plan.operations.filter(counts).length - own.filter(counts).length;
  return { result, events, addedOperations };
}

function trainsLeftBy(events: readonly YardEvent[]): Assessment['trainsLeft'] {
  const atSignal = new Set<string>();
  const toHump = new Set<string>();
  for (const event of events) {
    if (event.type === 'arrived') atSignal.add(event.train.id);
    if (event.type === 'receiving') atSignal.delete(event.operation.train.id);
    const train = event.type === 'receiving' ? event.operation.train : 'train' in event && event.train;
    if (train && !train.direction && event.type !== 'arrived') toHump.add(train.id);
    if (event.type === 'approaching' && event.operation.train) toHump.delete(event.operation.train.id);
  }
  return { notReceived: [...atSignal], notHumped: [...toHump] };
}

const holds = ({ violations }: DayOutcome): boolean => violations.length === 0;

function reliabilityOf(
  model: YardModel,
  plan: Plan | undefined,
  { events, result }: PlannedRun,
  days: readonly DayOutcome[],
  hump: HumpMode,
): Reliability {
  const asPlanned = new DepartureMeter();
  feed(from(events), asPlanned);
  const each = <Value>(of: (day: DayOutcome) => Value): Value[] => days.map(of);
  return {
    runs: days.length,
    hump,
    holds: chanceOf(days.filter(holds).length, days.length),
    medianHoldsUntilMin: median(each((day) => day.violations.at(0)?.atMin ?? model.horizonS / MINUTE_S)),
    ...estimates((of) => meanOf(each(of), 0)),
    departures: departureChances(
      model,
      plan,
      asPlanned.read(),
      each((day) => day.departures),
    ),
    failures: rankFailures(
      each((day) => day.violations),
      result.violations,
    ),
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

/** Answers "will this plan hold?". Throws a `DataError` if a plan does not fit the scenario. */
export async function validate(
  model: YardModel,
  request: ValidationRequest,
  replicate: Replicate,
): Promise<{ validation: Validation; run: PlannedRun }> {
  const { against, runs, seed, hump = disturbedHumpMode(model) } = request;
  const candidates = against ? [request.plan, against] : [request.plan];
  const plans = candidates.map((candidate) => (candidate === 'traditional' ? undefined : candidate));
  const planned = plans.map((plan) => runAsPlanned(model, plan, request));
  const days = runs ? await replicate({ candidates, seed, hump }, [...Array(runs).keys()]) : undefined;

  const [own, other] = plans.map((plan, at): Assessment => {
    const { result, events, addedOperations } = planned[at];
    const { figures, violations, verdict, unread, assumptions } = result;
    const assessment = {
      figures,
      violations,
      verdict,
      unread,
      assumptions,
      partial: !plan?.complete,
      addedOperations,
      trainsLeft: trainsLeftBy(events),
    };
    if (!days) return assessment;
    const outcomes = days.map((day) => day[at]);
    const reliability = reliabilityOf(model, plan, planned[at], outcomes, hump);
    return { ...assessment, holdsProbability: reliability.holds.mean, reliability };
  });
  const comparison = against && { against: other, ...(days && { difference: differenceOf(days) }) };
  return { validation: { ...own, ...comparison }, run: planned[0] };
}
