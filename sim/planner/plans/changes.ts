import { HOUR_S, MINUTE_S } from '../../../model/base/time.js';
import { STEP_KINDS } from '../../../model/plan/kinds.js';
import { subjectOf, trainsMadeBy, type Plan, type PlanStep } from '../../../model/plan/schema.js';
import type { KnownYard, YardModel } from '../../../model/scenario/model.js';
import { idsOf } from '../../../model/yard/parts.js';
import { SAME_TIME_S } from '../../dispatch/formation/keeping.js';

/** An operation that is not as it was. One that is dropped has no `is`, and a new one no `was`. */
export interface PlanChange {
  readonly was?: PlanStep;
  readonly is?: PlanStep;
  /** Only its wagons, their tracks in the sorting park or its engine differ. */
  readonly isMinor?: true;
}

/** How one plan differs from another. */
export interface PlanChanges {
  /** In time order. A time that moves by 10 min or less is no change. */
  readonly changes: readonly PlanChange[];
  /** How many operations on trains were still to come, and how many of them are dropped or have more than a minor change. */
  readonly onTrains: number;
  readonly changedOnTrains: number;
}

/** Two light runs or trips that are further apart are not one that has moved. */
const FURTHEST_MOVE_S = 4 * HOUR_S;

const timeS = ({ calendar }: KnownYard, { at }: PlanStep): number => calendar.resolve(at) ?? 0;

/** A step that is read from a file has its keys in another order than one that is recorded. */
const withKeysInOrder = (_key: string, value: unknown): unknown =>
  value instanceof Object && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** Pairs the nearest in time first, among those of one key. */
function paired(
  was: readonly PlanStep[],
  is: readonly PlanStep[],
  keyOf: (step: PlanStep) => string,
  timeOf: (step: PlanStep) => number,
): Map<PlanStep, PlanStep> {
  const byKey = new Map<string, PlanStep[]>();
  for (const step of is) if (!byKey.get(keyOf(step))?.push(step)) byKey.set(keyOf(step), [step]);
  const options = was.flatMap((old) =>
    (byKey.get(keyOf(old)) ?? []).map((now) => ({ old, now, apartS: Math.abs(timeOf(old) - timeOf(now)) })),
  );
  const [pairs, taken] = [new Map<PlanStep, PlanStep>(), new Set<PlanStep>()];
  for (const { old, now, apartS } of options.sort((a, b) => a.apartS - b.apartS)) {
    if (pairs.has(old) || taken.has(now) || (apartS > FURTHEST_MOVE_S && !('train' in old))) continue;
    pairs.set(old, now);
    taken.add(now);
  }
  return pairs;
}

/** `toleranceS` is how far a time may move without being a change. Below a minute, every difference is one. */
export function changesBetween(
  model: KnownYard,
  before: Plan,
  after: Plan,
  fromS = 0,
  toleranceS = SAME_TIME_S,
): PlanChanges {
  const timeOf = (step: PlanStep): number => timeS(model, step);
  const pairs = paired(
    before.operations,
    after.operations,
    (step) => `${step.do} ${subjectOf(step)}`,
    timeOf,
  );
  const whole = (step: PlanStep): string => JSON.stringify({ ...step, at: '' }, withKeysInOrder);
  const choices = (step: PlanStep): string =>
    toleranceS < MINUTE_S
      ? whole(step)
      : ['track', 'slot', 'service'].map((key) => Reflect.get(step, key)).join();
  const kept = new Set(pairs.values());
  const ahead = before.operations.filter(
    (step) => Math.max(timeOf(step), timeOf(pairs.get(step) ?? step)) >= fromS,
  );
  const changed = ahead.flatMap((was): PlanChange | [] => {
    const is = pairs.get(was);
    if (!is) return { was };
    if (Math.abs(timeOf(was) - timeOf(is)) > toleranceS || choices(was) !== choices(is)) return { was, is };
    return whole(was) === whole(is) ? [] : { was, is, isMinor: true };
  });
  const added = after.operations.flatMap((is): PlanChange | [] =>
    kept.has(is) || timeOf(is) < fromS ? [] : { is },
  );
  const firstS = ({ was, is }: PlanChange): number =>
    Math.min(was ? timeOf(was) : Infinity, is ? timeOf(is) : Infinity);
  return {
    changes: [...changed, ...added].sort((a, b) => firstS(a) - firstS(b)),
    onTrains: ahead.filter((step) => 'train' in step).length,
    changedOnTrains: changed.filter(({ was, isMinor }) => was && 'train' in was && !isMinor).length,
  };
}

/**
 * The new plan under the old one's names. A name stays with the train of the same service or siding that is nearest
 * in time, and is never given to another.
 */
export function withNamesOf(model: YardModel, before: Plan, after: Plan, fromS: number): Plan {
  const isPast = (step: PlanStep): boolean => timeS(model, step) < fromS;
  const pastNames = new Set(idsOf(trainsMadeBy({ operations: after.operations.filter(isPast) })));
  const makers = (plan: Plan): PlanStep[] =>
    plan.operations.filter((step) => STEP_KINDS[step.do].makes && !pastNames.has(subjectOf(step)));
  const keyOf = (step: PlanStep): string =>
    step.do === 'pull' ? `pull ${step.service}` : 'siding' in step ? step.siding : '';
  // A formed train is known by when it leaves.
  const leavingS = new Map<PlanStep, number>();
  for (const { operations } of [before, after])
    for (const step of makers({ ...after, operations })) {
      const departure = operations.find((other) => other.do === 'depart' && other.train === subjectOf(step));
      leavingS.set(step, timeS(model, departure ?? step));
    }
  const pairs = paired(makers(after), makers(before), keyOf, (step) => leavingS.get(step) ?? 0);
  const taken = new Set([...pastNames, ...idsOf([...trainsMadeBy(before), ...model.trains, ...model.slots])]);
  const names = new Map<string, string>();
  for (const step of makers(after)) {
    const [own, old] = [subjectOf(step), pairs.get(step)];
    let name = old ? subjectOf(old) : own;
    const isBooked = model.slots.some(({ id, booked }) => booked && id === own);
    for (let number = 1; !old && !isBooked && taken.has(name); number++)
      name = own.replace(/\d*$/, String(number));
    taken.add(name);
    names.set(own, isBooked ? own : name);
  }
  const renamed = (step: PlanStep): PlanStep =>
    'train' in step ? { ...step, train: names.get(step.train) ?? step.train } : step;
  return { ...after, operations: after.operations.map(renamed) };
}

/** The part of a plan that is due before `untilS`. */
export function planBefore({ calendar }: YardModel, plan: Plan, untilS: number): Plan {
  return { ...plan, operations: plan.operations.filter(({ at }) => (calendar.resolve(at) ?? 0) < untilS) };
}

export function isSameBefore(model: YardModel, one: Plan, other: Plan, untilS: number): boolean {
  if (untilS === 0) return true;
  const [first, second] = [one, other].map((plan) =>
    JSON.stringify(planBefore(model, plan, untilS).operations),
  );
  return first === second;
}
