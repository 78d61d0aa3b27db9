import { HOUR_S } from '../../model/base/time.js';
import { NO_DAMAGE } from '../../model/damage/strikes.js';
import { undisturbed, withDamage } from '../../model/scenario/disturb.js';
import type { YardModel } from '../../model/scenario/model.js';
import { feed, type Meter } from '../meters/base/meter.js';
import { StageMeter, type ClearingHours, type Stage } from '../meters/base/stages.js';
import { dayEvents, UNPRICED } from './work.js';

/**
 * How long the traditional dispatcher takes to clear a wagon from each stage. Charging this for what is left
 * at the horizon stops a plan from winning by leaving its work to the next shift. It is measured on the day as planned,
 * without damage, so that leftovers have one price on all days. The extra meters watch that run.
 */
export function clearingHours(model: YardModel, ...meters: Meter<unknown>[]): ClearingHours {
  if (!model.scenario.costs.chargeLeftovers) return UNPRICED.clearing;
  const meter = new StageMeter();
  const undamaged = withDamage(undisturbed(model), NO_DAMAGE);
  feed(dayEvents({ model: undamaged }, 'traditional'), meter, ...meters);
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
