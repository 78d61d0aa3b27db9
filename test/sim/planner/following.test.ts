import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { withLateTrains } from '../../../model/scenario/disturb.js';
import { drawDay } from '../../../sim/day/disturbed-day.js';
import { pricingOf } from '../../../sim/day/pricing.js';
import { runYard } from '../../../sim/day/run.js';
import { workDay } from '../../../sim/day/work.js';
import { follower } from '../../../sim/planner/live/following.js';
import { audit } from '../../support/audit.js';
import { randomFullYard } from '../../support/random-yard.js';
import { planOf, smallYard, story } from '../../support/small-yard.js';
import { ROUGH, validationOf } from '../../support/validating.js';

const dayOf = (model) => ({ model, pricing: pricingOf(model) });

const yard = (more) =>
  smallYard({
    horizonHours: 10,
    directions: [{ id: 'east' }],
    services: ['A', 'B'].map((block) => ({ blocks: [block], direction: 'east' })),
    trains: [
      ['1', '01:00', 'AAAA'],
      ['2', '01:30', 'BBBB'],
    ],
    timetable: ['03:00', '04:00', '06:00'].map((departure, at) => ({
      train: `300${at}`,
      departure,
      direction: 'east',
    })),
    ...more,
  });

const PLAN = planOf(
  [
    { at: '01:00', do: 'receive', train: '1', track: 'R2' },
    { at: '01:20', do: 'hump', train: '1', to: { A: 'S3' } },
    { at: '01:30', do: 'receive', train: '2', track: 'R1' },
    { at: '01:50', do: 'hump', train: '2', to: { B: 'S2' } },
    { at: '02:00', do: 'pull', train: 'Ant', from: [{ track: 'S3', wagons: 4 }], track: 'D2' },
    { at: '03:00', do: 'depart', train: 'Ant', slot: '3000' },
    { at: '03:00', do: 'pull', train: 'Bee', from: [{ track: 'S2', wagons: 4 }], track: 'D1' },
    { at: '04:00', do: 'depart', train: 'Bee', slot: '3001' },
  ],
  { complete: true },
);

test.each(['flexibly', 'replanning'])(
  "%s, the plan's tracks and names stand, and a late train's slot goes to another",
  (way) => {
    const model = yard();
    const late = withLateTrains(model, new Map([['1', 90 * 60]]));
    const lines = story(late, { dispatcher: follower(dayOf(model), PLAN, way, 1) }).map((line) =>
      line.replace(/^\S+ (?!depart)/, ''),
    );
    expect(lines).toEqual([
      'receive 2 R1',
      'hump 2 B→S2',
      'pull Bee S2×4 D1',
      'receive 1 R2',
      'hump 1 A→S3',
      expect.stringMatching(/^(pull Ant S3×4 D2|03:00 depart Bee 3000)$/),
      expect.stringMatching(/^(pull Ant S3×4 D2|03:00 depart Bee 3000)$/),
      '04:00 depart Ant 3001',
    ]);
  },
);

test('flexibly, trains that are ready together go over the hump in the order of the plan', () => {
  const model = yard({ closures: [{ asset: 'hump', from: '00:00', to: '02:00' }] });
  const plan = planOf([
    { at: '02:00', do: 'hump', train: '2' },
    { at: '02:15', do: 'hump', train: '1' },
  ]);
  const humped = story(model, { dispatcher: follower(dayOf(model), plan, 'flexibly', 1) }).filter((line) =>
    line.includes('hump'),
  );
  expect(humped.map((line) => line.split(' ')[2])).toEqual(['2', '1']);
});

test('flexibly, on the day as planned no train leaves later than the plan says', async () => {
  const { scenario } = await readScenario('station-s');
  const model = compile({ ...scenario, horizonHours: 12 });
  const { plan } = runYard(model, { hump: 'norms' });
  const followed = runYard(model, {
    hump: 'norms',
    dispatcher: follower(dayOf(model), plan, 'flexibly', 1),
  }).plan;
  const [planned, real] = [plan, followed].map(
    ({ operations }) =>
      new Map(
        operations.flatMap((step) =>
          step.do === 'depart' ? [[step.train, model.calendar.resolve(step.at)]] : [],
        ),
      ),
  );
  expect(planned.size).toBeGreaterThan(10);
  expect([...planned].filter(([train, atS]) => !(real.get(train) <= atS))).toEqual([]);
});

