import { t } from '../../../model/base/language/language.js';
import { MINUTE_S } from '../../../model/base/time.js';
import type { Step } from '../../../model/plan/kinds.js';
import type { Delays } from '../../../model/scenario/disturb.js';
import type { YardView } from '../../yard/state/view.js';

/** A plan does not answer for a train that comes late, only for what that does to the rest of the work. */
export class Lateness {
  private readonly excusedS: Map<string, number>;
  private readonly sendsDueS = new Map<Step, number>();
  private readonly culprits = new Map<Step, string>();

  constructor(
    yard: YardView,
    steps: readonly Step[],
    private readonly delays: Delays,
    toleranceS: number,
  ) {
    this.excusedS = new Map([...delays].filter(([, lateS]) => lateS > 0));
    for (const step of steps) {
      if (step.do !== 'receive') continue;
      // The time that the train was going to wait at the signal anyway takes up part of its delay.
      const afterPlanS = Math.max(0, step.train.arrivalS - step.atS);
      this.excusedS.set(step.trainId, Math.min(afterPlanS, this.excusedS.get(step.trainId) ?? 0));
    }
    this.excuseSends(yard, steps, toleranceS);
  }

  /** The time from which a step's own delay counts. */
  dueS(step: Step): number {
    if (step.do === 'send') return this.sendsDueS.get(step) ?? step.atS;
    return step.atS + ('trainId' in step ? (this.excusedS.get(step.trainId) ?? 0) : 0);
  }

  noteWait(step: Step, awaited: Step | undefined): void {
    const culprit = awaited && this.culpritOf(awaited);
    if (culprit) this.culprits.set(step, culprit);
  }

  /** A sentence to add to the step's violation, if a late train held it up. */
  explain(step: Step): string {
    const culprit = this.culpritOf(step);
    if (!culprit) return '';
    return ' ' + t`Train ${culprit} came ${Math.ceil((this.delays.get(culprit) ?? 0) / MINUTE_S)} min late.`;
  }

  /** A locomotive that a late train brings cannot be sent away before it is there. */
  private excuseSends({ timetable, durations }: YardView, steps: readonly Step[], toleranceS: number): void {
    for (const { id, arrivalS, locomotiveFor } of timetable) {
      const lateS = this.excusedS.get(id);
      if (!lateS || !locomotiveFor) continue;
      const freeS = arrivalS + (this.delays.get(id) ?? 0) + durations.receptionS + durations.locomotiveTurnS;
      for (const step of steps) {
        if (step.do !== 'send' || step.direction !== locomotiveFor || freeS - lateS > step.atS + toleranceS)
          continue;
        this.sendsDueS.set(step, Math.max(this.dueS(step), Math.min(freeS, step.atS + lateS)));
      }
    }
  }

  private culpritOf(step: Step): string | undefined {
    const isLate = 'trainId' in step && this.dueS(step) > step.atS;
    return this.culprits.get(step) ?? (isLate ? step.trainId : undefined);
  }
}
