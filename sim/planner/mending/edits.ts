import { sum } from 'simple-statistics';
import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import { MINUTE_S, toSeconds } from '../../../model/base/time.js';
import { subjectOf, withStep, type Order, type Plan, type PlanStep } from '../../../model/plan/schema.js';
import { stepName } from '../../../model/plan/step-name.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Direction } from '../../../model/yard/parts.js';
import type { Day } from '../../day/work.js';
import { testLeadS } from '../../dispatch/rules/locomotives.js';
import { wagonCount } from '../../yard/checks/describe-obstacle.js';
import { Durations } from '../../yard/state/durations.js';
import type { Violation } from '../../yard/state/violation.js';
import { isSameBefore } from '../plans/changes.js';
import { followOn, isReadable, type FollowedDay } from './followed.js';

/** A small change to a plan that might mend a violation. */
export interface Edit {
  readonly plan: Plan;
  /** Where it leaves a choice to the rules, this writes in what they chose on a day. It gives the advice too. */
  settle(day: FollowedDay): { readonly plan: Plan; readonly advice: string };
}

/** Rules that no single edit is known to mend. Their advice says what has to be reached, and not how. */
const WITHOUT_EDITS: readonly Violation['rule'][] = [
  'gridlock',
  'stay-norm',
  'unforeseen-damage',
  'park-wagons',
  'park-dangerous-wagons',
];

const SLOTS_TRIED = 3;
const SOONER_S = [0, 10, 25, 45].map((minutes) => minutes * MINUTE_S);

const plain = (plan: Plan, advice: string): Edit => ({ plan, settle: () => ({ plan, advice }) });
const wholeMinuteS = (atS: number): number => Math.ceil(atS / MINUTE_S) * MINUTE_S;

/** The edits to try for one violation of a day, the smallest first. None changes what is done before `fromS`. */
export function editsFor(
  model: YardModel,
  plan: Plan,
  violation: Violation,
  day: FollowedDay,
  fromS: number,
): Edit[] {
  return WITHOUT_EDITS.includes(violation.rule)
    ? []
    : new Editor(model, plan, violation, day)
        .edits()
        .filter((edit) => isSameBefore(model, plan, edit.plan, fromS) && isReadable(model, edit.plan));
}

/** The edit as it would be advised, and the day under it. A choice can work while it is open, and not once it is written in. */
export function triedOn(day: Day, edit: Edit): ReturnType<Edit['settle']> & { after: FollowedDay } {
  const open = followOn(day, edit.plan);
  const settled = edit.settle(open);
  return { ...settled, after: settled.plan === edit.plan ? open : followOn(day, settled.plan) };
}

class Editor {
  private readonly durations: Durations;

  constructor(
    private readonly model: YardModel,
    private readonly plan: Plan,
    private readonly violation: Violation,
    private readonly day: FollowedDay,
  ) {
    this.durations = new Durations(model.scenario.norms, model.usualTimes);
  }

  edits(): Edit[] {
    const { rule, operation, where } = this.violation;
    const steps = this.plan.operations;
    const isDelivery = (step: PlanStep): boolean =>
      rule === 'loading-front' && step.do === 'deliver' && step.siding === where;
    const isAboutLeaving = ['brake-test', 'late-departure', 'priority-train'].includes(rule);
    const own =
      operation ??
      (isAboutLeaving
        ? this.stepOf('depart')
        : (this.stepOf('pull', 'receive', 'collect') ??
          steps.findLastIndex(
            (step) => isDelivery(step) && this.timeS(step) <= toSeconds(this.violation.atMin),
          )));
    if (own === undefined || own < 0) return [];
    const departure = ['test', 'depart'].includes(steps[own].do) ? this.stepOf('depart') : undefined;
    const ofTrain = departure === undefined ? [] : this.forDeparture(departure);
    const isPulledTooLate = steps[own].do === 'pull' && this.timeS(steps[own]) > this.lastPullS(own);
    return [
      ...(isPulledTooLate ? this.pulledSooner(this.plan) : []),
      ...this.reopened(own),
      ...ofTrain,
      ...this.postponed(own),
      ...this.removed(own),
      ...this.asItWent(),
    ];
  }

