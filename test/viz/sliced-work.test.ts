import { afterEach, expect, test, vi } from 'vitest';
import { atOnce, inSlices } from '../../viz/base/sliced-work.js';

afterEach(() => vi.restoreAllMocks());

test('long work gives the same result in slices, and lets other work in between', async () => {
  let nowMs = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => nowMs);
  function* work() {
    for (let step = 0; step < 100; step++) {
      nowMs += 10;
      yield;
    }
    return 'done';
  }
  const result = inSlices(work());
  expect(nowMs).toBeLessThanOrEqual(50);
  expect(await result).toBe('done');
  expect(nowMs).toBe(1000);
  expect(atOnce(work())).toBe('done');
});
