import { HOUR_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Wagon } from '../../model/yard/parts.js';
import type { Work, YardEvent } from '../yard/state/events.js';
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

/** Half of a day's events are of kinds that no figure depends on. */
const isPriced = (type: YardEvent['type']): boolean =>
  type !== 'finished' && type !== 'ordered' && type !== 'held' && type !== 'freed' && type !== 'routed';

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
    const { type } = event;
    if (!isPriced(type)) return;
    this.stages.record(event);
    this.cost.record(event);
    this.exposure.record(event);
    this.damage?.record(event);
    if (type === 'moved') {
      const { from, to } = event;
      if (from.length === 0) for (const { wagons } of to) this.enter(wagons);
      else if (to.length === 0) for (const { wagons } of from) this.endDwell(wagons, event.atS);
      else if (from[0].at === 'lead' && from[0].track.park === 'sorting')
        this.wagonsRehumped += from[0].wagons.length;
    } else if (type === 'began') this.countStrays(event.work);
    else if (type === 'departed') {
      this.trainsOut++;
      this.wagonsOut += event.train.wagons.length;
    } else if (type === 'diverted') this.wagonsDiverted += event.train.wagons.length;
    else if (type === 'lost') this.wagonsLost += event.wagons.length;
    else if (type === 'ended') this.wagonsLeft = event.present.length;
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
      wagonsOut: this.wagonsOut + this.wagonsDiverted,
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

  private countStrays({ rollings, dueS }: Work): void {
    if (!rollings || dueS > this.model.horizonS) return;
    for (const { job } of rollings.slice(1))
      this.wagonsRehumped += job.cuts.reduce((sum, { wagons }) => sum + wagons.length, 0);
  }

  private endDwell(wagons: readonly Wagon[], atS: number): void {
    for (const { arrivalS } of wagons) if (arrivalS >= this.warmUpS) this.dwellS -= this.model.horizonS - atS;
  }
}
