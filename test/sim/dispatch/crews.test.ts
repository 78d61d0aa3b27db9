import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gammaQuantile } from '../../../model/base/gamma.js';
import { Crews } from '../../../sim/dispatch/formation/crews.js';
import { Spread, surely } from '../../../sim/dispatch/formation/spread.js';

const MIN = 60;
const spread = new Spread({ lateTrainShare: 0.15, lateMeanMin: 10, workSpread: 0.1 });

test('a chain of inspections overruns about as often as the sum of their gammas, and never less', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 8 }), fc.constantFrom(0.02, 0.05, 0.2), (trains, chance) => {
      const crews = new Crews(1, spread);
      const moments = Array.from({ length: trains }, (_, at) => surely(at));
      for (const moment of moments) crews.inspect(moment, 30 * MIN, false, 0);
      const last = moments.at(-1);
      const endS = gammaQuantile(1 - chance, { mean: trains * 30 * MIN, shape: 100 * trains, scale: 18 });
      expect(spread.chance(last, endS - last.atS)).toBeGreaterThan(chance);
      expect(spread.chance(last, endS - last.atS)).toBeLessThan(chance + 0.03);
    }),
    { seed: 1 },
  );
});

/** The first train is due at minute 0 and late on 15 % of days. The second comes at minute 5. */
function overtaking({ crewCount = 1, busyMin = 20, deadlineMin = 60, isFirstPriority = false }) {
  const crews = new Crews(crewCount, spread);
  for (let crew = 0; crew < crewCount; crew++) crews.occupyUntil(surely(busyMin * MIN));
  crews.inspect({ atS: 0, late: 0.15, variance: 0 }, 30 * MIN, isFirstPriority, 0);
  crews.setDeadline(deadlineMin * MIN, 0);
  return crews.inspect(surely(5 * MIN), 30 * MIN, false, 0);
}

test.each([
  ['the first loses its turn in the queue when it is over 5 min late', {}, 0.15 * Math.exp(-0.5)],
  [
    'a priority train keeps its turn for as long as the crew is busy',
    { isFirstPriority: true },
    0.15 * Math.exp(-2),
  ],
  [
    'it is then done at minute 65, even if the crew was idle',
    { busyMin: 0, deadlineMin: 64 },
    0.15 * Math.exp(-0.5),
  ],
  ['that does no harm with time for both inspections', { deadlineMin: 120 }, 0],
  ['nor with a crew for each', { crewCount: 2, deadlineMin: 75 }, 0],
])('of two trains that want the crew, %s', (_story, yard, chance) => {
  expect(overtaking(yard)).toBeCloseTo(chance, 2);
});
