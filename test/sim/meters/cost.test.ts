import { expect, it } from 'vitest';
import { runYard } from '../../../sim/day/run.js';
import { planOf, smallYard, standing } from '../../support/small-yard.js';

/** A wagon-minute costs 1, a locomotive-minute 10, an engine-minute 100 and a minute at the signal 1,000. */
const costs = { wagonHour: 60, locomotiveHour: 600, engineHour: 6000, homeSignalTrainHour: 60_000 };

/** A trip takes 4 min light, and 4 + 1 a wagon + 6 + 4 loaded. */
const withSiding = {
  costs,
  sidings: [{ id: 'M', distanceM: 500, frontWagons: 2, workHours: 1, returnBlock: 'B' }],
  norms: {
    halfRuns: [
      { lengthM: 500, a: 4, b: 1 },
      { lengthM: 900, a: 9, b: 2 },
    ],
  },
};

const termsOf = (yard, operations) => {
  const { figures, violations } = runYard(smallYard(yard), { plan: planOf(operations, { complete: true }) });
  expect(violations).toEqual([]);
  expect(figures.cost).toBeCloseTo(Object.values(figures.costTerms).reduce((sum, term) => sum + term));
  return figures.costTerms;
};

it('matches a day worked by hand in every term', () => {
  const yard = {
    ...withSiding,
    costs: { ...costs, chargeLeftovers: false },
    horizonHours: 4,
    directions: [{ id: 'east', locomotives: 0 }],
    trains: [['1', '00:00', 'AAAMM']],
    wagons: [{ train: '1', block: 'A', type: 'tank', hazardClass: 2.1 }],
  };
  const terms = termsOf(yard, [
    { at: '00:10', do: 'receive', train: 1 },
    { at: '00:30', do: 'hump', train: 1, to: { A: 'S1', M: 'S2' } },
    { at: '00:50', do: 'pull', train: 'X', from: [{ track: 'S1' }] },
    { at: '01:10', do: 'deliver', siding: 'M', from: [{ track: 'S2' }] },
    { at: '01:30', do: 'test', train: 'X' },
    { at: '01:40', do: 'depart', train: 'X' },
    { at: '02:00', do: 'call', direction: 'east' },
    { at: '02:40', do: 'collect', train: 'back', siding: 'M' },
    { at: '03:20', do: 'send', direction: 'east' },
  ]);
  expect(terms).toEqual({
    // Four leave at 01:40. Two reach the siding at 01:26, and count again from 02:26, when they are loaded.
    wagonHours: 4 * 100 + 2 * (86 + 94),
    // The train's own from 00:10 to 01:40. Then one that comes light, stands 20 min, and goes light.
    locomotives: 10 * (90 + 60 + 20 + 60),
    homeSignal: 1000 * 10,
    deliveries: 100 * (16 + 4),
    collections: 100 * (4 + 16),
    // The gas tank is set by an engine.
    dangerousShunting: 100 * 3,
    leftovers: 0,
  });
});

it('prices barrier wagons and a wagon that is set aside', () => {
  const wagons = [
    { track: 'S1', block: 'A', hazardClass: 1.1 },
    { track: 'S1', block: 'A', hazardClass: 2.1, wagon: 'gas' },
    ...standing('S1', 'AAAAAA'),
  ];
  const from = [{ track: 'S1', wagons: 7, leave: ['gas'] }];
  const terms = termsOf({ costs, wagons }, [{ at: '00:00', do: 'pull', train: 'X', from }]);
  expect(terms.dangerousShunting).toBe(100 * (8 + 6));
});

// The traditional dispatcher has these wagons 29 min in reception, 10 on a sorting track and 30 in departure.
const oneTrain = { costs, trains: [['1', '00:00', 'AAAA']] };
const RECEIVE = { at: '00:00', do: 'receive', train: 1 };
const HUMP = { at: '00:20', do: 'hump', train: 1, to: { A: 'S1' } };
const PULL = { at: '00:29', do: 'pull', train: 'X', from: [{ track: 'S1' }] };

it.each([2, 5])('goes on charging a train that is held outside for %i h', (horizonHours) => {
  expect(termsOf({ ...oneTrain, horizonHours }, [])).toMatchObject({
    wagonHours: 4 * 60 * horizonHours,
    homeSignal: 1000 * 60 * horizonHours,
    leftovers: 4 * (29 + 10 + 30),
  });
});

it('charges what is left at the horizon for the stages ahead of it', () => {
  const day = [RECEIVE, HUMP, PULL, { at: '01:09', do: 'depart', train: 'X' }];
  const left = [1, 2, 3, 4].map(
    (done) => termsOf({ ...oneTrain, horizonHours: 2 }, day.slice(0, done)).leftovers,
  );
  expect(left).toEqual([4 * 69, 4 * 40, 4 * 30, 0]);
});

it('charges the trips still to be made, each once, and a light run for a locomotive that is short', () => {
  const yard = {
    ...withSiding,
    costs: { ...costs, wagonHour: 0 },
    horizonHours: 2,
    wagons: standing('S1', 'MM'),
    directions: [{ id: 'east', locomotives: 1 }],
  };
  const delivery = (at) => [{ at, do: 'deliver', siding: 'M', from: [{ track: 'S1' }] }];
  expect(termsOf(yard, [])).toMatchObject({ deliveries: 0, leftovers: 2 * 2000 });
  expect(termsOf(yard, delivery('01:00'))).toMatchObject({ deliveries: 2000, leftovers: 2000 });
  expect(termsOf(yard, delivery('01:59'))).toMatchObject({ deliveries: 2000, leftovers: 2000 });
  expect(termsOf(yard, [{ at: '01:00', do: 'send', direction: 'east' }]).leftovers).toBe(2 * 2000 + 10 * 60);
});
