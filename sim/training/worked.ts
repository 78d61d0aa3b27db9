import type { YardModel } from '../../model/scenario/model.js';
import type { RecordedRun } from '../day/run.js';
import type { CutRun } from '../hump/outcome.js';
import type { Rolling } from '../yard/state/hump-model.js';

/** A finished run, with the events that captions and debriefs are drawn from. */
export interface Worked extends RecordedRun {
  readonly model: YardModel;
}

export function rollingsOf({ events }: Worked): Rolling[] {
  return events.flatMap((event) => (event.type === 'began' ? (event.work.rollings ?? []) : []));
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
