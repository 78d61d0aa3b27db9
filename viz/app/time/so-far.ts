import { sumSimple } from 'simple-statistics';
import { HOUR_S, MINUTE_S } from '../../../model/base/time.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { UNPRICED } from '../../../sim/day/work.js';
import { StageMeter, STAGES } from '../../../sim/meters/base/stages.js';
import { CostMeter } from '../../../sim/meters/cost.js';
import { DamageCostMeter } from '../../../sim/meters/damage-cost.js';
import { ratesOf } from '../../../sim/meters/exposure/rates.js';
import { ExposureTracker } from '../../../sim/meters/exposure/tracker.js';
import type { YardEvent } from '../../../sim/yard/state/events.js';

const MOST_READINGS = 1500;

/** The figures from the start up to `startS`, without the charge for what is left at the end. */
interface SoFar {
  readonly startS: number;
  readonly cost: number;
  readonly exposure: number;
  readonly trainsOut: number;
}

/** The run's own meters, read at every minute or, in a long run, every few minutes. */
export function figuresSoFar(model: YardModel, events: readonly YardEvent[]): SoFar[] {
  const { horizonS, scenario } = model;
  const totals = { exposure: 0, trainsOut: 0 };
  const locomotives = model.directions.map(() => 0);
  const rates = ratesOf(model);
  const tracker = rates && new ExposureTracker(model, rates, (_, __, part) => void (totals.exposure += part));
  const stages = new StageMeter();
  const cost = new CostMeter(model, stages, UNPRICED.clearing);
  const damage = model.damage && new DamageCostMeter(model.damage.data);

  const read = (startS: number): SoFar => {
    tracker?.report(startS);
    for (const stage of STAGES) stages.read()[stage].advance(startS);
    // The meter charges each locomotive up to the horizon as it comes.
    const prepaid = (scenario.costs.locomotiveHour * sumSimple(locomotives) * (horizonS - startS)) / HOUR_S;
    const terms = Object.values({ ...cost.read(), ...damage?.read() });
    return { startS, ...totals, cost: sumSimple(terms) - prepaid };
  };

  const stepS = MINUTE_S * Math.ceil(horizonS / MINUTE_S / MOST_READINGS);
  const readings: SoFar[] = [];
  for (const event of events) {
    while (readings.length * stepS < event.atS) readings.push(read(readings.length * stepS));
    if (event.type === 'ended') break;
    for (const meter of [tracker, stages, cost, damage]) meter?.record(event);
    if (event.type === 'locomotives') locomotives[event.direction.index] = event.atStation;
    if (event.type === 'departed') totals.trainsOut++;
  }
  return [...readings, read(horizonS)];
}
