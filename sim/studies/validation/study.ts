import { median } from 'simple-statistics';
import { MINUTE_S } from '../../../model/base/time.js';
import type { Plan, PlanStep } from '../../../model/plan/schema.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { disturbedHumpMode } from '../../day/disturbed-day.js';
import { pricingOf } from '../../day/pricing.js';
import { recordedRun, type HumpMode, type RecordedRun, type RunOptions } from '../../day/run.js';
import type { Dispatching } from '../../day/work.js';
import { planDispatcher } from '../../dispatch/plan/plan-dispatcher.js';
import { chanceDifference, chanceOf, meanOf, type Estimate } from '../../kernel/interval.js';
import type { YardEvent } from '../../yard/state/events.js';
import type { DayOutcome, Replication } from './day.js';
import { departureChances, DepartureMeter } from './departures.js';
import { rankFailures } from './failures.js';
import type { Assessment, Difference, Reliability, Validation } from './results.js';

export interface ValidationRequest<Judged extends Dispatching = Plan> {
  /** What is judged. */
  readonly plan: Judged;
  readonly against?: Judged | Plan | 'traditional';
  /** Disturbed days, two or more. Default: none. */
  readonly runs?: number;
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
  hump: HumpMode,
): Reliability {
  const asPlanned = new DepartureMeter();
  for (const event of events) asPlanned.record(event);
  const departures = days.map((day) => day.departures);
  const violations = days.map((day) => day.violations);
  return {
    runs: days.length,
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

/** Answers "will this plan hold?". Throws a `DataError` if a plan does not fit the scenario. */
export async function validate(
  model: YardModel,
  request: ValidationRequest<Dispatching>,
  replicate: Replicate,
): Promise<{ validation: Validation; run: PlannedRun }> {
  const { against, runs, seed, hump = disturbedHumpMode(model) } = request;
  const dispatchers = against ? [request.plan, against] : [request.plan];
  const options = { seed, hump: request.hump ?? 'norms', pricing: pricingOf(model) };
  const planned = dispatchers.map((dispatcher) => runAsPlanned(model, dispatcher, options));
  const days = runs ? await replicate({ dispatchers, seed, hump }, [...Array(runs).keys()]) : undefined;

  const [own, other] = dispatchers.map((dispatcher, at): Assessment => {
    const plan = typeof dispatcher === 'object' ? dispatcher : undefined;
    const { result, events, addedOperations } = planned[at];
    const { figures, violations, verdict, unread, assumptions } = result;
    const assessment = {
      figures,
      violations,
      verdict,
      unread,
      assumptions,
      partial: plan ? !plan.complete : dispatcher === 'traditional',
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
