import type { Span } from '../../model/yard/parts.js';
import type { CutRun } from '../../sim/hump/outcome.js';
import type { Work, YardEvent } from '../../sim/yard/state/events.js';
import type { Rolling } from '../../sim/yard/state/hump-model.js';

/** A humping stands still for `byS` from `atS`. Several interruptions are shown as one. */
export interface Hold {
  readonly atS: number;
  readonly byS: number;
}

export const NO_HOLD: Hold = { atS: Infinity, byS: 0 };

export function holdOf({ dueS }: Work, { startS, endS }: Span, events: readonly YardEvent[]): Hold {
  if (dueS === endS) return NO_HOLD;
  const cause = events.find((event) =>
    event.type === 'alert' ? event.endS > startS : event.type === 'damaged' && event.atS >= startS,
  );
  return { atS: Math.max(startS, cause?.atS ?? 0), byS: endS - dueS };
}

function later(run: CutRun, byS: number): CutRun {
  return {
    ...run,
    path: run.path.map((value, at) => (at % 2 === 0 ? value + byS : value)),
    grips: run.grips.map((grip) => ({ ...grip, fromS: grip.fromS + byS, toS: grip.toS + byS })),
  };
}

/** Cuts that are over the crest roll on, and the rest wait. */
export function heldRolling(rolling: Rolling, { atS, byS }: Hold): Rolling {
  const { startS, descent } = rolling;
  const waits = ({ path }: CutRun): boolean => startS + path[0] >= atS;
  const firstS = descent.runs.find(waits)?.path[0];
  if (firstS === undefined) return rolling;
  return {
    ...rolling,
    descent: {
      ...descent,
      durationS: descent.durationS + byS,
      runs: descent.runs.map((run) => (waits(run) ? later(run, byS) : run)),
      closings: descent.closings.map((each) => (each.atS > firstS ? { ...each, atS: each.atS + byS } : each)),
      incidents: descent.incidents.map((each) =>
        waits(descent.runs[each.cut.index]) ? { ...each, atS: each.atS + byS } : each,
      ),
    },
  };
}
