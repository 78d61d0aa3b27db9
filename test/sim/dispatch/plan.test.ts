import { describe, expect, it } from 'vitest';
import { runYard } from '../../../sim/day/run.js';
import { planOf, smallYard, standing, story } from '../../support/small-yard.js';

const messages = (model, plan) =>
  runYard(model, { plan }).violations.map(({ rule, message }) => `${rule}: ${message}`);

describe('a written plan', () => {
  const model = smallYard({ trains: [['1', '00:00', 'AAAAAA']], wagons: standing('S1', 'AAAAAAA') });
  const withPullAt = (at) =>
    planOf(
      [
        { at: '00:00', do: 'receive', train: 1 },
        { at: '01:00', do: 'hump', train: 1, to: { A: 'S1' } },
        { at, do: 'pull', train: 'X', from: [{ track: 'S1' }] },
      ],
      { complete: true },
    );

  it('lets a step wait for the one that makes room, within the tolerance', () => {
    expect(story(model, { plan: withPullAt('01:05') })).toEqual([
      '00:00 receive 1 R1',
      '01:05 pull X S1×7 D1',
      '01:15 hump 1 A→S1',
    ]);
    expect(messages(model, withPullAt('01:05'))).toEqual([]);
  });

  it('says what held up a step that is later than that', () => {
    expect(messages(model, withPullAt('01:06'))).toEqual([
      "track-room: Train 1 can't be humped: track S1 has room for 3 wagons and needs 6. The pull that clears it is planned for 01:06. The humping is at 01:16, 16 min late.",
    ]);
  });

  it('reports a step that can never start', () => {
    const plan = planOf([{ at: '02:00', do: 'pull', train: 'X', from: [{ track: 'S1', wagons: 9 }] }], {
      complete: true,
    });
    expect(messages(model, plan)).toEqual([
      "operation-not-started: Train X can't be formed: track S1 has 7 wagons of the 9 needed. " +
        'The pull does not happen as planned.',
    ]);
  });

  it('is completed by the traditional rules, which leave its own trains and tracks alone', () => {
    const plan = planOf([
      { at: '03:00', do: 'pull', train: 'F1', from: [{ track: 'S1', wagons: 5 }], track: 'D2' },
    ]);
    expect(story(model, { plan })).toEqual([
      '00:00 receive 1 R1',
      '00:20 hump 1 A→S1×3+S2×3',
      '03:00 pull F1 S1×5 D2',
      '03:15 pull F2 S1×5+S2×3 D1',
      '03:40 depart F1',
      '04:00 depart F2',
    ]);
  });

  it('sends a train that misses its slot in the next one', () => {
    const timetable = [
      { train: 'a', departure: '01:00' },
      { train: 'b', departure: '02:00' },
    ];
    const yard = smallYard({ wagons: standing('S1', 'AAAA'), timetable });
    const pullAt = (at) =>
      planOf([
        { at, do: 'pull', train: 'X', from: [{ track: 'S1' }] },
        { at: '01:00', do: 'depart', train: 'X', slot: 'a' },
      ]);
    expect(messages(yard, pullAt('00:20'))).toEqual([]);
    expect(messages(yard, pullAt('00:21'))).toEqual([
      "missed-slot: Train X can't leave in slot a: its inspection is not over. The departure is at 02:00, 60 min late.",
    ]);
  });

  it('is refused with every name that the scenario does not have', () => {
    const plan = planOf([
      { at: '01:00', do: 'hump', train: 9, engine: 'P1', to: { Z: 'R1' } },
      { at: '02:00', do: 'depart', train: 'Q' },
    ]);
    const expected = [/0\.train.*no train to hump called "9"/, /0\.engine.*choose from H1/, /1\.train.*"Q"/];
    for (const pattern of expected) expect(() => runYard(model, { plan })).toThrow(pattern);
  });
});
