import { tap, type Observable } from 'rxjs';
import type { YardModel } from '../../model/scenario/model.js';
import type { CutRun } from '../hump/outcome.js';
import type { RunResult } from '../meters/base/results.js';
import { resultOf, type HumpMode } from '../day/run.js';
import type { YardEvent } from '../yard/events.js';
import type { Rolling } from '../yard/hump-model.js';

/** A finished run, with the events that captions and debriefs are drawn from. */
export interface Worked {
  readonly model: YardModel;
  readonly result: RunResult;
  readonly events: readonly YardEvent[];
}

export function worked(model: YardModel, run: Observable<YardEvent>, hump: HumpMode): Worked {
  const events: YardEvent[] = [];
  return { model, events, result: resultOf(model, run.pipe(tap((event) => events.push(event))), hump) };
}

export function rollingsOf({ events }: Worked): Rolling[] {
  return events.flatMap((event) => (event.type === 'humping' ? (event.rollings ?? []) : []));
}

/** The first stretch of a traced path that ends beyond this point. Undefined if the cut never got there. */
export function passing({ path }: CutRun, atM: number): { atS: number; speedMps: number } | undefined {
  for (let at = 2; at < path.length; at += 2) {
    const [fromS, fromM, toS, toM] = path.slice(at - 2, at + 2);
    if (toM <= atM || toS === fromS) continue;
    const speedMps = (toM - fromM) / (toS - fromS);
    return { atS: fromS + (atM - fromM) / speedMps, speedMps };
  }
  return undefined;
}
