import { expect, test } from 'vitest';
import { chanceDifference, chanceOf, meanOf } from '../../../sim/kernel/interval.js';

const near = (mean, low, high) => ({ mean, low: expect.closeTo(low, 3), high: expect.closeTo(high, 3) });

test("a mean has Student's interval", () => {
  // t = 2.776 for four degrees of freedom, and the standard error is √0.5.
  expect(meanOf([1, 2, 3, 4, 5])).toEqual(near(3, 1.0368, 4.9632));
  expect(meanOf([0, 0, 9], 0).low).toBe(0);
});

test("a chance has Wilson's interval, also when it was never seen", () => {
  expect(chanceOf(5, 10)).toEqual(near(0.5, 0.2366, 0.7634));
  expect(chanceOf(0, 10)).toEqual(near(0, 0, 0.2775));
});

test('two things that never differed may still differ', () => {
  expect(chanceDifference(0, 0, 98)).toEqual(near(0, -0.0196, 0.0196));
});
