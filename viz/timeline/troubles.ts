import { isCordon, type Strike } from '../../model/damage/strikes.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Asset, Span } from '../../model/yard/parts.js';
import { damageLog, type DamageLog } from '../../sim/meters/damage-log.js';
import type { YardEvent } from '../../sim/yard/events.js';
import { asHappened } from './timeline.js';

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
  private readonly repairs = new Map<Strike, Span>();

  constructor(model: YardModel, events: readonly YardEvent[]) {
    this.log = damageLog(events, Infinity);
    for (const event of asHappened(model, events))
      if (event.type === 'repairing') this.repairs.set(event.strike, { startS: event.atS, endS: event.endS });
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
        const work = this.repairs.get(strike);
        if (!work || atS < work.startS) return { strike, assets, stage: 'waiting', progress: 0 };
        return { strike, assets, stage: 'repair', progress: (atS - work.startS) / (work.endS - work.startS) };
      });
  }
}
