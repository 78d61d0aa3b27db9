import { expect, it } from 'vitest';
import { Pace } from '../../../sim/jobs/pace.js';

it('times only the runs after the threads have started, and waits until it can tell', () => {
  const pace = new Pace(100, 0, 60);
  expect([pace.secondsLeft(59, 4000), pace.secondsLeft(60, 5000)]).toEqual([undefined, undefined]);
  expect(pace.secondsLeft(61, 7000)).toBeUndefined();
  expect(pace.secondsLeft(70, 25_000)).toBe(60);
});

it('does not take the plain runs to be as slow as those that replan', () => {
  const pace = new Pace(210, 10, 1);
  pace.secondsLeft(1, 20_000);
  expect(pace.secondsLeft(5, 100_000)).toBe(120);
  expect(pace.secondsLeft(10, 200_000)).toBeUndefined();
  expect(pace.secondsLeft(30, 202_000)).toBe(18);
});
