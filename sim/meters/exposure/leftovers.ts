import { HOUR_S } from '../../../model/base/time.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Wagon } from '../../../model/yard/parts.js';
import type { Meter } from '../base/meter.js';
import type { ClearingHours, Stage } from '../base/stages.js';
import type { Rates } from './rates.js';
import { ExposureTracker } from './tracker.js';
import type { Place } from './wagon-row.js';

/** For a dangerous wagon left in each stage, the hours at the usual rate that it is taken to meet before it departs. */
export type LeftoverDoses = Readonly<Record<Stage, number>>;

/** How many times the usual rate a dangerous wagon met in a stage. */
type Severity = (stage: Stage) => number;

export function severityMeter(model: YardModel, rates: Rates): Meter<Severity> {
  const sums: Partial<Record<Stage, { real: number; usual: number }>> = {};
  const tracker = new ExposureTracker(model, rates, ({ riskPerHour }, { stage }, exposure, seconds) => {
    const sum = (sums[stage] ??= { real: 0, usual: 0 });
    sum.real += exposure;
    sum.usual += (riskPerHour * seconds) / HOUR_S;
  });
  return {
    record: (event) => tracker.record(event),
    read: () => (stage) => (sums[stage] ? sums[stage].real / sums[stage].usual : 1),
  };
}

/** The usual rate alone would make a humping left to the next shift look safer than one done now. */
export function leftoverDoses(hours: ClearingHours, severity: Severity): LeftoverDoses {
  const departure = hours.departure * severity('departure');
  const through = (stage: Stage, next: Stage, onwards: number): number =>
    (hours[stage] - hours[next]) * severity(stage) + onwards;
  const sorting = through('sorting', 'departure', departure);
  const reception = through('reception', 'sorting', sorting);
  const siding = through('siding', 'reception', reception);
  const signal = through('signal', 'reception', reception);
  const transitSignal = through('transitSignal', 'departure', departure);
  return { signal, transitSignal, reception, sorting, departure, loading: siding, siding };
}

/** Charges each load that is in the yard at the horizon, and each that a wagon there has yet to pick up. */
export function chargeLeftovers(
  doses: LeftoverDoses,
  present: ReturnType<ExposureTracker['present']>,
  charge: (wagon: Wagon, place: Place, exposure: number) => void,
): void {
  for (const { place, wagons } of present) {
    const dose = doses[place.stage];
    for (const wagon of wagons) {
      const { riskPerHour, next } = wagon;
      // A load for a siding never reaches the departure park.
      if (riskPerHour > 0) charge(wagon, place, riskPerHour * (next ? dose - doses.departure : dose));
      if (next && next.riskPerHour > 0) charge(next, place, next.riskPerHour * doses.siding);
    }
  }
}
