import { HOUR_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Wagon } from '../../model/yard/parts.js';
import { ratesOf } from '../../sim/meters/exposure/rates.js';
import { ExposureTracker } from '../../sim/meters/exposure/tracker.js';
import type { YardEvent } from '../../sim/yard/state/events.js';

export const RISK_STEP_S = 600;

/** How fast each dangerous wagon gathers exposure, as a mean over every ten minutes of a run. */
export class RiskRates {
  /** The highest rate of any one wagon. */
  readonly peakPerHour: number = 0;
  /** By the wagon's index. */
  private readonly steps = [new Map<number, number>()];

  constructor(model: YardModel, events: readonly YardEvent[]) {
    const { steps } = this;
    const rates = ratesOf(model);
    if (!rates) return;
    const tracker = new ExposureTracker(model, rates, ({ index }, _place, exposure) => {
      const step = steps[steps.length - 1];
      step.set(index, (step.get(index) ?? 0) + (exposure * HOUR_S) / RISK_STEP_S);
    });
    for (const event of events) {
      for (; steps.length * RISK_STEP_S < event.atS; steps.push(new Map()))
        tracker.report(steps.length * RISK_STEP_S);
      tracker.record(event);
    }
    this.peakPerHour = steps.reduce((most, step) => Math.max(most, ...step.values()), 0);
  }

  perHour({ index }: Wagon, atS: number): number {
    return this.steps[Math.min(this.steps.length - 1, Math.floor(atS / RISK_STEP_S))].get(index) ?? 0;
  }
}
