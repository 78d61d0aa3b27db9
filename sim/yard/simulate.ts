import { Observable } from 'rxjs';
import type { YardModel } from '../../model/scenario/model.js';
import type { Conditions } from './state/conditions.js';
import type { YardEvent } from './state/events.js';
import type { DispatcherFactory } from './state/view.js';
import { YardRun } from './yard-run.js';

/**
 * Runs the yard to its horizon, synchronously, each time that it is subscribed to. Unsubscribing stops the run.
 *
 * @example
 * simulate(model, traditionalDispatcher).subscribe((event) => console.log(event.atS, event.type));
 */
export function simulate(
  model: YardModel,
  makeDispatcher: DispatcherFactory,
  conditions: Conditions = {},
): Observable<YardEvent> {
  return new Observable<YardEvent>((subscriber) => {
    const run = new YardRun(model, makeDispatcher, (event) => subscriber.next(event), conditions);
    while (!subscriber.closed && run.step());
    if (subscriber.closed) return;
    run.finish();
    subscriber.complete();
  });
}
