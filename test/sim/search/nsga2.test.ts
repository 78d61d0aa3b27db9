import { lastValueFrom, take, takeUntil, timer, toArray } from 'rxjs';
import { expect, test, vi } from 'vitest';
import { randomStream } from '../../../sim/kernel/random.js';
import { textbookNsga2 as nsga2 } from './textbook.js';
import { hypervolume, zdt1 } from './zdt1.js';

const search = (fitnessOf, options = {}) =>
  nsga2({
    geneCount: 2,
    populationSize: 40,
    random: randomStream(1),
    evaluate: async (genomes) => genomes.map(fitnessOf),
    ...options,
  });
const after = (count, generations) => lastValueFrom(generations.pipe(take(count)));
const history = (count, generations) => lastValueFrom(generations.pipe(take(count), toArray()));
const objectivesOf = (individuals) => individuals.map(({ fitness }) => fitness.objectives);
const feasible = (...objectives) => ({ objectives, violation: 0 });
const pause = () => lastValueFrom(timer(30));

test.each([1, 2, 3])('ZDT1 passes a hypervolume of 0.65 in 25,000 evaluations (seed %i)', async (seed) => {
  const last = await after(
    250,
    search(zdt1, { geneCount: 30, populationSize: 100, random: randomStream(seed) }),
  );
  expect(last).toMatchObject({ number: 249, evaluations: 25_000 });
  expect(hypervolume(objectivesOf(last.front))).toBeGreaterThan(0.65);
});

test('a constraint keeps the front outside a circle, and the front follows its edge', async () => {
  const { front } = await after(
    150,
    search(([x, y]) => ({ objectives: [x, y], violation: Math.max(0, 0.8 - Math.hypot(x, y)) })),
  );
  const points = objectivesOf(front);
  for (const point of points) expect(Math.hypot(...point)).toBeGreaterThanOrEqual(0.8);
  expect(hypervolume(points)).toBeGreaterThan(1 - (Math.PI * 0.8 ** 2) / 4 - 0.03);
});

test('from an infeasible start the violation leads to a small feasible region', async () => {
  const generations = await history(
    60,
    search(([x, y]) => ({
      objectives: [x, y],
      violation: Math.max(0, Math.hypot(x - 0.9, y - 0.9) - 0.005),
    })),
  );
  expect(generations[0].front[0].fitness.violation).toBeGreaterThan(0);
  expect(generations[59].front[0].fitness.violation).toBe(0);
});

test('with one objective the front is one individual, which never gets worse', async () => {
  const generations = await history(
    80,
    search(([x, y]) => feasible(Math.hypot(x - 0.3, y - 0.7))),
  );
  const best = generations.flatMap(({ front }) => objectivesOf(front).flat());
  expect(best).toHaveLength(80);
  expect(best).toEqual(best.toSorted((a, b) => b - a));
  expect(best[79]).toBeLessThan(0.002);
});

test('with three objectives the front reaches every corner of a triangle', async () => {
  const { front } = await after(
    60,
    search(([x, y]) => feasible(x * y, x * (1 - y), 1 - x)),
  );
  for (const axis of [0, 1, 2])
    expect(Math.max(...objectivesOf(front).map((point) => point[axis]))).toBeGreaterThan(0.85);
});

test('the best plateau does not crowd out the others, and its holder drifts', async () => {
  const generations = await history(
    30,
    search(([x]) => feasible(Math.floor(x * 4.999))),
  );
  expect(new Set(objectivesOf(generations[29].population).flat()).size).toBe(5);
  expect(objectivesOf(generations[29].front)).toEqual([[0]]);
  expect(generations[29].front[0].genome).not.toEqual(generations[20].front[0].genome);
});

test('seeds come first, samples fill up, and children get the given mutation', async () => {
  const seed = Float64Array.of(0.5, 0.5);
  const [first, second] = await history(
    2,
    search(([x]) => feasible(x), {
      populationSize: 3,
      seeds: [seed],
      sample: () => Float64Array.of(1, 1),
      mutate: (genome) => genome.fill(0.25),
    }),
  );
  expect(objectivesOf(first.population)).toEqual([[0.5], [1], [1]]);
  expect(objectivesOf(second.front)).toEqual([[0.25]]);
  expect(second.evaluations).toBe(6);
  expect([...seed]).toEqual([0.5, 0.5]);
});

test('the best of too many seeds survive', async () => {
  const seeds = [0.9, 0.5, 0.1].map((gene) => Float64Array.of(gene, 0));
  const { population } = await after(
    1,
    search(([x]) => feasible(x), { populationSize: 2, seeds }),
  );
  expect(objectivesOf(population)).toEqual([[0.1], [0.5]]);
});

test('the same stream gives the same search, and another stream another', async () => {
  const run = (seed) => history(5, search(zdt1, { random: randomStream(seed) }));
  expect(await run(7)).toEqual(await run(7));
  expect(await run(7)).not.toEqual(await run(8));
});

test('a timer gets through and stops a search that never waits', async () => {
  const limit = 5000;
  const last = await lastValueFrom(search(zdt1).pipe(take(limit), takeUntil(timer(5))));
  expect(last.number).toBeLessThan(limit - 1);
});

test('only the half generation that is under way is evaluated after the last that was wanted', async () => {
  const fitnessOf = vi.fn(zdt1);
  await after(3, search(fitnessOf));
  await pause();
  expect(fitnessOf).toHaveBeenCalledTimes(3.5 * 40);
});

test('an evaluation that fails after cancellation is dropped', async () => {
  const evaluate = vi.fn(() => Promise.reject(new Error('The workers are gone')));
  const error = vi.fn();
  search(zdt1, { evaluate }).subscribe({ error }).unsubscribe();
  await pause();
  expect(evaluate).toHaveBeenCalledOnce();
  expect(error).not.toHaveBeenCalled();
});

test.each([
  ['population size', { populationSize: 0 }],
  ['2 genes', { seeds: [new Float64Array(3)] }],
  ['between 0 and 1', { sample: () => Float64Array.of(0, 2) }],
  ['0 fitnesses for 40', { evaluate: async () => [] }],
  ['not a number', { evaluate: async (genomes) => genomes.map(() => feasible(NaN)) }],
  ['worker failed', { evaluate: () => Promise.reject(new Error('A worker failed')) }],
])('a fault ends the search with an error: %s', async (message, options) => {
  await expect(after(1, search(zdt1, options))).rejects.toThrow(message);
});
