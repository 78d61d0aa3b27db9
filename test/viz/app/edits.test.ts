import { describe, expect, it } from 'vitest';
import { runYard } from '../../../sim/day/run.js';
import { placesOf, withPlace, withTime, writtenIndex } from '../../../viz/app/edit/edits.js';
import { smallYard, story } from '../../support/small-yard.js';

const model = smallYard({
  trains: [
    ['1', '01:00', 'AAAA'],
    ['2', '01:10', 'BBBB'],
  ],
  directions: [{ id: 'East' }],
  timetable: ['04:00', '05:00', '09:00'].map((departure, at) => ({ train: `E${at}`, departure })),
});
const { plan } = runYard(model);
const indexOf = (kind, train) =>
  plan.operations.findIndex((step) => step.do === kind && step.train === train);
const place = (index, kind) => placesOf(model, plan, index).find((other) => other.kind === kind);

describe('an edit of a plan', () => {
  it('moves one operation in time, and leaves the rest and the given plan alone', () => {
    const [index, given] = [indexOf('hump', '2'), structuredClone(plan)];
    const edited = withTime(model, plan, index, 1.75 * 3600);
    expect(edited.operations).toEqual(
      plan.operations.with(index, { ...plan.operations[index], at: '01:45' }),
    );
    expect(plan).toEqual(given);
    expect(withTime(model, plan, index, -50).operations[index].at).toBe('00:00');
  });

  it('puts a departure on the nearest slot', () => {
    const index = plan.operations.findLastIndex((step) => step.do === 'depart');
    const edited = withTime(model, plan, index, 8 * 3600);
    expect(edited.operations[index]).toMatchObject({ at: '09:00', slot: 'E2' });
    expect(runYard(model, { plan: edited }).violations).toEqual([]);
  });

  it("changes a train's track in the step that receives it, even from its humping", () => {
    const track = place(indexOf('hump', '2'), 'track');
    expect(track).toMatchObject({ current: 'R2', choices: ['R1', 'R2'], step: indexOf('receive', '2') });
    const { violations } = runYard(model, { plan: withPlace(plan, track, 'R1') });
    expect(violations[0]).toMatchObject({ rule: 'late-operation', train: '2' });
  });

  it('sends a block to another sorting track, and pulls it from there', () => {
    const hump = indexOf('hump', '1');
    const pull = plan.operations.findIndex((step) => step.do === 'pull');
    const rerouted = withPlace(plan, place(hump, 'route'), 'S3');
    expect(runYard(model, { plan: rerouted }).violations).not.toEqual([]);
    const mended = withPlace(rerouted, place(pull, 'source'), 'S3');
    expect(runYard(model, { plan: mended }).violations).toEqual([]);
    expect(story(model, { plan: mended })).toContain('01:20 hump 1 A→S3');
  });

  it('finds the written step of what was done in another order', () => {
    const edited = withTime(model, plan, indexOf('hump', '1'), 2 * 3600);
    const done = runYard(model, { plan: edited }).plan;
    const at = done.operations.findIndex((step) => step.do === 'hump' && step.train === '1');
    expect(at).not.toBe(indexOf('hump', '1'));
    expect(writtenIndex(model, edited, done, at)).toBe(indexOf('hump', '1'));
    expect(writtenIndex(model, { ...plan, operations: [] }, done, at)).toBeUndefined();
  });
});
