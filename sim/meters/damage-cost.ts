import { valueOf } from '../../model/damage/losses.js';
import type { DamageData } from '../../model/damage/schema.js';
import type { YardEvent } from '../yard/state/events.js';
import type { Meter } from './base/meter.js';
import type { DamageTerms } from './base/results.js';

/** What damage costs beyond the time that it takes. Restoration is charged at the strike, so delay saves nothing. */
export class DamageCostMeter implements Meter<DamageTerms> {
  private restoration = 0;
  private irreversible = 0;
  private carryingOn = 0;
  private blackouts = 0;

  constructor(private readonly data: DamageData) {}

  record(event: YardEvent): void {
    const { data } = this;
    switch (event.type) {
      case 'damaged':
        this.restoration += event.strike.restorationCost;
        if (event.strike.kind === 'power') this.blackouts++;
        break;
      case 'restored':
        if (event.strike.kind === 'power') this.blackouts--;
        break;
      case 'lost':
        for (const wagon of event.wagons) this.irreversible += valueOf(data, wagon);
        break;
      case 'diverted':
        this.carryingOn += data.diversionCostPerWagon * event.train.wagons.length;
        break;
      case 'began':
      case 'departed':
        if (this.blackouts > 0 && (event.type === 'departed' || event.work.kind === 'receiving'))
          this.carryingOn += data.dieselCostPerTrain;
    }
  }

  read(): DamageTerms {
    return { restoration: this.restoration, irreversible: this.irreversible, carryingOn: this.carryingOn };
  }
}
