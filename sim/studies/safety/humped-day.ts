import { toSeconds } from '../../../model/base/time.js';
import type { Faults } from '../../../model/safety/schema.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { UNPRICED, workDay } from '../../day/work.js';
import { drawChance } from '../../hump/chance.js';
import { descend } from '../../hump/descent.js';
import { ruleControl } from '../../hump/rule-control.js';
import { createWeather } from '../../weather/weather.js';
import type { Rolling } from '../../yard/hump-model.js';
import { physicsHump } from '../../yard/physics-hump.js';
import { rollingCuts } from '../braking/trains.js';
import { recalling } from './recall.js';

/** One run's trains, ready to be humped again with other faults. */
export interface HumpedDay {
  /** How many roll freely, and are not set by an engine. */
  readonly cuts: number;
  incidentsUnder(faults: Faults): number;
}

/**
 * Works the yard once, and keeps each train with the tracks as it found them. Running the whole yard again for
 * other faults would shift every later decision, and that noise would drown a rare failure's effect.
 */
export function humpedDay(model: YardModel, seed: number): HumpedDay {
  const trains: Rolling[] = [];
  workDay({ model, pricing: UNPRICED, conditions: { hump: physicsHump({ seed }) } }, 'traditional', {
    // Later rollings hump again the wagons that went astray. Those depend on the faults, so they are left out.
    record: (event) =>
      void (event.type === 'began' && event.work.rollings && trains.push(event.work.rollings[0])),
    read: () => trains,
  });
  const { windAt } = createWeather(model, seed);
  const setByEngineS = toSeconds(model.scenario.norms.setByEngineMin);
  const counters = trains.map(({ job, startS }) => {
    const count = recalling(
      (chance) => descend(job, ruleControl(job), chance, { setByEngineS }).incidents.length,
    );
    return (faults: Faults): number =>
      count(drawChance(job.geometry, faults, seed, (atS) => windAt(startS + atS)));
  });
  return {
    cuts: trains.reduce((sum, train) => sum + rollingCuts(train), 0),
    incidentsUnder: (faults) => counters.reduce((sum, count) => sum + count(faults), 0),
  };
}
