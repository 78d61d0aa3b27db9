import fc from 'fast-check';
import { mean, sampleStandardDeviation } from 'simple-statistics';
import { expect, test } from 'vitest';
import { withLateTrains } from '../../../model/scenario/disturb.js';
import { clearingHours } from '../../../sim/day/clearing.js';
import { drawDay } from '../../../sim/day/disturbed-day.js';
import { pricingOf } from '../../../sim/day/pricing.js';
import { UNPRICED, workDay } from '../../../sim/day/work.js';
import { rankFailures } from '../../../sim/planner/plans/failures.js';
import { planOf, smallYard } from '../../support/small-yard.js';
import { UNDISTURBED, validationOf } from '../../support/validating.js';

const yardWith = (disturbances, more = {}) =>
  smallYard({
    horizonHours: 8,
    trains: [['1', '01:00', 'AAAA']],
    disturbances: { ...UNDISTURBED, ...disturbances },
    ...more,
  });

const RECEIVE = { at: '01:00', do: 'receive', train: '1', track: 'R1' };
const HUMP = { at: '01:20', do: 'hump', train: '1', to: { A: 'S1' } };
const PULL = { at: '01:29', do: 'pull', train: 'F', from: [{ track: 'S1', wagons: 4 }] };

function lateDay(model, minutes, operations) {
  const delays = new Map([['1', 60 * minutes]]);
  return workDay({ model: withLateTrains(model, delays), pricing: UNPRICED, delays }, planOf(operations));
}

test('a late train is not held against its own reception and humping', () => {
  expect(lateDay(yardWith(), 170, [RECEIVE, HUMP]).violations).toEqual([]);
});

test('a reception planned before the train was ever due is still at fault', () => {
  const { violations } = lateDay(yardWith(), 40, [{ ...RECEIVE, at: '00:30' }]);
  expect(violations).toMatchObject([{ operation: 0 }]);
});

test('another train that it holds up counts, and the late train is named', () => {
  const model = yardWith(
    {},
    {
      trains: [
        ['1', '01:00', 'AAAA'],
        ['2', '01:40', 'BBBB'],
      ],
    },
  );
  const operations = [RECEIVE, HUMP, { ...RECEIVE, at: '01:40', train: '2' }];
  expect(lateDay(model, 20, operations).violations).toEqual([]);
  expect(lateDay(model, 60, operations).violations).toMatchObject([
    { operation: 2, message: expect.stringContaining('Train 1 came 60 min late') },
  ]);
});

test('the chance of holding is that of the closed form', async () => {
  // The pull has no slack, so it fails when the train is over 15 min late. The departure has 10 min more.
  const model = yardWith({ lateTrainShare: 0.5, lateMeanMin: 20 });
  const plan = planOf([RECEIVE, HUMP, PULL, { at: '02:19', do: 'depart', train: 'F' }]);
  const { violations, holdsProbability, reliability } = await validationOf(model, { plan, runs: 1000 });
  expect(violations).toEqual([]);
  expect(holdsProbability).toBeCloseTo(1 - 0.5 * Math.exp(-15 / 20), 1.2);
  expect(reliability.departures).toMatchObject([
    { train: 'F', plannedMin: 139, onTimeProbability: expect.closeTo(1 - 0.5 * Math.exp(-25 / 20), 1.2) },
  ]);
  expect(reliability.failures[0]).toMatchObject({
    operation: 2,
    firstProbability: expect.closeTo(1 - holdsProbability, 9),
  });
});

test('with no disturbance every day is the planned one', async () => {
  const { figures, reliability, partial, addedOperations } = await validationOf(yardWith(), {
    plan: planOf([RECEIVE]),
    runs: 3,
  });
  expect([partial, addedOperations]).toEqual([true, 3]);
  expect(reliability).toMatchObject({
    holds: { mean: 1 },
    cost: { low: expect.closeTo(figures.cost), high: expect.closeTo(figures.cost) },
    departures: [{ onTimeProbability: 1 }],
    failures: [],
  });
});

test('two plans meet the same days', async () => {
  const model = yardWith({ lateTrainShare: 0.5, workSpread: 0.2 });
  const { reliability, difference } = await validationOf(model, {
    plan: planOf([]),
    against: 'traditional',
    runs: 20,
  });
  expect(reliability.cost.high).toBeGreaterThan(reliability.cost.low);
  expect(difference.cost).toEqual({ mean: 0, low: 0, high: 0 });
});

test('a difference is the first plan less the second', async () => {
  const { difference } = await validationOf(yardWith(), {
    plan: planOf([{ ...HUMP, at: '02:20' }]),
    against: planOf([HUMP]),
    runs: 2,
  });
  // Four wagons stand an hour longer, at 40 an hour.
  expect(difference.cost.mean).toBeCloseTo(160);
});

test('work times have the norm for their mean, and the stated spread', () => {
  const { workS } = drawDay({ model: yardWith({ workSpread: 0.2 }), pricing: UNPRICED }, 1, 0).conditions;
  const times = Array.from({ length: 3000 }, (_, id) => workS('pull', String(id), 1000));
  expect(mean(times) / 1000).toBeCloseTo(1, 1.6);
  expect(sampleStandardDeviation(times) / 1000).toBeCloseTo(0.2, 1.7);
});

test("any day keeps its trains in order and with their wagons, and the undisturbed day's prices", () => {
  const trains = ['01:00', '01:05', '07:55'].map((at, id) => [String(id), at, 'AB']);
  const model = yardWith({ lateTrainShare: 0.8, lateMeanMin: 60, windSpread: 0.3 }, { trains });
  const planned = { model, pricing: pricingOf(model) };
  const holds = (seed) => {
    const day = drawDay(planned, seed, 0);
    const arrivals = day.model.trains.map(({ arrivalS }) => arrivalS);
    expect(arrivals).toEqual(arrivals.toSorted((a, b) => a - b));
    for (const { id, index, arrivalS, wagons } of day.model.trains) {
      expect(arrivalS).toBe(model.trains[index].arrivalS + (day.delays.get(id) ?? 0));
      expect(arrivalS).toBeLessThanOrEqual(model.horizonS);
      for (const wagon of wagons) expect(day.model.wagons[wagon.index].arrivalS).toBe(arrivalS);
    }
    expect(day.model.scenario.weather.windMps).not.toBe(model.scenario.weather.windMps);
    expect(day.pricing.clearing).toBe(planned.pricing.clearing);
    expect(clearingHours(day.model)).toEqual(planned.pricing.clearing);
  };
  fc.assert(fc.property(fc.nat(), holds), { seed: 1, numRuns: 40 });
});

test('first causes come before commoner consequences, and a known fault does not hide them', () => {
  const [known, a, b, result] = [0, 1, 2, 3].map((operation) => ({ operation, atMin: operation }));
  const days = [[known, a, result], [known, a, result], [known, b, result], [known]];
  expect(
    rankFailures(days, [known]).map((each) => [each.operation, each.firstProbability, each.probability]),
  ).toEqual([
    [0, 1, 1],
    [1, 0.5, 0.5],
    [2, 0.25, 0.25],
    [3, 0, 0.75],
  ]);
});
