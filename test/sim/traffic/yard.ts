import { scenarioSchema } from '../../../model/scenario/schema/scenario.js';
import { validated } from '../../../model/base/validate.js';
import { generateScenario } from '../../../sim/traffic/generate.js';

export const FLOWS = [
  { block: 'A', wagonsPerDay: 600 },
  { block: 'B', wagonsPerDay: 300 },
  { block: 'C', wagonsPerDay: 150 },
];

export const TWO_LINES = {
  directions: [{ id: 'East' }, { id: 'West' }],
  services: [
    { blocks: ['A'], direction: 'East' },
    { blocks: ['B', 'C'], direction: 'West' },
  ],
};

export function yardWith(traffic, more = {}) {
  return validated(scenarioSchema, {
    version: 1,
    yard: {
      reception: { tracks: [{ count: 3, capacityWagons: 60 }], crews: 1 },
      sorting: {
        tracks: [
          { count: 7, capacityWagons: 70 },
          { capacityWagons: 70, overflow: true },
        ],
      },
      departure: { tracks: [{ count: 4, capacityWagons: 60 }] },
    },
    traffic: traffic && { flows: FLOWS, ...traffic },
    ...more,
  });
}

/** Days of traffic into an empty yard. */
export function draw(days, traffic = {}, more = {}) {
  return generateScenario(yardWith({ warmStartDays: 0, ...traffic }, more), { days, seed: 1 });
}

export function shareOf(items, has) {
  return items.filter(has).length / items.length;
}
