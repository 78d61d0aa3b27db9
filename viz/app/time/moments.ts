import { t } from '../../../model/base/language/language.js';
import { toSeconds } from '../../../model/base/time.js';
import { isCordon } from '../../../model/damage/strikes.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { RunResult } from '../../../sim/meters/base/results.js';
import type { YardEvent } from '../../../sim/yard/state/events.js';
import { strikeName } from '../../text/damage.js';
import { describeIncident } from '../../text/hump.js';
import { storyOf } from '../../timeline/story.js';

export type MarkKind = 'violation' | 'incident' | 'damage';

/** Something to go to. The timeline marks all but the yard's ordinary work. */
export interface Moment {
  readonly startS: number;
  readonly kind: MarkKind | 'work';
  readonly text: string;
}

function strikeMoment(event: YardEvent): Moment[] {
  if (event.type !== 'damaged' || isCordon(event.strike)) return [];
  return [{ startS: event.atS, kind: 'damage', text: t`Damaged: ${strikeName(event.strike)}` }];
}

/** In time order. Of those at one time, the gravest is last. */
export function momentsOf(model: YardModel, events: readonly YardEvent[], result: RunResult): Moment[] {
  const at = (atMin: number): number => Math.max(0, Math.min(model.horizonS, toSeconds(atMin)));
  return [
    ...storyOf(model, events).flatMap(({ atS, text, isMinor }): Moment[] =>
      isMinor ? [] : [{ startS: atS, kind: 'work', text: text() }],
    ),
    ...events.flatMap(strikeMoment),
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