  private forDeparture(index: number): Edit[] {
    const { model, plan, durations } = this;
    const step = plan.operations[index];
    if (step.do !== 'depart') return [];
    const slot = model.slots.find(({ id }) => id === step.slot);
    const leavesS = this.leavesS();
    const edits: Edit[] = [];
    const retimed = this.withTestFor(plan, leavesS);
    if (retimed !== plan)
      edits.push(
        plain(retimed, t`Begin the brake test of train ${step.train} at ${this.label(this.testS(leavesS))}.`),
      );
    const direction = slot?.direction ?? model.directions.find(({ id }) => id === this.violation.where);
    if (direction?.locomotives !== undefined) edits.push(...this.withLocomotive(direction, leavesS));
    const newTest =
      retimed === plan ? '' : ' ' + t`Begin its brake test at ${this.label(this.testS(leavesS))}.`;
    edits.push(...this.pulledSooner(retimed, newTest));
    const taken = new Set(plan.operations.map((other) => other.do === 'depart' && other.slot));
    const later =
      slot && !slot.booked
        ? slot.direction.openSlots.filter(
            ({ id, atS }) => atS > slot.atS && atS <= model.horizonS && !taken.has(id),
          )
        : [];
    for (const { id, atS } of later.slice(0, SLOTS_TRIED)) {
      const moved = this.withTestFor(
        withStep(plan, index, { at: model.calendar.format(atS), slot: id }),
        atS,
      );
      const test =
        durations.testS(slot?.direction ?? model.directions[0]) > 0
          ? ' ' + t`Begin its brake test at ${this.label(this.testS(atS))}.`
          : '';
      edits.push(plain(moved, t`Send train ${step.train} in slot ${id}, at ${this.label(atS)}.` + test));
    }
    return edits;
  }

  private pulledSooner(plan: Plan, more = ''): Edit[] {
    const pull = this.stepOf('pull');
    if (pull === undefined) return [];
    const plannedS = this.timeS(plan.operations[pull]);
    return SOONER_S.map((soonerS) => Math.min(plannedS, this.lastPullS(pull)) - soonerS)
      .filter((atS) => atS >= 0 && atS < plannedS)
      .map((atS) =>
        plain(
          withStep(plan, pull, { at: this.model.calendar.format(atS) }),
          t`Form train ${subjectOf(plan.operations[pull])} at ${this.label(atS)}.` + more,
        ),
      );
  }

  /** The last whole minute at which a pull can begin, if its train is to leave as planned and waits for nothing. */
  private lastPullS(index: number): number {
    const { durations } = this;
    const step = this.plan.operations[index];
    const from = 'from' in step ? step.from : [];
    const pullS = durations.pullS(from.length, sum(from.map(({ wagons = 0 }) => wagons)));
    const testS = this.stepOf('test') === undefined ? 0 : durations.brakeTestS;
    return (
      Math.floor((this.leavesS() - testS - durations.departureInspectionS - pullS) / MINUTE_S) * MINUTE_S
    );
  }

  /** Of the violation's train. Infinite if it is not planned to leave. */
  private leavesS(): number {
    const step = this.plan.operations[this.stepOf('depart') ?? -1];
    if (step?.do !== 'depart') return Infinity;
    return Math.max(this.timeS(step), this.model.slots.find(({ id }) => id === step.slot)?.atS ?? 0);
  }

