import { isCordon } from '../../../model/damage/strikes.js';
import { t } from '../../../model/base/language/language.js';
import { toSeconds } from '../../../model/base/time.js';
import type { RunResult } from '../../../sim/meters/base/results.js';
import type { YardEvent } from '../../../sim/yard/events.js';
import { strikeName } from '../../text/damage.js';
import { describeIncident } from '../../text/hump.js';

export type MarkKind = 'violation' | 'incident' | 'damage';

/** Something to go to. The timeline marks all but the yard's ordinary work. */
export interface Moment {
  readonly startS: number;
  readonly kind: MarkKind | 'work';
  readonly text: string;
}

function workText(event: YardEvent): string | undefined {
  switch (event.type) {
    case 'arrived':
      return t`Train ${event.train.id} comes to the home signal`;
    case 'receiving':
      return t`Train ${event.operation.train.id} is received on track ${event.operation.track.id}`;
    case 'humping':
      return t`Humping begins from track ${event.operation.source.id}`;
    case 'pulling':
      return t`Train ${event.train.id} is formed for track ${event.operation.track.id}`;
    case 'delivering':
      return t`Wagons are taken to siding ${event.operation.siding.id}`;
    case 'collecting':
      return t`An engine sets off for siding ${event.operation.siding.id}`;
    case 'departed':
      return t`Train ${event.operation.train.id} departs`;
    case 'diverted':
      return t`Train ${event.operation.train.id} is diverted`;
    case 'repairing':
      return t`Repair begins: ${strikeName(event.strike)}`;
    case 'restored':
      return t`Back in use: ${strikeName(event.strike)}`;
    case 'alert':
      return t`An air-raid alert begins`;
    default:
      return undefined;
  }
}

function momentOf(event: YardEvent): Moment[] {
  const startS = event.atS;
  if (event.type === 'damaged' && !isCordon(event.strike))
    return [{ startS, kind: 'damage', text: t`Damaged: ${strikeName(event.strike)}` }];
  const text = workText(event);
  return text ? [{ startS, kind: 'work', text }] : [];
}

/** In time order. Of those at one time, the gravest is last. */
export function momentsOf(events: readonly YardEvent[], result: RunResult, horizonS: number): Moment[] {
  const at = (atMin: number): number => Math.max(0, Math.min(horizonS, toSeconds(atMin)));
  return [
    ...events.flatMap(momentOf),
    ...(result.incidents ?? []).map((incident): Moment => ({
      startS: at(incident.atMin),
      kind: 'incident',
      text: describeIncident(incident),
    })),
    ...result.violations.map(({ atMin, message }): Moment => ({
      startS: at(atMin),
      kind: 'violation',
      text: message,
    })),
  ].sort((a, b) => a.startS - b.startS || Number(a.kind !== 'work') - Number(b.kind !== 'work'));
}

/** The nearest that is strictly after `atS`, or before it. */
export function neighbour(moments: readonly Moment[], atS: number, way: 1 | -1): Moment | undefined {
  return way > 0
    ? moments.find(({ startS }) => startS > atS)
    : moments.findLast(({ startS }) => startS < atS);
}

/** Marks of one kind that would be drawn on top of each other become one. */
export function clustered(moments: readonly Moment[], kind: MarkKind, withinS: number): Moment[][] {
  const clusters: Moment[][] = [];
  for (const moment of moments) {
    if (moment.kind !== kind) continue;
    const last = clusters.at(-1);
    if (last && moment.startS < last[0].startS + withinS) last.push(moment);
    else clusters.push([moment]);
  }
  return clusters;
}
