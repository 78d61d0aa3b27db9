import { tap } from 'rxjs';
import type { YardModel } from '../../model/scenario/model.js';
import type { RunResult } from '../../sim/meters/base/results.js';
import { defaultHumpMode, resultOf, yardEvents, type RunOptions } from '../../sim/day/run.js';
import type { YardEvent } from '../../sim/yard/events.js';

/** A run's result, with the events that it is drawn from. */
export function recordedRun(
  model: YardModel,
  options: RunOptions = {},
): { result: RunResult; events: YardEvent[] } {
  const events: YardEvent[] = [];
  const recorded = yardEvents(model, options).pipe(tap((event) => events.push(event)));
  return { result: resultOf(model, recorded, options.hump ?? defaultHumpMode(model)), events };
}