test('flexibly, a train whose track is closed gives up its slot to another, and its brake test waits with it', () => {
  const closures = [{ asset: 'D2', from: '02:30', to: '05:00', sudden: true }];
  const closed = yard({ closures, directions: [{ id: 'east', locomotives: 2 }] });
  const services = { Ant: 'A', Bee: 'B' };
  const operations = PLAN.operations.map((step) =>
    step.do === 'pull' ? { ...step, service: services[step.train] } : step,
  );
  const options = { dispatcher: follower(dayOf(closed), { ...PLAN, operations }, 'flexibly', 1) };
  expect(story(closed, options).filter((line) => line.includes('depart'))).toEqual([
    '03:00 depart Bee 3000',
    '06:00 depart Ant 3002',
  ]);
  expect(runYard(closed, options).violations).toEqual([]);
});

test('two dangerous trains stay side by side as planned, but replanning parts them', () => {
  const petrol = (train) => Array.from({ length: 4 }, () => ({ train, block: 'A', hazardClass: '3' }));
  const model = yard({
    yard: { departure: { tracks: [{ count: 3, capacityWagons: 20 }] } },
    trains: ['1', '2'].map((id) => [id, '01:00', '', { kind: 'transit', to: 'east' }]),
    wagons: [...petrol('1'), ...petrol('2')],
  });
  const { plan } = runYard(model);
  const tracks = (way) =>
    runYard(model, { dispatcher: follower(dayOf(model), plan, way, 1) }).plan.operations.flatMap(
      ({ track }) => track ?? [],
    );
  expect(['flexibly', 'replanning'].map(tracks)).toEqual([
    ['D1', 'D2'],
    ['D1', 'D3'],
  ]);
});

test('like is compared with like', async () => {
  const model = yard({ disturbances: ROUGH });
  const { plan } = runYard(model);
  const [letter, flexibly] = await Promise.all(
    ['letter', 'flexibly'].map((follow) =>
      validationOf(model, { plan, against: 'traditional', runs: 30, follow }),
    ),
  );
  expect(letter.holdsProbability).toBeLessThan(0.8);
  expect(letter.against.holdsProbability).toBe(letter.holdsProbability);
  expect(letter.difference.cost.mean).toBe(0);
  expect([flexibly.holdsProbability, flexibly.against.holdsProbability]).toEqual([1, 1]);
  expect(flexibly.against.reliability.cost.mean).toBeLessThan(letter.against.reliability.cost.mean);
  expect(Object.keys(flexibly.reliability)).toEqual(Object.keys(letter.reliability));
});

test.each(['flexibly', 'replanning'])(
  '%s, any yard is worked soundly through late and early trains and changed consists',
  (way) => {
    fc.assert(
      fc.property(randomFullYard, fc.nat(), ({ scenario }, seed) => {
        const disturbances = {
          ...scenario.disturbances,
          ...ROUGH,
          earlyTrainShare: 0.5,
          changedWagonShare: 0.1,
        };
        const planned = dayOf(compile({ ...scenario, disturbances }));
        const day = drawDay(planned, seed, 0, 'norms');
        const events = [];
        const { figures } = workDay(
          { ...day, conditions: {} },
          follower(planned, runYard(planned.model).plan, way, seed),
          { record: (event) => events.push(event) },
        );
        expect(
          audit(
            {
              ...day.model,
              wagons: day.model.wagons.filter(
                ({ inbound, index }) =>
                  !inbound ||
                  day.model.trains.some(({ wagons }) => wagons.some((wagon) => wagon.index === index)),
              ),
            },
            events,
          ).size,
        ).toBe(figures.wagonsIn);
        expect(figures.wagonsOut + figures.wagonsLeft).toBe(figures.wagonsIn);
      }),
      {
        seed: Number(process.env.PROPERTY_SEED ?? 1),
        numRuns: Number(process.env.PROPERTY_RUNS ?? (way === 'flexibly' ? 25 : 8)),
      },
    );
  },
);
