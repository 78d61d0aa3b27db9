import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compile } from '../../../model/scenario/compile/compile.js';
import { scenarioSchema } from '../../../model/scenario/schema/scenario.js';
import { validated } from '../../../model/base/validate.js';
import { audit } from '../../support/audit.js';
import { randomYard } from '../../support/random-yard.js';
import { auditDescent } from '../../support/rolling.js';
import { eventsOf, smallYard } from '../../support/small-yard.js';
import { nameOf, worksOf } from '../../support/events.js';

/** The switch is too slow for wagons that are 10 s apart, so B follows the first A. */
const strayYard = (more) =>
  smallYard({
    yard: {
      hump: { profile: 'generated', pushMps: 1.4, switchThrowS: 10 },
      sorting: { tracks: [{ count: 2, capacityWagons: 10 }] },
    },
    trains: [['t', '00:00', 'ABA']],
    ...more,
  });

it('humps a stray again, and it reaches its own track last', () => {
  const model = strayYard();
  const events = eventsOf(model);
  const [{ rollings, atS, dueS: endS }] = worksOf(events, 'humping');
  const [train, again] = rollings;
  expect(train.descent.runs.map(({ track }) => track.id)).toEqual(['S1', 'S1', 'S1']);
  expect(again.descent.runs.map(({ track }) => track.id)).toEqual(['S2']);
  // Three wagons, five minutes to fetch one, and that one again.
  expect(Math.abs(endS - atS - (30 + 300 + 10))).toBeLessThanOrEqual(2);
  const sorted = events.findLast(({ type }) => type === 'moved').to;
  expect(sorted.map(({ track, wagons }) => [track.id, wagons.map(({ position }) => position)])).toEqual([
    ['S1', [1, 3]],
    ['S2', [2]],
  ]);
  expect(again.startS).toBeGreaterThan(train.startS + train.descent.durationS);
  expect([...audit(model, events).values()].map(({ id }) => id)).toEqual(['S1', 'S2', 'S1']);
});

it('finishes a humping that overruns into a closure', () => {
  const model = strayYard({ closures: [{ asset: 'hump', from: '00:29', to: '02:00' }] });
  const events = eventsOf(model);
  expect(worksOf(events, 'humping')[0]).toMatchObject({ atS: 25 * 60 });
  expect(events.find((event) => nameOf(event) === 'finished humping').atS).toBeGreaterThan(29 * 60);
  audit(model, events);
});

it('loses and doubles no wagon in any yard, wind and hump', () => {
  const between = (min, max) => fc.integer({ min, max });
  const grade = fc.record({ lengthM: between(5, 100), gradientPermille: between(-5, 50) });
  const hump = fc.record({
    profile: fc.oneof(
      fc.constant('generated'),
      fc.array(grade, { minLength: 1, maxLength: 4 }).filter(([first]) => first.gradientPermille >= 0),
    ),
    pushMps: fc.constantFrom(1.2, 3),
  });
  const weather = fc.record({ windMps: between(0, 25), windAngleDeg: between(0, 359), snow: fc.boolean() });
  let strays = 0;
  fc.assert(
    fc.property(randomYard, hump, weather, fc.nat(), ({ scenario }, rolling, air, seed) => {
      const yard = { ...scenario.yard, hump: { ...scenario.yard.hump, ...rolling } };
      const model = compile(validated(scenarioSchema, { ...scenario, yard, weather: air }));
      const events = eventsOf(model, { seed, trace: true });
      audit(model, events);
      for (const { rollings } of worksOf(events, 'humping')) {
        for (const { job, descent } of rollings) auditDescent(job, descent);
        if (rollings.length > 1) strays++;
      }
    }),
    { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: Number(process.env.PROPERTY_RUNS ?? 30) },
  );
  expect(strays).toBeGreaterThan(0);
});
