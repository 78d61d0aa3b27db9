import { isCordon, type Strike } from '../../model/damage/strikes.js';
import type { Asset, Span } from '../../model/yard/parts.js';
import { damageLog, type DamageLog } from '../../sim/meters/damage-log.js';
import { WorkSpans } from '../../sim/meters/work-spans.js';
import type { YardEvent } from '../../sim/yard/events.js';

export interface Trouble {
  readonly strike: Strike;
  readonly assets: readonly Asset[];
  /** `passing` needs no crew: a power cut, or a cordon. */
  readonly stage: 'waiting' | 'repair' | 'passing';
  /** The share of its time that has gone by. */
  readonly progress: number;
}

/** The damage and the alert in force at any moment. */
export class Troubles {
  private readonly log: DamageLog;
  private readonly repairs = new Map<string, Span>();

  constructor(events: readonly YardEvent[]) {
    this.log = damageLog(events, Infinity);
    const spans = new WorkSpans(events);
    for (const event of events)
      if (event.type === 'began' && event.work.operation?.kind === 'repair')
        this.repairs.set(event.work.operation.strike, spans.of(event.work));
  }

  alertAt(atS: number): Span | undefined {
    return this.log.alerts.find(({ startS, endS }) => startS <= atS && atS < endS);
  }

  at(atS: number): Trouble[] {
    return this.log.outages
      .filter(({ strike, restoredS = Infinity }) => strike.atS <= atS && atS < restoredS)
      .map(({ strike, assets }): Trouble => {
        if (strike.kind === 'power' || isCordon(strike))
          return { strike, assets, stage: 'passing', progress: (atS - strike.atS) / strike.repairS };
        const work = this.repairs.get(strike.id);
        if (!work || atS < work.startS) return { strike, assets, stage: 'waiting', progress: 0 };
        return {
          strike,
          assets,
          stage: 'repair',
          progress: (atS - work.startS) / (Math.max(work.endS, atS + 1) - work.startS),
        };
      });
  }
}
