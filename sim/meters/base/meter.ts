import type { Observable } from 'rxjs';
import type { YardEvent } from '../../yard/state/events.js';
import type { Violation } from '../../yard/state/violation.js';

/** Folds the events of one run into a reading. */
export interface Meter<Reading> {
  record(event: YardEvent): void;
  read(): Reading;
}

/** Runs a simulation past some meters. RxJS would report an error later and elsewhere; this throws it here. */
export function feed(events: Observable<YardEvent>, ...meters: Meter<unknown>[]): void {
  const errors: unknown[] = [];
  events.subscribe({
    next: (event) => {
      try {
        for (const meter of meters) meter.record(event);
      } catch (error) {
        errors.push(error);
      }
    },
    error: (error: unknown) => errors.push(error),
  });
  if (errors.length > 0) throw errors[0];
}

export class ViolationMeter implements Meter<Violation[]> {
  private readonly violations: Violation[] = [];

  record(event: YardEvent): void {
    if (event.type === 'violation') this.violations.push(event.violation);
  }

  read(): Violation[] {
    return this.violations.toSorted((a, b) => a.atMin - b.atMin);
  }
}

export function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) || 0;
}
