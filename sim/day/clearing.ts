import { HOUR_S } from '../../model/base/time.js';
import { NO_DAMAGE } from '../../model/damage/strikes.js';
import { withDamage } from '../../model/disturbance/damage-script.js';
import { undisturbed } from '../../model/disturbance/undisturbed.js';
import type { YardModel } from '../../model/scenario/model.js';
import { traditionalDispatcher } from '../dispatch/traditional.js';
import { feed } from '../meters/base/meter.js';
import { StageMeter, type ClearingHours, type Stage } from '../meters/base/stages.js';
import { simulate } from '../yard/simulate.js';

const NO_CHARGE: ClearingHours = {
  signal: 0,
  transitSignal: 0,
  reception: 0,
  sorting: 0,
  departure: 0,
  loading: 0,
  siding: 0,
};

const known = new WeakMap<YardModel, ClearingHours>();

/**
 * How long the traditional dispatcher takes to clear a wagon from each stage. Charging this for what is left
 * at the horizon stops a plan from winning by leaving its work to the next shift.
 */
export function clearingHours(model: YardModel): ClearingHours {
  if (!model.scenario.costs.chargeLeftovers) return NO_CHARGE;
  const usual = undisturbed(model);
  const hours = known.get(usual) ?? measureClearing(usual);
  known.set(usual, hours);
  return hours;
}

export function measureClearing(model: YardModel): ClearingHours {
  const meter = new StageMeter();
  feed(simulate(withDamage(model, NO_DAMAGE), traditionalDispatcher), meter);
  // Little's law. Averaging over the wagons that got through would leave out the slow ones.
  const hoursIn = (stage: Stage): number => {
    const { wagonSeconds, wagonsPassed } = meter.read()[stage];
    return Math.min(model.horizonS, wagonSeconds / Math.max(1, wagonsPassed)) / HOUR_S;
  };
  const departure = hoursIn('departure');
  const sorting = hoursIn('sorting') + departure;
  const reception = hoursIn('reception') + sorting;
  const siding = hoursIn('siding') + reception;
  return {
    loading: siding,
    siding,
    signal: hoursIn('signal') + reception,
    transitSignal: hoursIn('transitSignal') + departure,
    reception,
    sorting,
    departure,
  };
}
