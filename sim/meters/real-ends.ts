import type { DamageData } from '../../model/damage/schema.js';
import { isCordon } from '../../model/damage/strikes.js';
import { toSeconds } from '../../model/base/time.js';
import { isSetBack } from '../yard/damage/interruptions.js';
import type { YardEvent } from '../yard/events.js';

const OUTDOOR_WORK: ReadonlySet<YardEvent['type']> = new Set([
  'inspecting',
  'approaching',
  'humping',
  'humped',
  'finishing',
  'pulling',
  'pulled',
  'delivering',
  'collecting',
  'testing',
  'repairing',
]);
const DUE_TIMES = ['endS', 'coupledS', 'backS', 'leaveS'] as const;

type Work = YardEvent & Partial<Record<(typeof DUE_TIMES)[number], number>>;

function postpone(work: Work, afterS: number, byS: number): void {
  const times: Partial<Record<(typeof DUE_TIMES)[number], number>> = work;
  for (const key of DUE_TIMES) {
    const dueS = times[key];
    if (dueS !== undefined && dueS >= afterS) times[key] = dueS + byS;
  }
}

/** A finished run's events, with the times at which work that an alert or a strike held up really ended. */
export function withRealEnds(events: readonly YardEvent[], data: DamageData): YardEvent[] {
  let underWay: Work[] = [];
  let allClearS = 0;
  return events.map((event) => {
    const { atS } = event;
    if (event.type === 'alert' || event.type === 'damaged')
      underWay = underWay.filter((work) => DUE_TIMES.some((key) => (work[key] ?? -1) >= atS));
    if (event.type === 'alert') {
      allClearS = event.endS;
      for (const work of underWay) postpone(work, atS + 1, allClearS - atS);
    } else if (event.type === 'damaged' && !isCordon(event.strike)) {
      for (const work of underWay) {
        if (isSetBack('operation' in work ? work.operation : work, event, data))
          postpone(work, atS, toSeconds(data.interruptionMin));
      }
    }
    if (!OUTDOOR_WORK.has(event.type)) return event;
    const work: Work = { ...event };
    postpone(work, atS, Math.max(0, allClearS - atS));
    underWay.push(work);
    return work;
  });
}
