import { sum } from 'simple-statistics';
import { isCordon, type Strike } from '../../model/damage/strikes.js';
import type { Asset, Span } from '../../model/yard/parts.js';
import { damageLog, type DamageLog } from '../../sim/meters/damage-log.js';
import type { YardEvent } from '../../sim/yard/state/events.js';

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

  constructor(events: readonly YardEvent[]) {
    this.log = damageLog(events, Infinity);
  }

  alertAt(atS: number): Span | undefined {
    return this.log.alerts.find(({ startS, endS }) => startS <= atS && atS < endS);
  }

  at(atS: number): Trouble[] {
    return this.log.outages
      .filter(({ strike, restoredS = Infinity }) => strike.atS <= atS && atS < restoredS)
      .map(({ strike, assets, repairFromS = Infinity, restoredS }): Trouble => {
        if (strike.kind === 'power' || isCordon(strike))
          return { strike, assets, stage: 'passing', progress: (atS - strike.atS) / strike.repairS };
        if (atS < repairFromS) return { strike, assets, stage: 'waiting', progress: 0 };
        // A repair that the end of the run cut short takes its own time and that of the alerts since it began.
        const shelteredS = this.log.alerts.map(({ startS, endS }) =>
          Math.max(0, endS - Math.max(startS, repairFromS)),
        );
        const endS = restoredS ?? repairFromS + strike.repairS + sum(shelteredS);
        return { strike, assets, stage: 'repair', progress: (atS - repairFromS) / (endS - repairFromS) };
      });
  }
}
