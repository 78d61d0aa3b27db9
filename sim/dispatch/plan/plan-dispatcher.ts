import { toSeconds } from '../../../model/base/time.js';
import { checkPlan } from '../../../model/plan/check.js';
import type { Step } from '../../../model/plan/kinds.js';
import type { Plan } from '../../../model/plan/schema.js';
import { undisturbed, type Delays } from '../../../model/scenario/disturb.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { EngineStop, Train } from '../../../model/yard/parts.js';
import { otherFullTracks } from '../../yard/operations/hump.js';
import type { Chooser, Reading } from '../../yard/operations/procedure.js';
import { readStep } from '../../yard/operations/table.js';
import type { Operation } from '../../yard/state/operations.js';
import type { Dispatcher, DispatcherFactory, YardView } from '../../yard/state/view.js';
import type { Violation } from '../../yard/state/violation.js';
import { HumpRules } from '../rules/humping.js';
import { LocomotiveRules } from '../rules/locomotives.js';
import { Outlook } from '../rules/outlook.js';
import { NO_CLAIMS } from '../rules/policy.js';
import { ruleDispatcher } from '../rules/rule-dispatcher.js';
import { traditionalPolicy } from '../traditional.js';
import { Agenda } from './agenda.js';
import { CatchingUp, type Follow } from './catching-up.js';
import { UsualChooser } from './chooser.js';
import { isSlotted } from './hindrance.js';
import { Recovery, type Followed } from './recovery.js';

/** Hears when each operation of the plan starts, by its place in the plan's list. */
export type StepListener = (index: number, operation: Operation, atS: number) => void;

/**
 * Follows a written plan. Throws a `DataError` at once if the plan does not fit the scenario. `delays` says how
 * much later the model's trains come than the plan's author was told.
 */
export function planDispatcher(
  model: YardModel,
  plan: Plan,
  onStep?: StepListener,
  delays: Delays = new Map(),
): DispatcherFactory {
  const { damage } = undisturbed(model);
  const followed: Followed = {
    steps: checkPlan(model, plan),
    toleranceS: toSeconds(plan.toleranceMin ?? model.scenario.norms.lateToleranceMin),
    complete: plan.complete,
    foreseen: damage?.scripted.strikes ?? [],
    isDamageDrawn: model.damage !== damage,
    delays: withReportedDelays(model, delays),
    takenNames: undefined,
  };
  return (yard) => {
    const noteStep = ({ index }: Step, operation: Operation): void => onStep?.(index, operation, yard.nowS);
    const follow: Follow = (steps, listener, takenNames) =>
      new PlanDispatcher(yard, { ...followed, steps, takenNames }, listener);
    return model.past
      ? new CatchingUp(yard, model.past, followed.steps, follow, noteStep)
      : follow(followed.steps, noteStep);
  };
}

/** A plan does not answer for the late trains of the facts either. */
function withReportedDelays({ past }: YardModel, drawn: Delays): Delays {
  const delays = new Map(drawn);
  for (const [id, { delayS }] of past?.arrivals ?? []) delays.set(id, delayS + (drawn.get(id) ?? 0));
  return delays;
}

/** Starts each step at its time, or as soon afterwards as the yard allows. */
class PlanDispatcher implements Dispatcher {
  private readonly agenda: Agenda;
  private readonly chooser: Chooser;
  private readonly recovery: Recovery;
  /** Tests trains and calls locomotives where the plan cannot, and never sends one away. */
  private readonly locomotives: LocomotiveRules;
  /** Sets out the defective wagons that the plan could not know of. */
  private readonly settingOut: HumpRules | undefined;
  /** Made when it is first needed, which on most days is never. */
  private rules: Dispatcher | undefined = undefined;

  constructor(
    private readonly yard: YardView,
    private readonly plan: Followed,
    private readonly onStep: Parameters<Follow>[1],
  ) {
    this.agenda = new Agenda(yard, plan.steps, plan.takenNames);
    this.chooser = new UsualChooser(yard, this.agenda);
    this.recovery = new Recovery(yard, this.agenda, plan);
    const policy = traditionalPolicy(yard);
    const outlook = new Outlook(yard, policy, this.agenda);
    const others = { ...NO_CLAIMS, track: () => true, train: (train: Train) => !this.needs(train, 'detach') };
    this.settingOut = yard.model.repairLot && new HumpRules(yard, policy, others);
    this.locomotives = new LocomotiveRules(
      yard,
      { ...policy, sendsLocomotive: () => false },
      NO_CLAIMS,
      outlook,
    );
  }

