import { sum } from 'simple-statistics';
import { expect, test } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { pricingOf } from '../../../sim/day/pricing.js';
import { recordedRun } from '../../../sim/day/run.js';
import { changesBetween, withNamesOf } from '../../../sim/planner/plans/changes.js';
import { explain, explained } from '../../../sim/planner/plans/explanation.js';
import { planOf, smallYard, standing } from '../../support/small-yard.js';

const model = smallYard({ wagons: standing('S1', 'AAAA'), horizonHours: 12 });
const formed = (train, service, hour) => [
  { at: `0${hour}:00`, do: 'pull', train, service, from: [{ track: 'S1', wagons: 4 }] },
  { at: `0${hour}:50`, do: 'depart', train },
];

test('a name stays with its train, and that of a dropped train is not used again', () => {
  const before = planOf([
    ...formed('F1', 'A', 1),
    ...formed('F2', 'B', 2),
    ...formed('F3', 'C', 3),
    ...formed('F4', 'A', 4),
  ]);
  const after = planOf([
    ...formed('F1', 'A', 1),
    ...formed('F2', 'A', 4),
    ...formed('F3', 'D', 5),
    ...formed('F4', 'B', 6),
  ]);
  const names = withNamesOf(model, before, after, 5400).operations.map(({ train }) => train);
  expect(names).toEqual(['F1', 'F1', 'F4', 'F4', 'F5', 'F5', 'F2', 'F2']);
});

test('ten minutes are no change, but eleven are, and so are a track, a dropped and a new operation', () => {
  const receive = (train, at, track = 'R1') => ({ at, do: 'receive', train, track });
  const was = [receive('1', '01:00'), receive('2', '02:00'), receive('3', '03:00'), receive('4', '04:00')];
  const is = [
    receive('1', '01:10'),
    receive('2', '02:11'),
    receive('3', '03:00', 'R2'),
    receive('5', '05:00'),
  ];
  expect(changesBetween(model, planOf(was), planOf(is))).toEqual({
    changes: [{ was: was[1], is: is[1] }, { was: was[2], is: is[2] }, { was: was[3] }, { is: is[3] }],
    onTrains: 4,
    changedOnTrains: 3,
  });
});

test('other wagons are listed, as a minor change, and light runs half a day apart are not one', () => {
  const [pull] = formed('F1', 'A', 1);
  const shorter = { ...pull, from: [{ track: 'S1', wagons: 3 }] };
  const [early, late] = ['02:00', '11:00'].map((at) => ({ at, do: 'call', direction: 'east' }));
  expect(changesBetween(model, planOf([pull, early]), planOf([shorter, late]))).toEqual({
    changes: [{ was: pull, is: shorter, isMinor: true }, { was: early }, { is: late }],
    onTrains: 1,
    changedOnTrains: 0,
  });
});

test('a plan that is read from its file is the plan that was recorded', async () => {
  const { model: station } = await readScenario('station-s');
  const { plan } = recordedRun(station, { hump: 'norms' }).result;
  expect(changesBetween(station, plan, planOf(plan.operations), 0, 0).changes).toEqual([]);
});

const explainedRun = (yard, plan) =>
  explained({ model: yard, pricing: pricingOf(yard) }, recordedRun(yard, { plan, hump: 'norms' }));

test('a decision is credited with what it saves', () => {
  const { savingByTerm, decisions } = explain(
    ...[1, 3].map((hour) => explainedRun(model, planOf(formed('F1', 'A', hour)))),
  );
  // Four wagons leave two hours sooner, at 40 an hour.
  expect(savingByTerm.wagonHours).toBe(320);
  expect(decisions).toMatchObject([
    {
      kind: 'service',
      subject: 'A',
      saving: 320,
      plan: { first: { atMin: 110 } },
      other: { first: { atMin: 230 } },
    },
  ]);
});

test("the subjects' accounts add up to the cost of wagons, locomotives and trips", async () => {
  const { scenario } = await readScenario('station-s');
  const { figures, accounts } = explainedRun(
    compile({ ...scenario, costs: { ...scenario.costs, chargeLeftovers: false } }),
  );
  const { wagonHours, locomotives, deliveries, collections } = figures.costTerms;
  expect(sum([...accounts.values()].map(({ cost }) => cost))).toBeCloseTo(
    wagonHours + locomotives + deliveries + collections,
    1,
  );
});
