import { describe, expect, it } from 'vitest';
import { withLateTrains } from '../../../model/scenario/disturb.js';
import { runYard } from '../../../sim/day/run.js';
import { UNPRICED, workDay } from '../../../sim/day/work.js';
import { validate } from '../../../sim/studies/validation/study.js';
import { completionNote, trainsLeftNote } from '../../../viz/text/reliability.js';
import { planOf, smallYard, standing, story } from '../../support/small-yard.js';

const complete = (operations) => planOf(operations, { complete: true });
const violations = (model, operations) => runYard(model, { plan: complete(operations) }).violations;
const assessed = async (model, operations) =>
  (await validate(model, { plan: complete(operations), seed: 1 }, async () => [])).validation;

describe('departures by a timetable', () => {
  const description = {
    wagons: [...standing('S1', 'AAAA'), ...standing('S2', 'BBBB')],
    directions: [{ id: 'east', locomotives: 2 }],
    timetable: [
      { train: 'a', departure: '02:00' },
      { train: 'b', departure: '07:00' },
    ],
  };
  const model = smallYard(description);
  const pull = (at, train = 'X', track = 'S1') => ({ at, do: 'pull', train, from: [{ track }], track: 'D1' });
  const depart = (at, slot, train = 'X') => ({ at, do: 'depart', train, slot });

  it('gives a slot to a waiting train once its own train cannot be ready', () => {
    const plan = complete([
      pull('01:50'),
      depart('02:00', 'a'),
      pull('05:00', 'Y', 'S2'),
      depart('07:00', 'b', 'Y'),
    ]);
    const yard = smallYard({
      ...description,
      yard: { departure: { tracks: [{ id: 'D1', capacityWagons: 20 }] } },
    });
    expect(story(yard, { plan })).toContain('07:00 depart X b');
  });

  it('keeps a slot for a train that can be ready', () => {
    const other = { ...pull('05:00', 'Y', 'S2'), track: 'D2' };
    const plan = complete([pull('01:50'), depart('02:00', 'a'), other, depart('07:00', 'b', 'Y')]);
    expect(story(model, { plan })).toContain('07:00 depart Y b');
  });

  it('reports a departure that is planned long before its slot', () => {
    expect(violations(model, [pull('00:00'), depart('06:55', 'b')])).toEqual([]);
    expect(violations(model, [pull('00:00'), depart('02:00', 'b')])).toMatchObject([
      { rule: 'late-operation', excess: { value: 300 }, mend: "Plan it for the slot's time." },
    ]);
  });

  it.each([[[]], [[{ ...pull('04:00', 'Y', 'S2'), track: 'D2' }, depart('07:00', 'b', 'Y')]]])(
    'blames a missing slot, and not the brake test: %#',
    (more) => {
      expect(violations(model, [pull('00:00'), depart('02:30'), ...more])).toMatchObject([
        { operation: 1, message: expect.stringContaining('no free slot') },
      ]);
    },
  );

  it('blames the brake test when there was a slot', () => {
    const test = { at: '01:55', do: 'test', train: 'X' };
    expect(violations(model, [pull('00:00'), test, depart('02:00')])[0].message).toContain(
      'brake test is not done',
    );
  });

  it('does not count an automatic brake test as added to carry on', async () => {
    const steps = [pull('00:00'), depart('02:00', 'a')];
    expect(story(model, { plan: complete(steps) }).join()).toContain('test X');
    expect(completionNote(await assessed(model, steps))).toBeUndefined();
  });
});

describe('locomotives', () => {
  const model = smallYard({
    directions: ['east', 'west'].map((id) => ({ id, locomotives: 0 })),
    services: [{ blocks: ['A'], direction: 'east' }],
    trains: [['T', '01:00', 'A', { from: 'west', outbound: '901' }]],
    timetable: [{ train: '901', departure: '02:00', direction: 'east' }],
  });
  const receive = { at: '01:00', do: 'receive', train: 'T' };

  it('reports once that a booked train has none', () => {
    expect(violations(model, [receive, { at: '02:00', do: 'depart', train: 'T' }])).toMatchObject([
      {
        rule: 'late-departure',
        message: expect.stringContaining('At 02:00 no locomotive for east is on hand.'),
        mend: expect.stringContaining('Call a light locomotive'),
      },
    ]);
  });

  it('excuses a light run that waits for a late train, unless it was too early anyway', () => {
    const delays = new Map([['T', 3600]]);
    const day = { model: withLateTrains(model, delays), pricing: UNPRICED, delays };
    const faultsOfSendAt = (at) =>
      workDay(day, complete([receive, { at, do: 'send', direction: 'west' }])).violations.filter(
        ({ operation }) => operation === 1,
      );
    expect(faultsOfSendAt('01:50')).toEqual([]);
    expect(faultsOfSendAt('01:00')).toMatchObject([{ rule: 'locomotives' }]);
  });
});

describe('a complete plan', () => {
  const model = smallYard({
    trains: [['1', '00:00', 'AAABBB']],
    wagons: [...standing('S1', 'AAAAAAAA'), ...standing('S2', 'BBBBBBBBB'), ...standing('S3', 'CC')],
  });
  const receive = { at: '00:00', do: 'receive', train: 1 };

  it('is told of every full track of a humping', () => {
    const [{ message }] = violations(model, [
      receive,
      { at: '00:20', do: 'hump', train: 1, to: { A: 'S1', B: 'S2' } },
    ]);
    expect(message).toContain('track S1 has room for 2 wagons and needs 3');
    expect(message).toContain('track S2 has room for 1 wagon and needs 3');
  });

  it('is told of the trains that it leaves alone', async () => {
    expect(trainsLeftNote(await assessed(model, []))).toBe('Train 1 is not received by the end of the run.');
    expect(trainsLeftNote(await assessed(model, [receive]))).toBe(
      'Train 1 is not humped by the end of the run.',
    );
    const roomy = smallYard({ trains: [['1', '00:00', 'AB']] });
    expect(
      trainsLeftNote(await assessed(roomy, [receive, { at: '00:20', do: 'hump', train: 1 }])),
    ).toBeUndefined();
  });

  it.each([undefined, 2])('breaks train-size with a short train, whose count is %s', (wagons) => {
    const pull = { at: '00:00', do: 'pull', train: 'X', from: [{ track: 'S3', wagons }] };
    expect(violations(model, [pull])[0]).toMatchObject({ rule: 'train-size', train: 'X' });
  });
});
