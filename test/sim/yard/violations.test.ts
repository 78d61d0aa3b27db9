import { expect, it } from 'vitest';
import { runYard } from '../../../sim/day/run.js';
import { planOf, smallYard, standing } from '../../support/small-yard.js';

const pull = (at, wagons, more) => ({ at, do: 'pull', train: 'X', from: [{ track: 'S1', wagons }], ...more });
const depart = (at, more) => ({ at, do: 'depart', train: 'X', ...more });
const brakeTest = (at) => ({ at, do: 'test', train: 'X' });
const wagon = (id, more) => ({ wagon: id, track: 'S1', block: 'A', ...more });
const four = standing('S1', 'AAAA');
const six = standing('S1', 'AAAAAA');
const minutes = (value) => ({ value, unit: 'min' });
const wagons = (value) => ({ value, unit: 'wagons' });

const transit = (priority) => ({
  trains: [['T', '00:00', 'AA', { outbound: 'X', priority }]],
  timetable: [{ train: 'X', departure: '01:00' }],
});
const transitLeaving = (at) => [
  { at: '00:00', do: 'receive', train: 'T' },
  { at, do: 'depart', train: 'T' },
];

/** `plan` is given the first of `edge` to pass by a hair, and the second to break the rule. */
const CASES = {
  'late-operation': {
    yard: { wagons: four },
    plan: (at) => [pull('00:30', 4), depart(at)],
    edge: ['00:55', '00:54'],
    found: {
      atMin: 54,
      message: "Train X can't leave: its inspection is not over. The departure is at 01:10, 16 min late.",
      mend: 'Allow more time for the inspection, and for the queue for a crew. Or plan it for 01:10.',
      where: 'D1',
      train: 'X',
      excess: minutes(16),
      operation: 1,
    },
  },
  'operation-not-started': {
    yard: { wagons: four },
    plan: (count) => [pull('00:30', count), depart('01:10')],
    edge: [4, 5],
    found: {
      atMin: 30,
      message: /^Train X can't be formed: track S1 has 4 wagons of the 5 needed/,
      mend: /^Take fewer wagons/,
      where: 'S1',
      excess: wagons(1),
    },
  },
  'missed-slot': {
    yard: { wagons: four, timetable: ['01:00', '02:00'].map((departure, at) => ({ train: at, departure })) },
    plan: (at) => [pull(at, 4), depart('01:00', { slot: 0 })],
    edge: ['00:20', '00:21'],
    found: {
      atMin: 60,
      message: /^Train X can't leave in slot 0: its inspection is not over/,
      mend: /^Allow more time/,
      where: 'D1',
      excess: minutes(60),
    },
  },
  'late-departure': {
    yard: transit(false),
    plan: transitLeaving,
    edge: ['01:15', '01:16'],
    found: {
      atMin: 60,
      message: 'Train X, booked for 01:00, leaves at 01:16, 16 min late.',
      mend: /^Start its work 16 min sooner/,
      where: 'main',
      excess: minutes(16),
    },
  },
  'priority-train': {
    yard: transit(true),
    plan: transitLeaving,
    edge: ['01:00', '01:01'],
    found: {
      atMin: 60,
      message: 'Priority train X, booked for 01:00, leaves at 01:01, 1 min late.',
      mend: /^Start its work 1 min sooner/,
      where: 'main',
      excess: minutes(1),
    },
  },
  'track-room': {
    yard: { trains: [['1', '00:00', 'AAAAAA']], wagons: six },
    plan: (at) => [
      { at: '00:00', do: 'receive', train: 1 },
      { at: '01:00', do: 'hump', train: 1, to: { A: 'S1' } },
      pull(at, 6),
    ],
    edge: ['01:05', '01:06'],
    found: {
      atMin: 60,
      message: /S1 has room for 4 wagons and needs 6. The pull that clears it is planned for 01:06/,
      mend: 'Pull that track first, or send the wagons to another. Or plan it for 01:16.',
      where: 'S1',
      excess: wagons(2),
    },
  },
  locomotives: {
    yard: { wagons: four, directions: [{ id: 'east', locomotives: 0 }] },
    plan: (at) => [
      pull('00:00', 4),
      { at, do: 'call', direction: 'east' },
      brakeTest('01:00'),
      depart('01:10'),
    ],
    edge: ['00:15', '00:16'],
    found: {
      atMin: 60,
      message: /no locomotive for east is on hand. The brake test is at 01:16, 16 min late/,
      mend: /^Call a light locomotive/,
      where: 'east',
      excess: minutes(16),
    },
  },
  'brake-test': {
    yard: { wagons: four, norms: { brakeTestMin: 10 } },
    plan: (at) => [pull('00:00', 4), brakeTest(at), depart('02:00')],
    edge: ['01:20', '01:19'],
    found: {
      atMin: 119,
      message: /^Train X stands on track D1 for 41 min after its brake test ends at 01:29/,
      mend: /^Time the test to end no more than 30 min before/,
      where: 'D1',
      // The repeated test holds it up for another 10 min.
      excess: minutes(11),
    },
  },
  'stay-norm': {
    yard: { wagons: [wagon('u', { urgent: true }), ...four], norms: { urgentStayHours: 2 } },
    plan: (at) => [pull('00:00', 5), depart(at)],
    edge: ['02:00', '02:01'],
    found: {
      atMin: 120,
      message: 'Urgent wagon u for A stays 1 min longer than the norm of 2 h.',
      mend: 'Have it away by 02:00.',
      wagons: ['u'],
      excess: minutes(1),
    },
  },
  'loading-front': {
    yard: { wagons: four, sidings: [{ id: 'A', distanceM: 500, frontWagons: 3, returnBlock: 'B' }] },
    plan: (count) => [{ at: '00:10', do: 'deliver', siding: 'A', from: [{ track: 'S1', wagons: count }] }],
    edge: [3, 4],
    found: {
      atMin: 10,
      message: /^The delivery to siding A \(4 wagons.*longer than its loading front of 3 wagons/,
      mend: /^Deliver 3 wagons now/,
      where: 'A',
      excess: wagons(1),
    },
  },
  'special-track': {
    yard: {
      wagons: [wagon('petrol', { hazardClass: 3 }), ...four],
      yard: { departure: { tracks: [{ capacityWagons: 9 }, { capacityWagons: 9, special: true }] } },
    },
    plan: (track) => [pull('00:10', 5, { track })],
    edge: ['D2', 'D1'],
    found: {
      atMin: 10,
      message: 'Train X has 1 wagon with dangerous goods, and track D1 is not a special track.',
      mend: /^Use D2/,
      where: 'D1',
      wagons: ['petrol'],
    },
  },
  'train-size': {
    yard: { wagons: four },
    plan: (count) => [pull('00:10', count)],
    edge: [4, 3],
    found: {
      message: 'Train X has 3 wagons, and service A takes 4 to 10.',
      mend: 'Wait for 1 more.',
      where: 'D1',
      excess: wagons(1),
    },
  },
  'train-length': {
    yard: { wagons: standing('S1', 'AAAAAA', { lengthM: 14 }), directions: [{ id: 'east', maxLengthM: 70 }] },
    plan: (count) => [pull('00:10', count)],
    edge: [5, 6],
    found: {
      message: 'Train X is 84 m, and the limit to east is 70 m.',
      mend: 'Take at least 14 m off it.',
      where: 'D1',
      excess: { value: 14, unit: 'm' },
    },
  },
  'train-mass': {
    yard: { wagons: six, directions: [{ id: 'east', maxMassT: 300 }] },
    plan: (count) => [pull('00:10', count)],
    edge: [5, 6],
    found: {
      message: 'Train X is 360 t, and the limit to east is 300 t.',
      mend: 'Take at least 60 t off it.',
      where: 'D1',
      excess: { value: 60, unit: 't' },
    },
  },
  'barred-combination': {
    yard: { wagons: [wagon('e', { hazardClass: 1.1 }), wagon('g', { hazardClass: 2.1 }), ...six] },
    plan: (from) => [pull('00:10', 0, { from: [{ track: 'S1', ...from }] })],
    edge: [{ wagons: 7, leave: ['g'] }, { wagons: 8 }],
    found: {
      message: 'Train X has wagon e (class 1.1) together with g (class 2.1), which may not share a train.',
      mend: /^Leave g behind/,
      where: 'D1',
      wagons: ['e', 'g'],
      excess: wagons(1),
    },
  },
  'barrier-wagons': {
    yard: { wagons: [wagon('e', { hazardClass: 1.1 }), ...six] },
    plan: (count) => [pull('00:10', count)],
    edge: [7, 6],
    found: {
      message: /^Train X has too few .* to keep wagon e from the (locomotive|tail)/,
      mend: /^Add 1 wagon without dangerous goods/,
      where: 'D1',
      wagons: ['e'],
      excess: wagons(1),
    },
  },
  gridlock: {
    yard: {
      trains: [
        ['1', '00:00', 'AAAA'],
        ['2', '00:00', 'B'],
      ],
      yard: { sorting: { tracks: [{ capacityWagons: 10 }] } },
    },
    plan: (order) => [
      ...order.map((train) => ({ at: '00:00', do: 'receive', train })),
      { at: '00:20', do: 'hump', train: order[0] },
    ],
    edge: [
      [1, 2],
      [2, 1],
    ],
    found: {
      message: /Train 1 on track R2 waits for room for its wagons for A. Track S1 waits for 3 more for B/,
      mend: /^Add an overflow track/,
    },
  },
};

it.each(Object.keys(CASES))('%s: one plan just passes, and one breaks only this rule', (rule) => {
  const { yard, plan, edge, found } = CASES[rule];
  const [passing, broken] = edge.map(
    (choice) =>
      runYard(smallYard(yard), { plan: planOf(plan(choice), { complete: rule !== 'gridlock' }) }).violations,
  );
  expect(passing).toEqual([]);
  const expected = Object.entries(found).map(([key, value]) => [
    key,
    value instanceof RegExp ? expect.stringMatching(value) : value,
  ]);
  expect(broken).toMatchObject([{ rule, ...Object.fromEntries(expected) }]);
});

it("keeps RID's protective distance, which one four-axle wagon gives", () => {
  const model = smallYard({
    rules: { set: 'rid' },
    norms: { trainMinWagons: 2 },
    wagons: [wagon('e', { hazardClass: 1.1 }), wagon('f', { hazardClass: 3 }), wagon('o')],
  });
  const violations = (count) =>
    runYard(model, { plan: planOf([pull('00:10', count)], { complete: true }) }).violations;
  expect(violations(3)).toEqual([]);
  expect(violations(2)).toMatchObject([
    { rule: 'barrier-wagons', message: expect.stringContaining('wagon e from wagon f'), excess: wagons(1) },
  ]);
});
