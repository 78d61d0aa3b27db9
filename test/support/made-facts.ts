import { validated } from '../../model/base/validate.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { scenarioSchema } from '../../model/scenario/schema/scenario.js';
import { drawDay } from '../../sim/day/disturbed-day.js';
import { dayEvents, UNPRICED } from '../../sim/day/work.js';
import { randomStream } from '../../sim/kernel/random.js';
import { feed } from '../../sim/meters/base/meter.js';
import { factsOfRun } from '../../sim/meters/facts.js';

/** No layout and no timetable, and about 20 trains a day. */
export const SMALL_STATION = validated(scenarioSchema, {
  version: 1,
  yard: {
    reception: { tracks: [{ count: 4, capacityWagons: 60 }] },
    sorting: { tracks: [{ count: 10, capacityWagons: 60 }] },
    departure: { tracks: [{ count: 4, capacityWagons: 60 }] },
  },
  norms: { trainMinWagons: 30, trainMaxWagons: 50 },
  directions: [{ id: 'East' }, { id: 'West' }],
  services: [
    { blocks: ['A'], direction: 'East' },
    { blocks: ['B', 'C'], direction: 'East' },
    { blocks: ['D'], direction: 'West' },
    { blocks: ['E', 'F'], direction: 'West' },
  ],
  traffic: {
    flows: [...'ABCDEF'].map((block) => ({ block, wagonsPerDay: 'AD'.includes(block) ? 180 : 70 })),
    transit: [{ from: 'West', to: 'East', trainsPerDay: 4 }],
    minWagons: 25,
    maxWagons: 55,
  },
});

/**
 * The facts of a station whose real norms and disturbances are not its scenario's. `sloppy` rounds them to minutes,
 * loses one in twenty, and puts one in fifty up to half an hour out.
 */
export function madeFacts(
  scenario,
  { norms = {}, disturbances = {}, hump = 'norms', seed = 1, sloppy = false, inspected = false, plan },
) {
  const calm = { workSpread: 0, lateTrainShare: 0 };
  const model = compile({
    ...scenario,
    norms: { ...scenario.norms, ...norms },
    disturbances: { ...scenario.disturbances, ...calm, ...disturbances },
  });
  const events = [];
  const day = drawDay({ model, pricing: UNPRICED }, seed, 0, hump);
  feed(dayEvents(day, plan ?? 'traditional'), { record: (event) => events.push(event) });
  const { calendar } = model;
  const ends = events
    .filter(({ type, work }) => inspected && type === 'finished' && work.kind === 'inspection')
    .map(({ atS, work }) => ({ time: calendar.exactly(atS), fact: 'inspected', train: work.train.id }));
  const facts = [...factsOfRun(model, events), ...ends];
  if (!sloppy) return facts;
  const random = randomStream(seed, 'sloppy');
  return facts.flatMap((fact) => {
    const slipS = random() < 0.02 ? 3600 * (random() - 0.5) : 0;
    const atS = Math.max(0, 60 * Math.round((calendar.read(fact.time) + slipS) / 60));
    return random() < 0.05 ? [] : { ...fact, time: calendar.exactly(atS) };
  });
}
