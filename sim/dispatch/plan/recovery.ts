import { HOUR_S } from '../../../model/base/time.js';
import type { Strike } from '../../../model/damage/strikes.js';
import type { Step } from '../../../model/plan/kinds.js';
import type { Delays } from '../../../model/scenario/disturb.js';
import type { Train } from '../../../model/yard/parts.js';
import type { Obstacle } from '../../yard/state/obstacle.js';
import type { Operation } from '../../yard/state/operations.js';
import type { YardView } from '../../yard/state/view.js';
import type { Violation } from '../../yard/state/violation.js';
import { makesTrain, type Agenda } from './agenda.js';
import { DepartureCauses } from './departure-causes.js';
import { Faults, type Fault } from './faults.js';
import { isSlotted, remedyFor, violationOf } from './hindrance.js';
import { Lateness } from './lateness.js';
import { routeCause } from './route-causes.js';
import { unforeseenDamage } from './unforeseen.js';

/** A step that is this much later than its tolerance is given up, so that it does not hide the faults after it. */
const GIVE_UP_S = 2 * HOUR_S;

/** A written plan, ready to be followed. */
export interface Followed {
  readonly steps: readonly Step[];
  /** The names of trains that were made before these steps. */
  readonly takenNames?: ReadonlySet<string>;
  readonly toleranceS: number;
  readonly complete: boolean;
  /** The strikes that its author was told of, and whether the day's damage is drawn and not as told. */
  readonly foreseen: readonly Strike[];
  readonly isDamageDrawn: boolean;
  /** Known in hindsight. They decide what the plan is blamed for, and never what is done before a train is due. */
  readonly delays: Delays;
}

/** Knows how far a run has left its plan: it gives up the steps that are too late, and reports the faults. */
export class Recovery {
  hasGivenUp = false;
  hasMissedDeparture = false;
  private readonly departures: DepartureCauses;
  private readonly lateness: Lateness;
  private readonly hindrances = new Map<Step, Pick<Fault, 'first' | 'last'>>();
  private readonly faults = new Faults();
  /** Trains that had to take another track than planned. */
  private readonly displaced = new Set<string>();

  constructor(
    private readonly yard: YardView,
    private readonly agenda: Agenda,
    private readonly plan: Followed,
  ) {
    const { steps, delays, toleranceS } = plan;
    this.departures = new DepartureCauses(yard, agenda, steps);
    this.lateness = new Lateness(yard, steps, delays, toleranceS);
  }

  heedDamage(): void {
    const { yard } = this;
    // Repairs that take another time than the scenario says leave a complete plan incomplete.
    if (yard.damage?.outages.length && this.plan.isDamageDrawn) this.hasGivenUp = true;
    const violation = this.agenda.pending.size > 0 ? unforeseenDamage(yard, this.plan.foreseen) : undefined;
    if (!violation) return;
    this.yard.report(violation);
    for (const step of this.agenda.pending) this.agenda.remove(step);
    this.hasGivenUp = true;
  }

  isOffPlan({ id, direction }: Train): boolean {
    const exit = this.agenda.stepFor(direction ? 'depart' : 'hump', id);
    return this.displaced.has(id) || (exit ? this.deadlineS(exit) < this.yard.nowS : this.hasGivenUp);
  }

  noteDisplaced(trainId: string): void {
    this.displaced.add(trainId);
  }

  noteImprovised(operation: Operation): void {
    this.faults.addImprovised(operation, this.yard.nowS);
  }

  noteStart(step: Step, operation: Operation): void {
    const { nowS, model } = this.yard;
    if (step.do === 'depart' && step.slot?.atS === nowS && nowS > step.atS + this.plan.toleranceS) {
      const obstacle = { kind: 'notSlotTime', slot: step.slot } as const;
      this.yard.report(violationOf(model, step, { obstacle, remedy: undefined }, { operation, atS: nowS }));
    }
    // The yard itself judges booked trains, against their timetable.
    if (nowS > this.deadlineS(step) && !(operation.kind === 'depart' && operation.slot?.booked))
      this.note(step, operation);
  }

  wait(step: Step, met: Obstacle, others: readonly Obstacle[] | undefined): void {
    const { yard } = this;
    const deadlineS = this.deadlineS(step);
    const obstacle = step.do === 'depart' ? this.departures.causeOf(step, met, deadlineS) : met;
    const before = this.hindrances.get(step)?.first;
    // A remedy that is under way has left the agenda, but is still the one to name.
    const remedy =
      remedyFor(this.agenda, step, obstacle) ??
      (before?.obstacle.kind === obstacle.kind ? before.remedy : undefined);
    const last = { obstacle, remedy, others };
    // Waiting for a slot that is too late only follows from what kept the train out of the one before.
    const isTooLate =
      yard.nowS > deadlineS || (obstacle.kind === 'notSlotTime' && obstacle.slot.atS > deadlineS);
    this.hindrances.set(step, { first: before && isTooLate ? before : last, last });
    if (yard.nowS <= deadlineS) this.lateness.noteWait(step, this.agenda.ahead(step) ?? remedy);
    if (step.do === 'depart') {
      this.departures.noteWait(step, met);
      if (yard.nowS >= deadlineS) this.hasMissedDeparture = true;
      else yard.wakeAt(deadlineS);
      if (met.kind === 'notSlotTime' || met.kind === 'notTested' || this.departures.isLeftToYard(step))
        return;
    }
    const giveUpS = deadlineS + GIVE_UP_S;
    if (yard.nowS < giveUpS) return yard.wakeAt(giveUpS);
    this.agenda.remove(step);
    this.note(step, undefined);
    this.hasGivenUp = true;
    if (makesTrain(step)) this.forget(step.trainId);
  }

  finish(): void {
    for (const step of this.agenda.pending)
      if (this.deadlineS(step) < this.yard.nowS && !this.departures.isLeftToYard(step))
        this.note(step, undefined);
    for (const violation of this.faults.violations(this.yard.model)) this.yard.report(violation);
  }

  explain(violation: Violation): Violation {
    return this.departures.explain(violation);
  }

  /** A train that is never made cannot break any further rule. */
  private forget(trainId: string): void {
    for (const step of this.agenda.pending) {
      if (step.do !== 'receive' && 'trainId' in step && step.trainId === trainId) this.agenda.remove(step);
    }
  }

  private deadlineS(step: Step): number {
    return isSlotted(step) ? step.slot.atS : this.lateness.dueS(step) + this.plan.toleranceS;
  }

  private note(step: Step, operation: Operation | undefined): void {
    const held = this.hindrances.get(step);
    const untilS = this.yard.nowS;
    if (!held) return;
    const remark = routeCause(this.yard, step, held.first.obstacle) + this.lateness.explain(step);
    this.faults.add({ step, ...held, untilS, operation, remark });
  }
}
