import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runYard } from '../../../sim/day/run.js';
import { advisedRun } from '../../../sim/planner/mending/advice.js';
import { mendPlan } from '../../../sim/planner/mending/mend.js';
import { randomFullYard } from '../../support/random-yard.js';
import { planOf, smallYard, standing } from '../../support/small-yard.js';
import { validationOf } from '../../support/validating.js';

const yardWith = (times, more) =>
  smallYard({
    horizonHours: 6,
    norms: { brakeTestMin: 10 },
    directions: [{ id: 'east' }],
    services: [{ blocks: ['A'], direction: 'east' }],
    wagons: standing('S1', 'AAAA'),
    timetable: times.map((departure, at) => ({ train: `300${at}`, departure, direction: 'east' })),
    ...more,
  });

const leaving = (pull, test, departure) =>
  planOf(
    [
      { at: pull, do: 'pull', train: 'F', from: [{ track: 'S1', wagons: 4 }] },
      { at: test, do: 'test', train: 'F' },
      { at: departure, do: 'depart', train: 'F', slot: '3000' },
    ],
    { complete: true },
  );

const adviceFor = (model, plan) =>
  advisedRun(model, { plan }).result.violations.map(({ mend, mendWorks }) => [mend, mendWorks]);

test('a brake test that is too late is moved to a time that works', () => {
  expect(adviceFor(yardWith(['02:00', '03:00']), leaving('00:00', '01:55', '02:00'))).toEqual([
    ['Begin the brake test of train F at 01:40.', true],
  ]);
});

test('an earlier test is not advised where the train is not ready for it', () => {
  // It is inspected by 00:40 at the soonest, so no test ends by 00:45.
  const plan = leaving('00:00', '00:40', '00:45');
  expect(adviceFor(yardWith(['00:45', '03:00']), plan)).toEqual([
    ['Send train F in slot 3001, at 03:00. Begin its brake test at 02:40.', true],
  ]);
  expect(adviceFor(yardWith(['00:45']), plan)).toEqual([[expect.stringMatching(/^No single change/), false]]);
});

test('a locomotive that stands by for a late one is not kept to the end of the day', async () => {
  // Train 1 brings a locomotive that is ready at 01:34, just in time for the test.
  const model = yardWith(['01:50'], {
    horizonHours: 24,
    directions: [{ id: 'east', locomotives: 1 }],
    trains: [['1', '01:00', 'A', { from: 'east' }]],
    disturbances: { lateTrainShare: 0.5, lateMeanMin: 15, lateMaxMin: 30 },
  });
  const { operations } = leaving('00:00', '01:35', '01:50');
  const plan = planOf(
    [
      { at: '00:00', do: 'send', direction: 'east' },
      { at: '01:00', do: 'receive', train: '1' },
      ...operations,
    ],
    { complete: true },
  );
  const adviceFrom = async (more) =>
    (await validationOf(model, { plan, runs: 30, ...more })).reliability.failures[0].mend;
  expect(await adviceFrom()).toBe(
    'Keep the locomotive of east that is sent away at 00:00. Send one away at 02:05.',
  );
  // By then it has gone.
  expect(await adviceFrom({ mend: true, from: '00:10' })).toBe(
    'Call a locomotive for east at 00:30. Send one away at 02:05.',
  );
});

test('a pull that is far too late goes back to where it makes its slot', () => {
  const model = yardWith(['02:00', '05:00']);
  const plan = leaving('03:00', '01:40', '02:00');
  expect(mendPlan(model, plan, 1)).toMatchObject({
    violationsLeft: 0,
    changes: [{ was: { do: 'pull', at: '03:00' }, is: { at: '01:10' } }],
  });
});

test('a violation that follows from another needs no mend of its own', () => {
  const model = yardWith(['02:00', '05:00'], {
    norms: { brakeTestMin: 10, urgentStayHours: 3 },
    wagons: standing('S1', 'AAAA', { urgent: true }),
  });
  expect(adviceFor(model, leaving('00:00', '01:55', '02:00'))).toEqual([
    ['Begin the brake test of train F at 01:40.', true],
    [expect.stringMatching(/^The mend of an earlier violation/), true],
  ]);
});

test('a taken track is changed for one that is named', () => {
  const model = smallYard({ trains: ['1', '2'].map((id) => [id, '01:00', 'AAAA']) });
  const plan = planOf(['1', '2'].map((train) => ({ at: '01:00', do: 'receive', train, track: 'R1' })));
  expect(adviceFor(model, plan)).toEqual([['Use track R2.', true]]);
  expect(mendPlan(model, plan, 1)).toMatchObject({
    aim: 'holds',
    violationsLeft: 0,
    changes: [{ was: { track: 'R1' }, is: { track: 'R2' } }],
  });
});

test('a plan that holds is made sturdier, by the days of its validation too', async () => {
  const model = yardWith(['02:20', '03:00'], { wagons: [], trains: [['1', '01:00', 'AAAA']] });
  const { plan } = runYard(model);
  const { violations, holdsProbability, reliability, mended } = await validationOf(model, {
    plan,
    runs: 60,
    mend: true,
  });
  expect([violations, mended.aim, mended.violations]).toEqual([[], 'sturdier', []]);
  expect(mended.holding.is).toBeGreaterThan(mended.holding.was);
  expect(mended.holdsProbability).toBeGreaterThan(holdsProbability + 0.25);
  expect(reliability.failures[0]).toMatchObject({
    mend: expect.stringMatching(/^Send train F1 in slot 3001/),
    mendWorks: true,
  });
});

test('a sound plan of any yard with one operation moved is mended so that it holds again', () => {
  let broken = 0;
  fc.assert(
    fc.property(randomFullYard, fc.nat(), (model, pick) => {
      const sound = runYard(model);
      const { operations } = sound.plan;
      const at = pick % Math.max(1, operations.length);
      if (sound.violations.length > 0 || operations.length === 0 || operations[at].slot) return;
      const atS = Math.max(0, model.calendar.resolve(operations[at].at) + (pick % 2 ? 2400 : -2400));
      const plan = {
        ...sound.plan,
        operations: operations.with(at, { ...operations[at], at: model.calendar.format(atS) }),
      };
      if (runYard(model, { plan }).violations.length === 0) return;
      broken++;
      expect(runYard(model, { plan: mendPlan(model, plan, 1).plan }).violations).toEqual([]);
    }),
    { seed: 1, numRuns: 60 },
  );
  expect(broken).toBeGreaterThan(8);
});
