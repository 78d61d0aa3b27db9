import fc from 'fast-check';
import { filter, firstValueFrom } from 'rxjs';
import { expect, test, vi } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { DataError, InputError } from '../../../model/base/problems.js';
import { runYard } from '../../../sim/day/run.js';
import { awaitResult } from '../../../sim/jobs/long-work.js';
import { planning } from '../../../sim/jobs/planning.js';
import { onCallingThread } from '../../../sim/jobs/pool.js';
import { openReply, replyOf } from '../../../sim/jobs/reply.js';
import { outcomesInOrder, studying } from '../../../sim/jobs/studying.js';
import { validating } from '../../../sim/jobs/validating.js';
import { nextTurn } from '../../../sim/search/next-turn.js';
import { studySetting } from '../../../sim/studies/damage/setting.js';
import { damagedYard } from '../../cli/study-yard.js';

const smallYard = async () => (await readScenario(damagedYard().path('yard'))).model;

const DRIVERS = {
  planning: (model, open) => planning(model, { seed: 1, generations: 1000 }, open),
  validating: (model, open) => validating(model, { plan: runYard(model).plan, seed: 1, runs: 1000 }, open),
  studying: (model, open) =>
    studying({ scenario: model.scenario, setting: studySetting(model, { seed: 1 }) }, 1000, open),
};

test.each(Object.keys(DRIVERS))(
  '%s starts on subscribing, and unsubscribing stops its pool',
  async (name) => {
    let batches = 0;
    const close = vi.fn();
    const open = vi.fn((job) => {
      const pool = onCallingThread(job);
      close.mockImplementation(pool.close);
      return { ...pool, close, work: (items) => pool.work(items).then((answers) => (batches++, answers)) };
    });
    const work = DRIVERS[name](await smallYard(), open);
    expect(open).not.toHaveBeenCalled();
    await firstValueFrom(work.pipe(filter((update) => 'progress' in update)));
    expect(close).toHaveBeenCalledOnce();
    const before = batches;
    for (let turn = 0; turn < 10; turn++) await nextTurn();
    expect(batches).toBe(before);
  },
);

test('a search tries its finalists, unless it is ended early or they are not wanted', async () => {
  const model = await smallYard();
  const search = (request, enough, onProgress) =>
    awaitResult(planning(model, { seed: 1, ...request }, onCallingThread, enough), onProgress);
  expect((await search({ generations: 1 })).finalists.map(({ plan }) => plan)).toEqual([null, 0]);
  expect((await search({ generations: 1, skipFinalists: true })).finalists).toEqual([]);
  const enough = new AbortController();
  expect(await search({ generations: 1000 }, enough.signal, () => enough.abort())).toMatchObject({
    evaluations: expect.toSatisfy((count) => count > 0 && count < 100),
    finalists: [],
  });
});

test('a cancelled promise rejects with the reason, and starts nothing', async () => {
  const open = vi.fn();
  const work = DRIVERS.studying(await smallYard(), open);
  await expect(awaitResult(work, undefined, AbortSignal.abort('why'))).rejects.toBe('why');
  expect(open).not.toHaveBeenCalled();
});

test('a study that has had enough gives what its first runs give alone, without waiting for a slow one', async () => {
  const model = await smallYard();
  const job = { scenario: model.scenario, setting: studySetting(model, { seed: 1 }) };
  const stuckAt = (stuck) => (asked) => {
    const pool = onCallingThread(asked);
    return { ...pool, work: (runs) => (runs[0] === stuck ? new Promise(() => {}) : pool.work(runs)) };
  };
  const enough = new AbortController();
  const work = studying(job, 50, stuckAt(3), { enough: enough.signal });
  const stopped = await awaitResult(work, ({ done }) => done === 3 && setTimeout(() => enough.abort('why')));
  expect(stopped).toEqual({ ...(await awaitResult(studying(job, 3, onCallingThread))), runsAsked: 50 });
  await expect(awaitResult(studying(job, 50, stuckAt(0), { enough: enough.signal }))).rejects.toBe('why');
});

test('a study that is cancelled while it reads its finished runs starts no threads', async () => {
  const model = await smallYard();
  const open = vi.fn(onCallingThread);
  const job = { scenario: model.scenario, setting: studySetting(model, { seed: 1 }) };
  const emptyStore = { async *read() {}, add() {} };
  studying(job, 10, open, { store: emptyStore }).subscribe().unsubscribe();
  await nextTurn();
  expect(open).not.toHaveBeenCalled();
});

test.each([
  new InputError('bad'),
  new DataError([{ path: ['wagons', 1], message: 'bad' }]),
  new Error('fault'),
])('%o crosses between threads as it was', async (error) => {
  const reply = JSON.parse(JSON.stringify(await replyOf(() => Promise.reject(error))));
  const received = await Promise.resolve(reply)
    .then(openReply)
    .catch((thrown) => thrown);
  expect(received.constructor).toBe(error.constructor);
  expect([received.message, received.problems]).toEqual([error.message, error.problems]);
});

test('each run is asked for once and given in order, with few in hand, however they finish', () =>
  fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.nat(5), fc.nat(40), async (scheduler, first, count) => {
      const asked = [];
      const given = [];
      const work = (runs) => {
        asked.push(...runs);
        expect(asked.length - given.length).toBeLessThanOrEqual(8);
        return scheduler.schedule(Promise.resolve(runs));
      };
      const take = async () => {
        for await (const run of outcomesInOrder({ threads: 2, work }, first, first + count)) given.push(run);
      };
      await scheduler.waitFor(take());
      expect(given).toEqual(Array.from({ length: count }, (_, index) => first + index));
      expect(asked).toEqual(given);
    }),
    { seed: 1, numRuns: 30 },
  ));
