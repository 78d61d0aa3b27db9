import { sum } from 'simple-statistics';
import type { YardModel } from '../../../model/scenario/model.js';
import { reachable } from '../../kernel/checkpoint.js';
import type { Meter } from '../../meters/base/meter.js';
import { StageMeter, type ClearingHours } from '../../meters/base/stages.js';
import { CostMeter } from '../../meters/cost.js';
import { DamageCostMeter } from '../../meters/damage-cost.js';
import type { Genome } from '../../search/individual.js';
import type { YardEvent } from '../../yard/state/events.js';
import type { YardView } from '../../yard/state/view.js';
import { Forecast, type Window } from '../base/forecast.js';
import { Turns } from './turns.js';

const WARTIME_RULES = new Set(['park-wagons', 'park-dangerous-wagons', 'priority-train', 'gridlock']);

export interface Prospect {
  readonly cost: number;
  /** Of the wagon-hours, and of the damage, so that diverting a train does not look free. */
  readonly standingCost: number;
  /** How often a park holds too many wagons or dangerous wagons, a priority train is late, or the yard locks up. */
  readonly breaches: number;
}

/** It leaves out exposure, which would take as long as the yard itself. */
class ProspectMeter implements Meter<Prospect> {
  private readonly stages = new StageMeter();
  private readonly normal: CostMeter;
  private readonly damage: DamageCostMeter | undefined;
  private breaches = 0;

  constructor(model: YardModel, clearing: ClearingHours) {
    this.normal = new CostMeter(model, this.stages, clearing);
    this.damage = model.damage && new DamageCostMeter(model.damage.data);
  }

  record(event: YardEvent): void {
    this.stages.record(event);
    this.normal.record(event);
    this.damage?.record(event);
    if (event.type === 'violation' && WARTIME_RULES.has(event.violation.rule)) this.breaches++;
  }

  read(): Prospect {
    const terms = this.normal.read();
    const ofDamage = sum(Object.values(this.damage?.read() ?? {}));
    return {
      cost: sum(Object.values(terms)) + ofDamage,
      standingCost: terms.wagonHours + terms.leftovers + ofDamage,
      breaches: this.breaches,
    };
  }
}

/** How the day, as it is known now, would go on under each genome that might take over. */
export class Prospects {
  /** From now. */
  readonly window: Window;
  private readonly forecast: Forecast<Prospect>;
  private turns!: Turns;

  constructor(yard: YardView, past: Turns, clearing: ClearingHours, { toS, untilS }: Omit<Window, 'fromS'>) {
    const model = yard.expectedDay();
    const { horizonS } = model;
    this.window = { fromS: yard.nowS, toS: Math.min(toS, horizonS), untilS: Math.min(untilS, horizonS) };
    this.forecast = new Forecast({
      model,
      dispatcher: (imagined) => (this.turns = new Turns(imagined, past.layout, past.first)),
      meter: new ProspectMeter(model, clearing),
      clearing: untilS < horizonS ? clearing : undefined,
      constants: reachable([model, past.layout]),
    });
    this.turns.repeat(past);
    this.forecast.moveTo(this.window);
  }

  /** Without a genome, whoever works the yard now carries on. */
  of(genome: Genome | undefined): Prospect {
    this.workWindow(genome);
    return this.workRest();
  }

  /** Undefined if it orders the same in the window as one before it. */
  ofNew(genome: Genome): Prospect | undefined {
    return this.workWindow(genome) ? this.workRest() : undefined;
  }

  private workWindow(genome: Genome | undefined): boolean {
    return this.forecast.workWindow(genome && (() => this.turns.add({ fromS: this.window.fromS, genome })));
  }

  private workRest(): Prospect {
    const { reading, openEndCost } = this.forecast.workRest();
    return { ...reading, cost: reading.cost + openEndCost, standingCost: reading.standingCost + openEndCost };
  }
}
