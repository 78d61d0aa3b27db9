import { t } from '../../base/language/language.js';
import type { Problem } from '../../base/problems.js';
import type { YardModel } from '../model.js';
import { normsSchema } from '../schema/norms.js';
import { capacityWarnings } from './capacity.js';
import { departureWarnings } from './departures.js';
import { exchangeWarnings } from './exchanges.js';
import { rosterWarnings } from './rosters.js';
import { scenarioWarnings } from './warnings.js';

/** One that has its default value may only have been written out with the rest. */
function unusedNorms({ scenario: { norms }, usualTimes }: YardModel): Problem[] {
  const defaults = normsSchema.parse({});
  return (Object.keys(defaults) as (keyof typeof defaults)[])
    .filter((key) => usualTimes && key in usualTimes && norms[key] !== defaults[key])
    .map((key) => ({
      path: ['norms', key],
      message: t`is not used, since moves take their times from the layout; change halfRuns, or say yard.layout: none`,
    }));
}

function missingRepairs({ scenario, defects, repairLot }: YardModel): Problem[] {
  const [first] = defects.keys();
  if (repairLot || (first === undefined && !scenario.disturbances.defectiveShare)) return [];
  const path = first === undefined ? ['disturbances', 'defectiveShare'] : ['wagons', first, 'defective'];
  return [{ path, message: t`no siding has repairs: yes, so defective wagons are repaired in their trains` }];
}

/** Every warning that needs the whole yard. Those about single wagons do not. */
export function modelWarnings(model: YardModel): Problem[] {
  return [
    ...scenarioWarnings(model),
    ...departureWarnings(model),
    ...capacityWarnings(model),
    ...unusedNorms(model),
    ...missingRepairs(model),
    ...exchangeWarnings(model),
    ...rosterWarnings(model),
  ];
}