  next(): Operation | undefined {
    const { agenda, recovery } = this;
    const { yard } = this;
    if (yard.damage) recovery.heedDamage();
    if (!this.plan.complete || recovery.hasGivenUp || recovery.hasMissedDeparture) agenda.releaseSlots();
    for (const step of agenda.pending) {
      if (step.atS > yard.nowS) {
        yard.wakeAt(step.atS);
        break;
      }
      const reading = this.attempt(step);
      if (this.isOvertaken(step, reading)) agenda.remove(step);
      else if (reading.obstacle) recovery.wait(step, reading.obstacle, reading.others);
      else if (this.isPointless(step)) agenda.remove(step);
      else return this.start(step, reading.operation);
    }
    const isOnPlan = this.plan.complete && !recovery.hasGivenUp;
    const operation =
      this.missingLocomotive() ??
      (isOnPlan
        ? (this.locomotives.nextTest(this.needsTest) ?? this.settingOut?.next())
        : (this.rules ??= ruleDispatcher(yard, traditionalPolicy(yard), agenda)).next());
    if (operation && this.plan.complete && recovery.hasGivenUp) recovery.noteImprovised(operation);
    return operation;
  }

  drop(step: Step): void {
    if (this.agenda.pending.has(step)) this.agenda.remove(step);
  }

  finish(): void {
    this.recovery.finish();
  }

  explain(violation: Violation): Violation {
    return this.recovery.explain(violation);
  }

  /** A train that is planned to leave gets what it needs for that, even from a plan that lists none or has missed it. */
  private needs(train: Train, work: 'test' | 'detach'): boolean {
    return !!train.direction && this.agenda.train(train, 'depart') && !this.agenda.train(train, work);
  }

  private readonly needsTest = (train: Train): boolean =>
    this.needs(train, 'test') && !this.agenda.train(train, 'attach');

  private attempt(step: Step): Reading {
    const ahead = this.agenda.ahead(step);
    if (ahead) return { obstacle: { kind: 'earlierStep', atS: ahead.atS } };
    const reading = this.tryAs(step);
    if (
      reading.obstacle?.kind !== 'trackOccupied' ||
      !this.recovery.isOffPlan(reading.obstacle.by) ||
      !('track' in step) ||
      step.do === 'rehump'
    )
      return reading;
    // The fault is the other train's, and waiting for it would only spread its delay.
    const elsewhere = this.tryAs({ ...step, track: undefined });
    if (elsewhere.obstacle) return reading;
    this.recovery.noteDisplaced(step.trainId);
    return elsewhere;
  }

  /** Once a departure is missed, the plan's count of locomotives no longer holds. */
  private missingLocomotive(): Operation | undefined {
    return this.recovery.hasMissedDeparture ? this.locomotives.nextLightRun([]) : undefined;
  }

  private tryAs(step: Step): Reading {
    const reading = readStep(this.yard, step, this.chooser);
    if (reading.obstacle) return reading;
    const { operation } = reading;
    const obstacle = this.yard.obstacleTo(operation);
    if (operation.kind === 'hump' && (obstacle?.kind === 'noRoom' || obstacle?.kind === 'otherLot'))
      return { obstacle, others: otherFullTracks(this.yard, operation, obstacle.track) };
    return obstacle ? { obstacle } : reading;
  }

  /** An engine that was kept at work has made its stop by itself. */
  private isOvertaken(step: Step, { obstacle }: Reading): boolean {
    const wasOpen = ({ engine, fromS, byS }: EngineStop): boolean =>
      step.do === 'stop' && engine === step.engine && fromS <= step.atS && step.atS <= byS;
    return obstacle?.kind === 'noStopDue' && this.yard.model.engineStops.some(wasOpen);
  }

  /** A brake test that is too late for its train's slot would only run out before the next. */
  private isPointless(step: Step): boolean {
    const { nowS, durations } = this.yard;
    const departure = step.do === 'test' ? this.agenda.stepFor('depart', step.trainId) : undefined;
    return !!departure && isSlotted(departure) && departure.slot.atS < nowS + durations.brakeTestS;
  }

  private start(step: Step, operation: Operation): Operation {
    this.agenda.remove(step);
    this.recovery.noteStart(step, operation);
    this.onStep(step, operation);
    return operation;
  }
}
