import { expect, it } from 'vitest';
import { costShare } from '../../../model/safety/price.js';

const priced = (kmh, limitKmh) =>
  costShare(
    { fullCostKmh: 15, leastCostShare: 0.02 },
    { speedMps: kmh / 3.6, limitMps: limitKmh && limitKmh / 3.6 },
  );

it.each([
  [5, 5, 0.02],
  [6, 5, 0.02 + 11 / 225],
  [6, 3, 0.14],
  [20, 5, 0.02 + 375 / 225],
])('prices %f km/h against a limit of %f by the energy beyond it', (kmh, limitKmh, share) => {
  expect(priced(kmh, limitKmh)).toBeCloseTo(share, 10);
});

it('charges in full for a stray or a stop, and adds the blow of a catch-up', () => {
  expect(priced(20, undefined)).toBe(1);
  expect(priced(3, 0)).toBeCloseTo(1.04, 10);
});
