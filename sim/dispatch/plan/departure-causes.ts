import { t } from '../../../model/base/language/language.js';
import type { Step, StepOf } from '../../../model/plan/kinds.js';
import type { Train } from '../../../model/yard/parts.js';
import { ADVICE, describeObstacle } from '../../yard/checks/describe-obstacle.js';
import type { Obstacle } from '../../yard/state/obstacle.js';
import { nextOpenSlot } from '../../yard/work/slots.js';
import type { YardView } from '../../yard/state/view.js';
import type { Violation } from '../../yard/state/violation.js';
import type { Claims } from '../rules/policy.js';

/** Finds why a planned departure is really late, where the yard sees only the nearest obstacle. */
export class DepartureCauses {
  /** What held each booked train at its time, by the id of its slot. */
  private readonly held = new Map<string, { step: Step; obstacle: Obstacle; atS: number }>();
  /** Trains that the plan sends off without listing a brake test. */
  private readonly untested = new Set<string | undefined>();

  constructor(
    private readonly yard: YardView,
    private readonly claims: Claims,
    steps: readonly Step[],
  ) {
    for (const step of steps) if (step.do === 'depart') this.untested.add(step.trainId);
    for (const step of steps) if (step.do === 'test') this.untested.delete(step.trainId);
  }

  /** With no slot to be had by the deadline, nothing else that the train lacks is the cause. */
  causeOf(step: StepOf<'depart'>, obstacle: Obstacle, deadlineS: number): Obstacle {
    const train = this.standing(step);
    const direction = train?.direction;
    if (!direction?.byTimetable || train?.bookedSlot || step.slot) return obstacle;
    const slot = nextOpenSlot(this.yard, direction, train?.service, step.atS, this.claims.slot);
    return slot && slot.atS <= deadlineS ? obstacle : { kind: 'noSlot', direction };
  }

  noteWait(step: StepOf<'depart'>, obstacle: Obstacle): void {
    const slot = this.standing(step)?.bookedSlot;
    const atS = this.yard.nowS;
    if (slot && slot.atS <= atS && obstacle.kind !== 'wrongSlot' && !this.held.has(slot.id))
      this.held.set(slot.id, { step, obstacle, atS });
  }

  /** The yard itself judges a booked train that is late, so the plan need not. */
  isLeftToYard(step: Step): boolean {
    return [...this.held.values()].some((hold) => hold.step === step);
  }

  explain(violation: Violation): Violation {
    const { rule, train, message } = violation;
    if (rule === 'brake-test' && this.untested.has(train))
      return { ...violation, mend: t`Have the train leave when planned. Its test was added for that time.` };
    const hold = (rule === 'late-departure' || rule === 'priority-train') && train && this.held.get(train);
    if (!hold) return violation;
    const { model } = this.yard;
    const cause = t`At ${model.calendar.label(hold.atS)} ${describeObstacle(model, hold.obstacle)}.`;
    return { ...violation, message: `${message} ${cause}`, mend: ADVICE[hold.obstacle.kind] };
  }

  private standing({ trainId }: StepOf<'depart'>): Train | undefined {
    return this.yard.departure.find(({ train }) => train.id === trainId)?.train;
  }
}
