import { HOUR_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Wagon } from '../../model/yard/parts.js';
import type { YardEvent } from '../yard/events.js';
import { rounded, type Meter } from './base/meter.js';
import type { Figures } from './base/results.js';
import { StageMeter, type ClearingHours } from './base/stages.js';
import { CostMeter } from './cost.js';
import { DamageCostMeter } from './damage-cost.js';
import { totalExposureMeter, type ExposurePricing } from './exposure/meter.js';

/** What is needed to price a day, beyond its model. */
export interface Pricing extends ExposurePricing {
  readonly clearing: ClearingHours;
}

export class FiguresMeter implements Meter<Figures> {
  private readonly stages = new StageMeter();
  private readonly cost: CostMeter;
  private readonly exposure: Meter<number>;
  private readonly warmUpS: number;
  private readonly damage: DamageCostMeter | undefined;
  private wagonsLost = 0;
  private wagonsDiverted = 0;
  private wagonsIn = 0;
  private wagonsOut = 0;
  private wagonsLeft = 0;
  private wagonsRehumped = 0;
  private trainsOut = 0;
  private dwellWagons = 0;
  private dwellS = 0;

  constructor(
    private readonly model: YardModel,
    pricing: Pricing,
  ) {
    this.cost = new CostMeter(model, this.stages, pricing.clearing);
    this.exposure = totalExposureMeter(model, pricing);
    this.damage = model.damage && new DamageCostMeter(model.damage.data);
    const { warmUpHours } = model.scenario;
    this.warmUpS = warmUpHours > 0 ? Math.round(warmUpHours * HOUR_S) : -Infinity;
  }

  record(event: YardEvent): void {
    this.stages.record(event);
    this.cost.record(event);
    this.exposure.record(event);
    if (this.damage) this.recordDamage(this.damage, event);
    if (event.type === 'placed' || (event.type === 'loading' && event.delivered.length === 0))
      this.enter(event.wagons);
    else if (event.type === 'arrived') this.enter(event.train.wagons);
    else if (event.type === 'departed') this.leave(event.operation.train.wagons, event.atS);
    else if (event.type === 'humped' && !event.operation.train)
      this.wagonsRehumped += event.operation.wagons.length;
    else if (event.type === 'humping' && event.rollings && event.endS <= this.model.horizonS)
      for (const { job } of event.rollings.slice(1))
        this.wagonsRehumped += job.cuts.reduce((sum, { wagons }) => sum + wagons.length, 0);
    else if (event.type === 'ended') this.wagonsLeft = event.present.length;
  }

  read(): Figures {
    const stages = this.stages.read();
    const homeSignalTrainHours = (stages.signal.trainSeconds + stages.transitSignal.trainSeconds) / HOUR_S;
    const costTerms = { ...this.cost.read(), ...this.damage?.read() };
    return {
      cost: rounded(
        Object.values(costTerms).reduce((sum, term) => sum + term),
        2,
      ),
      costTerms,
      riskExposure: rounded(this.exposure.read(), 4),
      meanDwellHours: this.dwellWagons > 0 ? this.dwellS / this.dwellWagons / HOUR_S : 0,
      wagonsIn: this.wagonsIn,
      wagonsOut: this.wagonsOut,
      wagonsLeft: this.wagonsLeft,
      wagonsLost: this.wagonsLost,
      ...(this.damage && { wagonsDiverted: this.wagonsDiverted }),
      wagonsRehumped: this.wagonsRehumped,
      trainsOut: this.trainsOut,
      homeSignalTrainHours,
    };
  }

  /** Each wagon is charged to the horizon as it enters, and is given back the rest as it leaves. */
  private enter(wagons: readonly Wagon[]): void {
    this.wagonsIn += wagons.length;
    for (const { arrivalS } of wagons) {
      if (arrivalS < this.warmUpS) continue;
      this.dwellWagons++;
      this.dwellS += this.model.horizonS - arrivalS;
    }
  }

  private leave(wagons: readonly Wagon[], atS: number): void {
    this.trainsOut++;
    this.wagonsOut += wagons.length;
    this.endDwell(wagons, atS);
  }

  private recordDamage(meter: DamageCostMeter, event: YardEvent): void {
    meter.record(event);
    if (event.type === 'lost') {
      this.wagonsLost += event.wagons.length;
      this.endDwell(event.wagons, event.atS);
    } else if (event.type === 'diverted') {
      const { wagons } = event.operation.train;
      this.wagonsDiverted += wagons.length;
      this.wagonsOut += wagons.length;
      this.endDwell(wagons, event.atS);
    }
  }

  private endDwell(wagons: readonly Wagon[], atS: number): void {
    for (const { arrivalS } of wagons) if (arrivalS >= this.warmUpS) this.dwellS -= this.model.horizonS - atS;
  }
}
