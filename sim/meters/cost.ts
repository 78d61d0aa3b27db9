import { HOUR_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import { nominalCapacity } from '../../model/yard/consist.js';
import type { Siding, Wagon } from '../../model/yard/parts.js';
import { Durations } from '../yard/durations.js';
import type { YardEvent } from '../yard/events.js';
import { rounded, type Meter } from './base/meter.js';
import type { CostTerms } from './base/results.js';
import { secondPassHours, STAGES, type ClearingHours, type StageMeter } from './base/stages.js';

/** Prices a run. Engine work and light runs are charged whole when they start, even if the horizon cuts them. */
export class CostMeter implements Meter<CostTerms> {
  private readonly durations: Durations;
  private readonly locomotives: number[];
  private readonly onSidings: number[];
  private readonly beingDelivered = new Set<Wagon>();
  private locomotiveS = 0;
  private deliveryS = 0;
  private collectionS = 0;
  private dangerousShuntingS = 0;
  private leftovers = 0;

  /** `stages` must be fed the same events. */
  constructor(
    private readonly model: YardModel,
    private readonly stages: StageMeter,
    private readonly clearing: ClearingHours,
  ) {
    this.durations = new Durations(model.scenario.norms);
    this.locomotives = model.directions.map(() => 0);
    this.onSidings = model.sidings.map(() => 0);
  }

  record(event: YardEvent): void {
    switch (event.type) {
      case 'locomotives': {
        const { index } = event.direction;
        this.locomotiveS += (event.atStation - this.locomotives[index]) * (this.model.horizonS - event.atS);
        this.locomotives[index] = event.atStation;
        break;
      }
      case 'runningLight':
        this.locomotiveS += event.endS - event.atS;
        if (event.operation.kind === 'call' && event.endS > this.model.horizonS)
          this.locomotives[event.operation.direction.index]++;
        break;
      case 'humping':
        this.dangerousShuntingS += this.durations.settingS(event.operation.wagons);
        break;
      case 'pulling':
        this.dangerousShuntingS += event.extraS;
        break;
      case 'delivering':
        this.deliveryS += event.backS - event.atS;
        if (event.endS > this.model.horizonS)
          for (const wagon of event.wagons) this.beingDelivered.add(wagon);
        break;
      case 'loading':
        this.onSidings[event.siding.index] += event.wagons.length;
        break;
      case 'collecting':
        this.collectionS += event.endS - event.atS;
        this.onSidings[event.operation.siding.index] -= event.operation.count;
        break;
      case 'ended':
        for (const count of this.locomotives) this.locomotiveS -= count * (this.model.horizonS - event.atS);
        if (this.model.scenario.costs.chargeLeftovers) this.leftovers = this.chargeFor(event);
    }
  }

  read(): CostTerms {
    const { costs } = this.model.scenario;
    const stages = this.stages.read();
    const priced = (pricePerHour: number, seconds: number): number =>
      rounded((pricePerHour * seconds) / HOUR_S, 2);
    const wagonS = STAGES.reduce(
      (sum, stage) => (stage === 'loading' ? sum : sum + stages[stage].wagonSeconds),
      0,
    );
    return {
      wagonHours: priced(costs.wagonHour, wagonS),
      locomotives: priced(costs.locomotiveHour, this.locomotiveS),
      homeSignal: priced(
        costs.homeSignalTrainHour,
        stages.signal.trainSeconds + stages.transitSignal.trainSeconds,
      ),
      deliveries: priced(costs.engineHour, this.deliveryS),
      collections: priced(costs.engineHour, this.collectionS),
      dangerousShunting: priced(costs.engineHour, this.dangerousShuntingS),
      leftovers: rounded(this.leftovers, 2),
    };
  }

  /** The wagon-hours and trips still to come, and a light run for each locomotive that the yard is left short of. */
  private chargeFor({ present }: YardEvent & { type: 'ended' }): number {
    const { model, durations, clearing } = this;
    const { costs } = model.scenario;
    const stages = this.stages.read();
    const tripShareS = (siding: Siding): number =>
      (durations.tripS(siding, nominalCapacity(siding)) + durations.tripS(siding, 0)) /
      nominalCapacity(siding);
    let wagonHours = STAGES.reduce((sum, stage) => sum + stages[stage].wagons * clearing[stage], 0);
    let engineS = model.sidings.reduce(
      (sum, siding) => sum + this.onSidings[siding.index] * tripShareS(siding),
      0,
    );
    for (const wagon of present) {
      const { next, lot } = wagon;
      if (!next || !lot.siding) continue;
      wagonHours += secondPassHours(clearing);
      engineS += (this.beingDelivered.has(wagon) ? 1 : 2) * tripShareS(lot.siding);
    }
    const short = model.directions.reduce(
      (sum, { index, locomotives = 0 }) => sum + Math.max(0, locomotives - this.locomotives[index]),
      0,
    );
    return (
      costs.wagonHour * wagonHours +
      (costs.engineHour * engineS + costs.locomotiveHour * short * durations.lightRunS) / HOUR_S
    );
  }
}
