import { describe, expect, it } from 'vitest';
import { runYard } from '../../../sim/day/run.js';
import { planOf, smallYard, standing, story } from '../../support/small-yard.js';

describe('a plan with faults', () => {
  const yard = {
    trains: [['1', '00:00', 'AAAA']],
    wagons: standing('S3', 'BBBB'),
    timetable: ['01:10', '03:00', '05:00'].map((departure, at) => ({ train: `s${at}`, departure })),
  };
  const operations = (count = 4) => [
    { at: '00:00', do: 'receive', train: 1, track: 'R1' },
    { at: '00:20', do: 'hump', train: 1, to: { A: 'S1' } },
    { at: '00:30', do: 'pull', train: 'X', from: [{ track: 'S1', wagons: count }], track: 'D1' },
    { at: '01:10', do: 'depart', train: 'X', slot: 's0' },
  ];
  const closures = [{ asset: 'R1', from: '00:00', to: '00:40' }];
  const violations = (more, steps) =>
    runYard(smallYard({ ...yard, ...more }), { plan: planOf(steps, { complete: true }) }).violations;

  it('reports one cause once, and says what follows from it', () => {
    expect(violations({}, operations())).toEqual([]);
    expect(violations({ closures }, operations()).map(({ message }) => message)).toEqual([
      "Train 1 can't be received: track R1 is closed from 00:00 to 00:40. The reception is at 00:40, 40 min late. " +
        'This upsets 3 later operations, and train X misses its slot.',
    ]);
  });

  it('still reports a fault that has another cause, even in a step that the first held up', () => {
    const short = { at: '04:00', do: 'pull', train: 'Y', from: [{ track: 'S3', wagons: 3 }], track: 'D2' };
    expect(violations({ closures }, [...operations(5), short])).toMatchObject([
      { rule: 'late-operation', operation: 0 },
      { rule: 'operation-not-started', operation: 2, message: expect.stringContaining('4 wagons of the 5') },
      { rule: 'train-size', train: 'Y' },
    ]);
  });
});

describe('a partial plan', () => {
  const model = smallYard({
    wagons: standing('S1', 'MMMM'),
    sidings: [{ id: 'M', distanceM: 500, frontWagons: 4, workHours: 1, returnBlock: 'B' }],
    directions: [{ id: 'east', locomotives: 0 }],
  });
  const delivery = { at: '01:00', do: 'deliver', siding: 'M', from: [{ track: 'S1' }] };
  const kinds = (plan) => story(model, { plan }).map((line) => line.split(' ')[1]);

  it.each([
    [[delivery]],
    [[{ at: '03:00', do: 'collect', train: 'back', siding: 'M' }]],
    [[delivery, { at: '03:00', do: 'collect', train: 'back', siding: 'M' }]],
  ])('has the rules add the trips, locomotive and test that it leaves out: %#', (operations) => {
    const plan = planOf(operations);
    expect(runYard(model, { plan }).violations).toEqual([]);
    expect(kinds(plan)).toEqual(['deliver', 'collect', 'hump', 'pull', 'call', 'test', 'depart']);
  });
});
