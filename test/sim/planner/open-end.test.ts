import { expect, it } from 'vitest';
import { OpenEnd } from '../../../sim/planner/base/open-end.js';
import { YardRun } from '../../../sim/yard/yard-run.js';
import { smallYard, standing } from '../../support/small-yard.js';

const CLEARING = {
  signal: 7,
  transitSignal: 1,
  reception: 6,
  sorting: 5,
  departure: 1,
  loading: 0,
  siding: 0,
};

/** Six hours in which nothing is done with the wagons. */
function idle(wagons) {
  let end;
  const dispatcher = (yard) => {
    end = new OpenEnd(yard, CLEARING);
    return { next: () => undefined };
  };
  const run = new YardRun(smallYard({ wagons, horizonHours: 12 }), dispatcher, (event) => end.record(event));
  run.runUntil(0);
  return {
    wagonsPerScatter: end.wagonsPerScatter(),
    hours: (scale) => end.correctionHours((atS) => run.runUntil(atS), 0, 6 * 3600, scale),
  };
}

it('counts the hours up to the mean of its moments, and more for wagons that are scattered', () => {
  const together = idle(standing('S1', 'AAAAAAAAA'));
  const scattered = idle([...standing('S1', 'AAAA'), ...standing('S2', 'AAAA'), ...standing('S3', 'A')]);
  expect(together.wagonsPerScatter).toBe(3);
  // The mean of hours 1 to 6 is 2.5 h short of the end, for each of nine wagons.
  expect(together.hours(3)).toBeCloseTo(-22.5);
  // Their scatter is 2 + 2 + 1 in place of 3, and a unit stands for three wagons with half of a 4 h wait.
  expect(scattered.hours(3)).toBeCloseTo(-22.5 + 2 * 3 * 2);
});
