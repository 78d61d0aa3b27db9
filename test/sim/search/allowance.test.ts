import { afterEach, expect, it, vi } from 'vitest';
import { Allowance } from '../../../sim/search/allowance.js';

afterEach(() => vi.restoreAllMocks());

/** The share that is used before each try, on a clock by which every try takes a millisecond. */
function spend(tries, deadline) {
  const shares = [];
  vi.spyOn(performance, 'now').mockImplementation(() => shares.length);
  const allowance = new Allowance(tries, deadline);
  while (allowance.takeTry()) shares.push(allowance.used);
  return shares;
}

it('gives exactly its tries where there is no time limit', () => {
  expect(spend(4)).toEqual([0, 0.25, 0.5, 0.75]);
  expect(spend(0)).toEqual([]);
});

it('ends with its tries or its time, whichever is used up first', () => {
  expect(spend(100, { untilMs: 640, leastTries: 1 })).toHaveLength(100);
  const timed = spend(1e6, { untilMs: 640, leastTries: 1 });
  expect([timed.length, timed[320]]).toEqual([640, 0.5]);
});

it('gives its least tries however late it is, and cools over them', () => {
  const late = spend(1e6, { untilMs: -5, leastTries: 128 });
  expect([late.length, late[64]]).toEqual([128, 0.5]);
});
