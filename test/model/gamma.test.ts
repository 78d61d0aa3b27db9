import jStat from 'jstat';
import { mean, standardDeviation } from 'simple-statistics';
import { describe, expect, test } from 'vitest';
import { gammaQuantile } from '../../model/base/gamma.js';
import { basicResistance, WEIGHT_CLASSES } from '../../model/rolling/resistance.js';
import { unevenFactor } from '../../sim/day/draws.js';

const SHARES = Array.from({ length: 4000 }, (_, at) => (at + 0.5) / 4000);
const EXTREMES = [2 ** -33, 0.5, 1 - 2 ** -33];
const standard = (share, shape) => gammaQuantile(share, { mean: shape, shape, scale: 1 });
const resistance = (share, centre, deviation) =>
  basicResistance({ ...WEIGHT_CLASSES[0], mean: centre, deviation }, share);

describe('the gamma quantile', () => {
  // From scipy.stats.gamma.ppf.
  test.each([
    [0.999999, 1e-6, 0.2647370438904],
    [0.9, 0.25, 0.7503928722368],
    [0.001, 20000, 19565.82343379],
    [0.001, 20001, 19566.81250834],
    [1e-10, 20001, 19114.46146812],
    [0.9999999999, 20001, 20913.84899595],
    [0.975, 100000000.0, 100019600.587],
  ])('at %f for the shape %f is %f', (share, shape, expected) => {
    expect(Math.abs(standard(share, shape) - expected) / Math.sqrt(shape)).toBeLessThan(2e-4);
  });

  test.each([1e12, 1e16])('is the normal one for the shape %f', (shape) => {
    expect((standard(0.975, shape) - shape) / Math.sqrt(shape)).toBeCloseTo(1.959964, 4);
  });
});

describe.each([
  ['a factor', (share, spread) => unevenFactor(() => share, spread)],
  ['a resistance', (share, spread) => resistance(share, 2, 2 * spread) / 2],
])('%s', (_, draw) => {
  test.each([1e-9, 1e-4, 0.007, 0.0071, 0.1, 1, 2])('with a spread of %f has its moments', (spread) => {
    const scores = SHARES.map((share) => (draw(share, spread) - 1) / spread);
    expect(mean(scores)).toBeCloseTo(0, 2);
    expect(standardDeviation(scores)).toBeCloseTo(1, 2);
  });

  test.each([0, Number.MIN_VALUE, 1e-160, 1e-20])('with a spread of %f is its mean', (spread) => {
    expect(EXTREMES.map((share) => draw(share, spread))).toEqual([1, 1, 1]);
  });
});

test('the most skewed resistance is finite and in order', () => {
  const draws = [EXTREMES[0], ...SHARES, EXTREMES[2]].map((share) => resistance(share, 0.01, 10));
  expect(draws.every((draw, at) => Number.isFinite(draw) && draw >= (draws[at - 1] ?? 0))).toBe(true);
});

test.each([0.01, 0.15, 0.4, 2])(
  'an ordinary spread of %f is inverted by jstat, to the last bit',
  (spread) => {
    expect(unevenFactor(() => 0.3, spread)).toBe(jStat.gamma.inv(0.3, 1 / spread ** 2, spread ** 2));
  },
);

test('no variation leaves the random stream alone', () => {
  expect(unevenFactor(() => expect.unreachable(), 0)).toBe(1);
});
