import type { Strike } from '../../model/damage/strikes.js';
import { allClosures, type YardModel } from '../../model/scenario/model.js';
import type { Asset, Span } from '../../model/yard/parts.js';
import type { YardEvent } from '../yard/state/events.js';

export interface OutageRecord {
  readonly strike: Strike;
  /** What it closed. */
  readonly assets: readonly Asset[];
  repairFromS?: number;
  /** Undefined if it lasted past the horizon. */
  restoredS?: number;
}

export interface DamageLog {
  readonly outages: readonly Readonly<OutageRecord>[];
  /** Cut off at the horizon. */
  readonly alerts: readonly Span[];
}

/** The outages and alerts of a run, in time order. */
export function damageLog(events: readonly YardEvent[], horizonS: number): DamageLog {
  const outages = new Map<Strike, OutageRecord>();
  const alerts: Span[] = [];
  for (const event of events) {
    if (event.type === 'alert') alerts.push({ startS: event.atS, endS: Math.min(horizonS, event.endS) });
    if (event.type === 'damaged') outages.set(event.strike, { strike: event.strike, assets: event.assets });
    const outage = 'strike' in event ? outages.get(event.strike) : undefined;
    if (outage && event.type === 'repairing') outage.repairFromS = event.atS;
    if (outage && event.type === 'restored') outage.restoredS = event.atS;
  }
  return { outages: [...outages.values()], alerts };
}

export function outageSpan({ strike, restoredS }: Readonly<OutageRecord>, horizonS: number): Span {
  return { startS: strike.atS, endS: restoredS ?? horizonS };
}

/** An asset's closures, and the times for which damage closed it. */
export function closuresOf(model: YardModel, asset: Asset, { outages }: DamageLog): Span[] {
  const own = outages.filter(({ assets }) => assets.includes(asset));
  return [...allClosures(model, asset), ...own.map((outage) => outageSpan(outage, model.horizonS))];
}