  /** One that only stands by goes away once the train has left, or it would be paid for to the end of the day. */
  private withLocomotive({ id }: Direction, leavesS: number): Edit[] {
    const { plan, durations } = this;
    const withRun = (given: Plan, kind: 'call' | 'send', atS: number): Plan => {
      const place = given.operations.findLastIndex((step) => this.timeS(step) <= atS) + 1;
      const run: PlanStep = { at: this.model.calendar.format(atS), do: kind, direction: id };
      return { ...given, operations: given.operations.toSpliced(place, 0, run) };
    };
    const callS = Math.max(0, this.testS(leavesS) - durations.lightRunS);
    const ways = [
      {
        plan: withRun(plan, 'call', callS),
        advice: t`Call a locomotive for ${shownName(id)} at ${this.label(callS)}.`,
      },
    ];
    const send = plan.operations.findLast(
      (step) => step.do === 'send' && step.direction === id && this.timeS(step) < leavesS,
    );
    // A call adds two light runs, which may cost less than a long wait.
    if (send)
      ways.splice(this.timeS(send) < callS - durations.lightRunS ? 1 : 0, 0, {
        plan: { ...plan, operations: plan.operations.filter((step) => step !== send) },
        advice: t`Keep the locomotive of ${shownName(id)} that is sent away at ${this.label(this.timeS(send))}.`,
      });
    const sendS = leavesS + durations.lateToleranceS;
    const afterwards = t`Send one away at ${this.label(sendS)}.`;
    return [
      ...(sendS < this.model.horizonS ? ways : []).map((way) =>
        plain(withRun(way.plan, 'send', sendS), `${way.advice} ${afterwards}`),
      ),
      ...ways.map((way) => plain(way.plan, way.advice)),
    ];
  }

  /** Leaves one choice at a time to the rules. */
  private reopened(index: number): Edit[] {
    const step = this.plan.operations[index];
    const reopen = (key: string, open: unknown, advise: (chosen: Order) => string): Edit => ({
      plan: withStep(this.plan, index, { [key]: open }),
      settle: ({ started }) => {
        const chosen = started.get(index)?.order ?? step;
        return {
          plan: withStep(this.plan, index, { [key]: Reflect.get(chosen, key) }),
          advice: advise(chosen),
        };
      },
    });
    const edits: Edit[] = [];
    if ('track' in step && step.track && step.do !== 'rehump')
      edits.push(reopen('track', undefined, (chosen) => t`Use track ${Reflect.get(chosen, 'track')}.`));
    if ('engine' in step && step.engine)
      edits.push(reopen('engine', undefined, (chosen) => t`Use engine ${Reflect.get(chosen, 'engine')}.`));
    if ('to' in step && step.to)
      edits.push(
        reopen(
          'to',
          undefined,
          (chosen) =>
            t`Send the wagons to these tracks: ${routesOtherThan(step.to, 'to' in chosen ? chosen.to : {})}.`,
        ),
      );
    if ('from' in step)
      edits.push(
        reopen(
          'from',
          step.from.map(({ track }) => ({ track })),
          (chosen) => t`Take ${'from' in chosen ? describeTakes(chosen.from) : ''}.`,
        ),
      );
    return edits;
  }

  /** To when it started or, if that holds up what follows, just far enough to be inside the tolerance. */
  private postponed(index: number): Edit[] {
    const { plan, model } = this;
    const step = plan.operations[index];
    const startedS = this.day.started.get(index)?.atS ?? 0;
    if (startedS <= this.timeS(step) || (step.do === 'depart' && step.slot)) return [];
    return [...new Set([startedS, startedS - (2 * this.durations.lateToleranceS) / 3].map(wholeMinuteS))]
      .filter((atS) => atS > this.timeS(step))
      .map((atS) =>
        plain(withStep(plan, index, { at: model.calendar.format(atS) }), t`Plan it for ${this.label(atS)}.`),
      );
  }

  private removed(index: number): Edit[] {
    const { plan } = this;
    if (
      !['call', 'send', 'test', 'repair'].includes(plan.operations[index].do) ||
      this.day.started.has(index)
    )
      return [];
    return [plain({ ...plan, operations: plan.operations.toSpliced(index, 1) }, t`Remove this operation.`)];
  }

