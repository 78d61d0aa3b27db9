import { readFileSync } from 'node:fs';
import { lastValueFrom, take, toArray } from 'rxjs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { SMALL_YARD, workspace } from './harness.js';
import * as library from '../../dist/index.js';

const { InputError, loadScenario, runYard, simulate, studyYard, validatePlan } = library;

let small;
beforeEach(async () => void (small = await loadScenario(workspace(SMALL_YARD).path('yard'))));
const struck = await loadScenario('station-s-damage');
const eventsOf = (scenario, options) => lastValueFrom(simulate(scenario, options).pipe(toArray()));
const usual = (yard) => () => yard.usualOrder();
const idle = () => () => undefined;

describe('simulate', async () => {
  const events = await eventsOf(struck);
  const { figures, plan, wagons, violations } = runYard(struck);
  const all = (wanted) => events.filter(({ type }) => type === wanted);

  test('tells the run that runYard makes, in order and as plain data', () => {
    expect(JSON.parse(JSON.stringify(events))).toStrictEqual(events);
    expect(events.map(({ atMin }) => atMin)).toEqual(events.map(({ atMin }) => atMin).sort((a, b) => a - b));
    expect(events.at(-1)).toMatchObject({ type: 'ended', figures });
    expect(all('ordered').map(({ order }) => order)).toEqual(
      plan.operations.map((step) => ({ ...step, at: undefined })),
    );
    expect(all('violation')).toHaveLength(violations.length);
    expect(all('lost').flatMap((event) => event.wagons)).toHaveLength(figures.wagonsLost);
    expect(all('allClear')).toHaveLength(all('alert').length);
  });

  test('has one departure for each train that leaves, with its wagons', () => {
    expect(all('departed')).toHaveLength(figures.trainsOut);
    const told = all('departed').flatMap((event) => event.wagons.map((id) => `${id} ${event.atMin}`));
    const recorded = wagons.flatMap((row) =>
      row.departureMin === undefined ? [] : `${row.wagon} ${row.departureMin}`,
    );
    expect(told.sort()).toEqual(recorded.sort());
  });

  test('stops when it is unsubscribed from, and starts anew for each subscriber', async () => {
    let latestMin = 0;
    const dispatcher = (yard) => () => ((latestMin = yard.nowMin), yard.usualOrder());
    const first = simulate(struck, { dispatcher }).pipe(take(30), toArray());
    expect(await lastValueFrom(first)).toEqual(events.slice(0, 30));
    expect(latestMin).toBeLessThanOrEqual(events[29].atMin);
    expect(await lastValueFrom(first)).toEqual(events.slice(0, 30));
  });

  test('refuses a wrong scenario, plan or option at once', () => {
    const unknown = { version: 1, operations: [{ at: '01:00', do: 'hump', train: 'none' }] };
    expect(() => simulate({ ...small, horizonHours: -1 })).toThrow(InputError);
    expect(() => simulate(small, { plan: unknown })).toThrow(/there is no train to hump called "none"/);
    expect(() => simulate(small, { dispatcher: 'mine' })).toThrow('dispatcher: must be a function');
    expect(() => simulate(small, { dispatcher: usual, plan: unknown })).toThrow(/together with a plan/);
  });

  test('a dispatcher that passes on the usual orders makes the traditional run', async () => {
    expect(await eventsOf(struck, { dispatcher: usual })).toEqual(events);
  });
});

