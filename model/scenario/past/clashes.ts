import { t } from '../../base/language/language.js';
import { MINUTE_S } from '../../base/time.js';
import type { Reported, TrainHistory } from '../../facts/past.js';
import type { Stage } from '../../facts/schema.js';
import type { FactReading } from './reading.js';

// Facts that are each possible, but not together.

/** Times are written to the minute, and by different people. */
export const ROUNDING_S = 2 * MINUTE_S;

function drop(reading: FactReading, { stages }: TrainHistory, stage: Stage, reason: string): void {
  const report = stages[stage];
  if (report) reading.setAside(report, reason);
  Reflect.deleteProperty(stages, stage);
}

function byTime(trains: readonly TrainHistory[], ...stages: Stage[]): [TrainHistory, Stage, Reported][] {
  return trains
    .flatMap((train) =>
      stages.flatMap((stage): [TrainHistory, Stage, Reported][] => {
        const report = train.stages[stage];
        return report ? [[train, stage, report]] : [];
      }),
    )
    .sort((a, b) => a[2].atS - b[2].atS || lastSeenS(a[0]) - lastSeenS(b[0]));
}

function settleSlots(reading: FactReading, trains: readonly TrainHistory[]): void {
  const slotS = new Map(reading.model.slots.map(({ id, atS }) => [id, atS]));
  const apartS = ({ slot = '', atS }: Reported): number => Math.abs(atS - (slotS.get(slot) ?? atS));
  const takers = new Map<string, string>();
  for (const [train, , { slot }] of byTime(trains, 'departed').sort((a, b) => apartS(a[2]) - apartS(b[2]))) {
    const other = slot && takers.get(slot);
    if (other) drop(reading, train, 'departed', t`train ${other} has left in slot ${slot}`);
    else if (slot) takers.set(slot, train.id);
  }
}

/** One train goes over the crest at a time. Of two that overlap, the one that lasts longer has the slip in it. */
function settleCrest(reading: FactReading, trains: readonly TrainHistory[]): void {
  const { calendar } = reading.model;
  let before: TrainHistory | undefined;
  for (const [train, , start] of byTime(trains, 'hump-start')) {
    const { 'hump-start': began, 'hump-end': ended } = before?.stages ?? {};
    if (before && began && ended && ended.atS > start.atS + ROUNDING_S) {
      const lastsS = (train.stages['hump-end']?.atS ?? start.atS) - start.atS;
      if (lastsS > ended.atS - began.atS) {
        const span = `${calendar.label(began.atS)}–${calendar.label(ended.atS)}`;
        drop(reading, train, 'hump-start', t`train ${before.id} was on the hump then, at ${span}`);
        continue;
      }
      const reason = t`train ${train.id} was on the hump before that, from ${calendar.label(start.atS)}`;
      drop(reading, before, 'hump-end', reason);
    }
    before = train;
  }
}

/** When a train is last known to have been on its track. */
function lastSeenS({ kind, stages }: TrainHistory): number {
  const leaves = kind === 'transit' || kind === 'formed';
  return Math.max(
    0,
    ...Object.entries(stages).map(([stage, { atS }]) => (leaves && stage === 'hump-end' ? 0 : atS)),
  );
}

function settleTracks(reading: FactReading, trains: readonly TrainHistory[]): void {
  const { model } = reading;
  const holders = new Map<string, TrainHistory | undefined>();
  for (const { id, startTrack } of model.trains)
    if (startTrack)
      holders.set(
        startTrack.id,
        trains.find((train) => train.id === id && train.kind !== 'formed'),
      );
  for (const [train, stage, report] of byTime(trains, 'received', 'pull-start')) {
    const { track, atS } = report;
    if (track === undefined) continue;
    const holder = holders.get(track);
    if (!holder || holder === train || lastSeenS(holder) <= atS + ROUNDING_S) {
      holders.set(track, train);
      continue;
    }
    const reason = t`train ${holder.id} stood on track ${track} until ${model.calendar.label(lastSeenS(holder))}`;
    if (stage === 'received') drop(reading, train, stage, reason);
    else {
      // Its time and its wagons are worth keeping, since nothing else tells of them.
      reading.note(report, t`${reason}, so this one is put on another track`);
      train.stages[stage] = { ...report, track: undefined };
    }
  }
}

/** Takes what cannot be true out of the histories. */
export function settleClashes(reading: FactReading, trains: readonly TrainHistory[]): TrainHistory[] {
  settleSlots(reading, trains);
  settleCrest(reading, trains);
  settleTracks(reading, trains);
  return trains.filter(({ stages }) => Object.keys(stages).length > 0);
}
