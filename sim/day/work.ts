import type { Observable } from 'rxjs';
import type { Plan } from '../../model/plan/schema.js';
import type { Delays } from '../../model/scenario/disturb.js';
import type { YardModel } from '../../model/scenario/model.js';
import { planDispatcher } from '../dispatch/plan/plan-dispatcher.js';
import { traditionalDispatcher } from '../dispatch/traditional.js';
import { feed, ViolationMeter, type Meter } from '../meters/base/meter.js';
import type { Figures } from '../meters/base/results.js';
import { FiguresMeter, type Pricing } from '../meters/figures.js';
import { simulate } from '../yard/simulate.js';
import type { Conditions } from '../yard/state/conditions.js';
import type { YardEvent } from '../yard/state/events.js';
import type { DispatcherFactory } from '../yard/state/view.js';
import type { Violation } from '../yard/state/violation.js';

/** Who works a day: a written plan, the traditional dispatcher, or any other. Only the first two can cross between threads. */
export type Dispatching = Plan | 'traditional' | DispatcherFactory;

/** All that a run needs but its dispatcher. It can be worked any number of times. */
export interface Day {
  readonly model: YardModel;
  readonly pricing: Pricing;
  /** Default: everything takes the time of the norms. */
  readonly conditions?: Conditions;
  /** Already in the model. A written plan is told of them, so that it is not blamed for a late train. */
  readonly delays?: Delays;
}

export interface WorkedDay {
  readonly figures: Figures;
  /** In time order. */
  readonly violations: Violation[];
}

/** For a run whose figures nobody reads: it has no exposure, and no hours for what is left at the horizon. */
export const UNPRICED: Pricing = {
  clearing: { signal: 0, transitSignal: 0, reception: 0, sorting: 0, departure: 0, loading: 0, siding: 0 },
};

/** What is measured on every day. */
export class DayMeter implements Meter<WorkedDay> {
  private readonly figures: FiguresMeter;
  private readonly violations = new ViolationMeter();

  constructor({ model, pricing }: Day) {
    this.figures = new FiguresMeter(model, pricing);
  }

  record(event: YardEvent): void {
    this.figures.record(event);
    this.violations.record(event);
  }

  read(): WorkedDay {
    return { figures: this.figures.read(), violations: this.violations.read() };
  }
}

export function dayEvents(
  { model, conditions, delays }: Omit<Day, 'pricing'>,
  dispatcher: Dispatching,
): Observable<YardEvent> {
  if (typeof dispatcher === 'object')
    return simulate(model, planDispatcher(model, dispatcher, undefined, delays), conditions);
  return simulate(model, dispatcher === 'traditional' ? traditionalDispatcher : dispatcher, conditions);
}

/** Works a day to its horizon. The extra meters see every event, and are for the caller to read. */
export function workDay(day: Day, dispatcher: Dispatching, ...meters: Meter<unknown>[]): WorkedDay {
  const meter = new DayMeter(day);
  feed(dayEvents(day, dispatcher), meter, ...meters);
  return meter.read();
}