describe('a dispatcher of your own', () => {
  test('can work the yard with orders that leave every choice open', () => {
    const dispatcher = (yard) => () =>
      [
        ...yard.signal.map(({ id }) => ({ do: 'receive', train: id })),
        ...yard.reception.map(({ id }) => ({ do: 'hump', train: id })),
        ...yard.tracks.map(({ id: track }) => ({ do: 'pull', train: `mine ${track}`, from: [{ track }] })),
        ...yard.departure.map(({ id }) => ({ do: 'depart', train: id })),
      ].find((order) => !yard.obstacleTo(order));
    const { figures, plan, wagons } = runYard(small, { dispatcher });
    expect(figures).toEqual(runYard(small).figures);
    expect(wagons[0].outbound).toMatch(/^mine /);
    expect(runYard(small, { plan }).figures).toEqual(figures);
  });

  const pullAs = (train) => () => ({ do: 'pull', train, from: [{ track: 'S1' }] });
  test.each([
    [
      () => ({ do: 'hump', train: '007' }),
      /At 00:00 .*do: 'hump'.* Train 007 can't be humped: the train is not in the reception park/,
    ],
    [() => ({ do: 'receive', train: '007', track: 'R9' }), /track: there is no reception track "R9"/],
    [() => ({ do: 'fly' }), /do: /],
    [() => 'hump', /refused the order 'hump'. Give one order, or nothing/],
    [() => ({ do: 'receive', train: '007', at: '23:00' }), /To act later, call wakeAt/],
    [pullAs('007'), /007 is the name of another train/],
    [async () => undefined, /cannot be async/],
  ])('has an illegal order reach the subscriber as an error that says why: %#', (decide, reason) => {
    const observer = { error: vi.fn(), complete: vi.fn() };
    simulate(small, { dispatcher: () => decide }).subscribe(observer);
    expect(observer.error.mock.calls).toEqual([[expect.any(InputError)]]);
    expect(observer.error.mock.calls[0][0].message).toMatch(reason);
    expect(observer.complete).not.toHaveBeenCalled();
    expect(() => runYard(small, { dispatcher: () => decide })).toThrow(reason);
  });

  test('is shown enough to test brakes, call locomotives, meet slots and order repairs by itself', () => {
    const OWN = ['test', 'depart', 'call', 'send', 'repair'];
    const dispatcher = (yard) => () => {
      const { nowMin, slots, departure, locomotives, outages } = yard;
      const orders = outages.flatMap(({ asset, awaitsCrew }) => (awaitsCrew ? { do: 'repair', asset } : []));
      for (const { id, phase, direction, service, bookedSlot, hasLocomotive } of departure) {
        const slot = slots.find((each) =>
          bookedSlot
            ? each.id === bookedSlot
            : !each.booked && each.direction === direction && (each.service ?? service) === service,
        );
        const { free, dueMin } = locomotives.find((pool) => pool.direction === direction);
        yard.wakeAt(slot.atMin - 20);
        if (!hasLocomotive && free + dueMin.length === 0) orders.push({ do: 'call', direction });
        if (phase === 'ready' && slot.atMin <= nowMin + 20) orders.push({ do: 'test', train: id });
        orders.push({ do: 'depart', train: id, slot: slot.id });
      }
      const usualOrder = yard.usualOrder();
      return orders.find((order) => !yard.obstacleTo(order)) ?? (!OWN.includes(usualOrder?.do) && usualOrder);
    };
    const { figures, plan } = runYard(struck, { dispatcher, hump: 'norms' });
    const count = (word) => plan.operations.filter((step) => step.do === word).length;
    expect([count('repair'), count('call')]).not.toContain(0);
    expect(count('test')).toBeLessThan(2 * figures.trainsOut);
    expect(figures.trainsOut).toBeGreaterThan(runYard(struck, { hump: 'norms' }).figures.trainsOut / 2);
  });

  test('is told of a time that is no number', () => {
    const dispatcher = (yard) => () => void yard.wakeAt('14:00');
    expect(() => runYard(small, { dispatcher })).toThrow(/wakeAt takes minutes/);
  });

  test('cannot keep time from passing', () => {
    const calling = () => () => ({ do: 'call', direction: struck.directions[0].id });
    expect(() => runYard(struck, { dispatcher: calling })).toThrow(/The orders have no end/);
    const restless = (yard) => () => void yard.wakeAt(yard.nowMin);
    expect(runYard(small, { dispatcher: restless }).figures.wagonsOut).toBe(0);
    expect(() => runYard(small, { dispatcher: (yard) => yard.usualOrder() })).toThrow(
      /must return a function/,
    );
  });

  test('is validated against ours on the same days, on either side', async () => {
    const same = await validatePlan(small, usual, { runs: 4, against: 'traditional' });
    expect(same.difference.cost).toEqual({ mean: 0, low: 0, high: 0 });
    const better = await validatePlan(small, runYard(small).plan, { runs: 4, against: idle });
    expect(better.difference.cost.high).toBeLessThan(0);
  });

  test('is studied against ours on the same days', async () => {
    const extraCost = async (dispatcher) => {
      const { expectedCost, mitigations } = await studyYard(small, { runs: 2, dispatcher });
      expect(mitigations.map(({ id }) => id)).toEqual(['own-dispatcher']);
      return mitigations[0].expectedCost.mean - expectedCost.mean;
    };
    expect(await extraCost(usual)).toBe(0);
    expect(await extraCost(idle)).toBeGreaterThan(0);
  });

  test("runs as the manual's example has it", async () => {
    const [, , code] = readFileSync('docs/reference/library.md', 'utf8').split('```js\n');
    const body = code.split('```')[0].replace(/import (\{.*\}) from 'humpyard'/, 'const $1 = library');
    const lines = { log: vi.fn(), error: vi.fn() };
    const example = new Function('library', 'console', `return (async () => {${body}})()`);
    await example({ ...library, loadScenario: () => small }, lines);
    expect(lines.error).not.toHaveBeenCalled();
    expect(lines.log.mock.calls).toHaveLength(3);
    expect(lines.log.mock.calls[1][1]).toHaveProperty('mean');
  });
});
