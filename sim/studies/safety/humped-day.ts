import { sum } from 'simple-statistics';
import { toSeconds } from '../../../model/base/time.js';
import { costShare } from '../../../model/safety/price.js';
import type { Faults } from '../../../model/safety/schema.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { drawChance } from '../../hump/chance.js';
import { descend } from '../../hump/descent.js';
import { ruleControl } from '../../hump/rule-control.js';
import { createWeather } from '../../weather/weather.js';
import { humpingsOf, rollingCuts } from '../braking/trains.js';
import { recalling } from './recall.js';

/** One run's trains, ready to be humped again with other faults. */
export interface HumpedDay {
  /** How many roll freely, and are not set by an engine. */
  readonly cuts: number;
  /** For each incident, its cost by its speed as a share of the flat one. */
  incidentsUnder(faults: Faults): number[];
}

/**
 * Works the yard once, and keeps each train with the tracks as it found them. Running the whole yard again for
 * other faults would shift every later decision, and that noise would drown a rare failure's effect.
 */
export function humpedDay(model: YardModel, seed: number): HumpedDay {
  const trains = humpingsOf(model, seed);
  const { windAt } = createWeather(model, seed);
  const setByEngineS = toSeconds(model.scenario.norms.setByEngineMin);
  const counters = trains.map(({ job, startS }) => {
    const count = recalling((chance) =>
      descend(job, ruleControl(job), chance, { setByEngineS }).incidents.map((incident) =>
        costShare(model.scenario.safety, incident),
      ),
    );
    return (faults: Faults): number[] =>
      count(drawChance(job.geometry, faults, seed, (atS) => windAt(startS + atS)));
  });
  return {
    cuts: sum(trains.map(rollingCuts)),
    incidentsUnder: (faults) => counters.flatMap((count) => count(faults)),
  };
}
