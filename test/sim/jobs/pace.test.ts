import { expect, it } from 'vitest';
import { Pace } from '../../../sim/jobs/pace.js';

it('times only the runs that were worked now, and waits until it can tell', () => {
  const pace = new Pace(100, 0, { done: 60, atMs: 5000 });
  expect(pace.secondsLeft(61, 7000)).toBeUndefined();
  expect(pace.secondsLeft(70, 25_000)).toBe(60);
});

it('does not take the plain runs to be as slow as those that replan', () => {
  const pace = new Pace(210, 10, { done: 0, atMs: 0 });
  expect(pace.secondsLeft(5, 100_000)).toBe(120);
  expect(pace.secondsLeft(10, 200_000)).toBeUndefined();
  expect(pace.secondsLeft(30, 202_000)).toBe(18);
});