  /** Everything that was late from the violation on gets the time and slot that it had. */
  private asItWent(): Edit[] {
    const { plan, model, day, durations, violation } = this;
    const fromS = toSeconds(violation.atMin) - durations.brakeTestValidS - durations.brakeTestS;
    const leavingS = new Map(
      [...day.started.values()].flatMap(({ order, atS }) =>
        order.do === 'depart' ? [[order.train, atS]] : [],
      ),
    );
    const operations = plan.operations.map((step, index): PlanStep => {
      const { order, atS = 0 } = day.started.get(index) ?? {};
      if (this.timeS(step) < fromS) return step;
      const leavesS = step.do === 'test' ? leavingS.get(step.train) : undefined;
      if (
        leavesS !== undefined &&
        leavesS - this.timeS(step) > durations.brakeTestS + durations.brakeTestValidS
      )
        return { ...step, at: model.calendar.format(this.testS(leavesS)) };
      const isLate = atS > this.timeS(step) + (step.do === 'depart' ? 0 : durations.lateToleranceS);
      return isLate ? { ...(order?.do === 'depart' ? order : step), at: model.calendar.format(atS) } : step;
    });
    const moved = operations.filter((step, index) => step !== plan.operations[index]);
    if (moved.length < 2) return [];
    const list = moved
      .slice(0, STEPS_LISTED)
      .map((step) => t`${stepName(step)} at ${this.label(this.timeS(step))}`);
    const rest =
      moved.length > STEPS_LISTED
        ? ' ' + t`Move ${moved.length - STEPS_LISTED} more with them, as validate --mend lists.`
        : '';
    return [plain({ ...plan, operations }, `${list.join('. ')}.${rest}`)];
  }

  private testS(leavesS: number): number {
    return Math.max(0, leavesS - testLeadS(this.durations));
  }

  private withTestFor(plan: Plan, leavesS: number): Plan {
    const index = this.stepOf('test');
    const atS = this.testS(leavesS);
    return index === undefined || this.timeS(plan.operations[index]) === atS
      ? plan
      : withStep(plan, index, { at: this.model.calendar.format(atS) });
  }

  /** The place of the violation's train's first operation of one of these kinds. */
  private stepOf(...kinds: PlanStep['do'][]): number | undefined {
    const { train } = this.violation;
    const index = this.plan.operations.findIndex(
      (step) =>
        kinds.includes(step.do) &&
        'train' in step &&
        (step.train === train || (step.do === 'depart' && step.slot === train)),
    );
    return index < 0 || train === undefined ? undefined : index;
  }

  private timeS({ at }: PlanStep): number {
    return this.model.calendar.resolve(at) ?? 0;
  }

  private label(atS: number): string {
    return this.model.calendar.label(atS);
  }
}

const STEPS_LISTED = 3;

type Routes = Extract<PlanStep, { do: 'hump' }>['to'];

/** The blocks that go to other tracks than `before`, with their tracks. */
export function routesOtherThan(before: Routes = {}, after: Routes = {}): string {
  return Object.entries(after)
    .filter(([block, to]) => JSON.stringify(to) !== JSON.stringify(before[block]))
    .map(
      ([block, to]) =>
        `${shownName(block)} → ${typeof to === 'string' ? to : to.map(({ track, wagons }) => (wagons ? `${track} (${wagons})` : track)).join(' + ')}`,
    )
    .join(', ');
}

export function describeTakes(
  takes: readonly { track: string; wagons?: number; leave?: string[] }[],
): string {
  return takes
    .map(
      ({ track, wagons = 0, leave }) =>
        t`${wagonCount(wagons)} from track ${track}` + (leave ? ' ' + t`without ${leave.join(', ')}` : ''),
    )
    .join(', ');
}
