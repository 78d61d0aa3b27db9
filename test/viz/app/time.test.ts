import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Calendar } from '../../../model/base/time.js';
import { recordedRun } from '../../../sim/day/run.js';
import { pageStart } from '../../../viz/app/time/chart-layout.js';
import { clustered, momentsOf, neighbour } from '../../../viz/app/time/moments.js';
import { figuresSoFar } from '../../../viz/app/time/so-far.js';
import { latest, ticksOf } from '../../../viz/base/steps.js';
import { randomFullYard } from '../../support/random-yard.js';
import { smallYard } from '../../support/small-yard.js';

const model = smallYard({
  trains: [['1', '01:00', 'AAA']],
  damage: { events: [{ at: '05:00', asset: 'hump', repairHours: 1 }] },
});
const { events, result } = recordedRun(model);

test('the figures so far count only what has passed', () => {
  const readings = figuresSoFar(model, events);
  expect(latest(readings, 3600).cost).toBe(0);
  expect(latest(readings, 3 * 3600).cost).toBe(3 * 2 * 40);
});

test('the figures so far never fall, and end at those of the run less its leftovers', () => {
  fc.assert(
    fc.property(randomFullYard, (yard) => {
      const run = recordedRun(yard, { hump: 'norms' });
      const { figures, exposure } = run.result;
      const readings = figuresSoFar(yard, run.events);
      expect(readings.slice(1).every(({ cost }, at) => cost >= readings[at].cost - 0.05)).toBe(true);
      expect(readings.at(-1)).toEqual({
        startS: yard.horizonS,
        cost: expect.closeTo(figures.cost - figures.costTerms.leftovers, 1),
        exposure: expect.closeTo(figures.riskExposure - exposure.leftovers, 2),
        trainsOut: figures.trainsOut,
      });
    }),
    { seed: 3, numRuns: 10 },
  );
});

test('events are stepped through both ways, and never onto the present one', () => {
  const moments = momentsOf(model, events, result);
  expect(neighbour(moments, 3600, 1)).toMatchObject({ startS: 5100, text: 'Train 1 is humped' });
  expect(neighbour(moments, 5100, -1).startS).toBe(3600);
  expect(neighbour(moments, 3600, -1)).toBeUndefined();
  expect(latest(moments, 18_000)).toEqual({ startS: 18_000, kind: 'damage', text: 'Damaged: Hump' });
});

test('marks of one kind that are close become one', () => {
  const marks = [0, 50, 99, 100].map((startS) => ({ startS, kind: startS === 50 ? 'damage' : 'incident' }));
  expect(clustered(marks, 'incident', 100)).toEqual([[marks[0], marks[2]], [marks[3]]]);
});

test('the chart turns its page only when the cursor leaves it, and has round ticks', () => {
  expect([1000, 2000, 5000, 500].map((atS) => pageStart(1000, 1000, atS))).toEqual([1000, 1000, 4850, 350]);
  const calendar = new Calendar('07:30');
  const ticks = ticksOf(calendar, { startS: 0, endS: 86_400 }, 5);
  expect(ticks.map((atS) => calendar.clock(atS))).toEqual(['12:00', '18:00', '00:00', '06:00']);
});
