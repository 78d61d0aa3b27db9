import type { Problem } from '../../base/problems.js';
import type { YardModel } from '../model.js';
import { capacityWarnings } from './capacity.js';
import { departureWarnings } from './departures.js';
import { scenarioWarnings } from './warnings.js';

/** Every warning that needs the whole yard. Those about single wagons do not. */
export function modelWarnings(model: YardModel): Problem[] {
  return [...scenarioWarnings(model), ...departureWarnings(model), ...capacityWarnings(model)];
}
