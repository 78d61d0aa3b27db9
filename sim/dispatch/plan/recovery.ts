import { HOUR_S } from '../../../model/base/time.js';
import type { Delays } from '../../../model/disturbance/late-trains.js';
import { undisturbed } from '../../../model/disturbance/undisturbed.js';
import type { Step } from '../../../model/plan/steps.js';
import type { Train } from '../../../model/yard/parts.js';
import type { DispatchDesk } from '../../yard/dispatcher.js';
import type { Obstacle } from '../../yard/obstacle.js';
import type { Operation } from '../../yard/operations.js';
import type { Violation } from '../../yard/violation.js';
import type { Agenda } from './agenda.js';
import { DepartureCauses } from './departure-causes.js';
import { Faults, type Fault } from './faults.js';
import { isSlotted, remedyFor, violationOf } from './hindrance.js';
import { Lateness } from './lateness.js';
import { unforeseenDamage } from './unforeseen.js';

/** A step that is this much later than its tolerance is given up, so that it does not hide the faults after it. */
const GIVE_UP_S = 2 * HOUR_S;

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
    private readonly desk: DispatchDesk,
    private readonly agenda: Agenda,
    steps: readonly Step[],
    private readonly toleranceS: number,
    delays: Delays,
  ) {
    this.departures = new DepartureCauses(desk.yard, agenda, steps);
    this.lateness = new Lateness(desk.yard, steps, delays, toleranceS);
  }

  heedDamage(): void {
    const { yard } = this.desk;
    // Repairs that take another time than the scenario says leave a complete plan incomplete.
    if (yard.damage?.outages.length && yard.model.damage !== undisturbed(yard.model).damage)
      this.hasGivenUp = true;
    const violation = this.agenda.pending.size > 0 ? unforeseenDamage(yard) : undefined;
    if (!violation) return;
    this.desk.report(violation);
    for (const step of this.agenda.pending) this.agenda.remove(step);
    this.hasGivenUp = true;
  }

  isOffPlan({ id, direction }: Train): boolean {
    const exit = this.agenda.stepFor(direction ? 'depart' : 'hump', id);
    return this.displaced.has(id) || (exit ? this.deadlineS(exit) < this.desk.yard.nowS : this.hasGivenUp);
  }

  noteDisplaced(trainId: string): void {
    this.displaced.add(trainId);
  }

  noteImprovised(operation: Operation): void {
    this.faults.addImprovised(operation, this.desk.yard.nowS);
  }

  noteStart(step: Step, operation: Operation): void {
    const { nowS, model } = this.desk.yard;
    if (step.do === 'depart' && step.slot?.atS === nowS && nowS > step.atS + this.toleranceS) {
      const obstacle = { kind: 'notSlotTime', slot: step.slot } as const;
      this.desk.report(violationOf(model, step, { obstacle, remedy: undefined }, { operation, atS: nowS }));
    }
    // The yard itself judges booked trains, against their timetable.
    if (nowS > this.deadlineS(step) && !(operation.kind === 'depart' && operation.slot?.booked))
      this.note(step, operation);
  }

  wait(step: Step, met: Obstacle, others: readonly Obstacle[] | undefined): void {
    const { yard } = this.desk;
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
    if (step.do === 'pull' || step.do === 'collect') this.forget(step.trainId);
  }

  finish(): void {
    for (const step of this.agenda.pending)
      if (this.deadlineS(step) < this.desk.yard.nowS && !this.departures.isLeftToYard(step))
        this.note(step, undefined);
    for (const violation of this.faults.violations(this.desk.yard.model)) this.desk.report(violation);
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
    return isSlotted(step) ? step.slot.atS : this.lateness.dueS(step) + this.toleranceS;
  }

  private note(step: Step, operation: Operation | undefined): void {
    const held = this.hindrances.get(step);
    const untilS = this.desk.yard.nowS;
    if (held) this.faults.add({ step, ...held, untilS, operation, remark: this.lateness.explain(step) });
  }
}
