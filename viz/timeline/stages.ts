import { t, translated } from '../../model/base/language/language.js';
import { StageMeter } from '../../sim/meters/base/stages.js';
import type { YardEvent } from '../../sim/yard/state/events.js';

export const STAGE_NAMES = translated(() => ({
  signal: t`Home signal`,
  reception: t`Reception park`,
  sorting: t`Sorting park`,
  sidings: t`Sidings`,
  departure: t`Departure park`,
  departed: t`Departed`,
}));

export type Stage = keyof typeof STAGE_NAMES;

/** How many wagons are at each stage from `startS` on. */
export type StageCounts = Readonly<Record<Stage | 'startS', number>>;

const STAGES = Object.keys(STAGE_NAMES) as Stage[];

/** The stages that a yard has. */
export function stagesOf(hasSidings: boolean): Stage[] {
  return STAGES.filter((stage) => hasSidings || stage !== 'sidings');
}

/** The counts at the start and after every change, in time order. */
export function stageCounts(events: readonly YardEvent[]): StageCounts[] {
  const meter = new StageMeter();
  const countsAt = (startS: number): StageCounts => {
    const { signal, transitSignal, reception, sorting, loading, siding, departure } = meter.read();
    return {
      startS,
      signal: signal.wagons + transitSignal.wagons,
      reception: reception.wagons,
      sorting: sorting.wagons,
      sidings: loading.wagons + siding.wagons,
      departure: departure.wagons,
      departed: departure.wagonsPassed,
    };
  };
  const counts = [countsAt(0)];
  for (const event of events) {
    meter.record(event);
    const [before, now] = [counts[counts.length - 1], countsAt(event.atS)];
    if (STAGES.every((stage) => now[stage] === before[stage])) continue;
    if (before.startS === now.startS) counts.pop();
    counts.push(now);
  }
  return counts;
}
