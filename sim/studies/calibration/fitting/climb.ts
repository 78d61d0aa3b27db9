import { moved, type Landscape, type Point, type Scored } from './landscape.js';
import { FIRST_SHARES } from './likelihood.js';
import { dot, solved } from './matrix.js';
import type { NormKey } from './question.js';

const BLURS_MIN = [3, 1, 0.3, 0.1, 0.03];
const SPREADS = [0, 0.02, 0.05, 0.1, 0.15, 0.22, 0.32, 0.45];
/** A first look tries each term at these multiples of its size. */
const MULTIPLES = Array.from({ length: 24 }, (_, at) => 0.15 * 1.16 ** at);
const MOST_STEPS = 25;
const SETTLED = 0.01;
const SHARE_ROUNDS = 3;

export const best = (points: readonly Scored[]): Scored =>
  points.reduce((a, b) => (b.score > a.score ? b : a));

const withValue = (point: Point, key: NormKey, value: number): Point => ({
  ...point,
  values: { ...point.values, [key]: value },
});

function newtonStep(land: Landscape, point: Scored, keys: readonly NormKey[]): Scored {
  const slopes = land.slopes(point, keys);
  const gradient = keys.map((key, at) => {
    const off = land.offBy(point.values, key);
    return dot(slopes.effects[at], slopes.pulls) - (4 * off) / (1 + 2 * off ** 2) / land.beliefs.sizes[key];
  });
  const step = solved(
    land.precision(slopes, keys, () => 0.5),
    gradient,
  );
  for (const times of [1, 0.4, 0.1]) {
    const { values } = moved(point, keys, step, times);
    const inBounds = Object.fromEntries(keys.map((key) => [key, Math.max(0, values[key])]));
    const next = land.scored({ ...point, values: { ...values, ...inBounds } }, 1);
    if (next.score > point.score) return next;
  }
  return point;
}

/** To the nearest peak. */
function ascend(land: Landscape, start: Point, keys: readonly NormKey[]): Scored {
  const [least, most] = land.question.spreads;
  const withSpreads = (point: Point, spreads: readonly number[]): Scored[] =>
    least === most
      ? []
      : spreads.map((spread) =>
          land.scored({ ...point, spread: Math.min(most, Math.max(least, spread)) }, 1),
        );
  let point = best([land.scored(start, SHARE_ROUNDS), ...withSpreads(start, SPREADS)]);
  for (let step = 0, factor = 1.25; step < MOST_STEPS; step++) {
    const before = point;
    point = land.scored(newtonStep(land, point, keys), SHARE_ROUNDS);
    point = best([point, ...withSpreads(point, [point.spread * factor, point.spread / factor])]);
    if (point.spread === before.spread) factor = Math.sqrt(factor);
    if (point.score - before.score < SETTLED && (factor < 1.04 || point.spread === 0)) break;
  }
  return point;
}

/** Each term in turn, over its whole range. */
function surveyed(land: Landscape, start: Point, keys: readonly NormKey[]): Point {
  return keys.reduceRight((point: Point, key) => {
    const tries = MULTIPLES.map((times) => withValue(point, key, times * land.beliefs.sizes[key]));
    return best(
      [point, ...tries].map((each) => land.scored({ ...each, shares: FIRST_SHARES }, SHARE_ROUNDS)),
    );
  }, start);
}

/** Each term in turn, a little to either side: a frontier's peak may stand beside the blurred one. */
function probed(land: Landscape, start: Point, keys: readonly NormKey[]): Point {
  const { effects } = land.slopes(start, keys);
  return keys.reduce((point: Point, key, at) => {
    const moving = effects[at].filter((effect) => effect > 0).sort((a, b) => a - b);
    const step = Math.sqrt(land.noise) / (moving[moving.length >> 1] ?? 1);
    const tries = [0, -6, -4, -2, 2, 4].map((steps) =>
      withValue(point, key, point.values[key] + steps * step),
    );
    return best(tries.map((each) => land.scored(each, 1)));
  }, start);
}

/** The best values of some terms, found on ever less blurred landscapes. The others stay as they are in `start`. */
export function climb(land: Landscape, start: Point, keys: readonly NormKey[], survey = false): Scored {
  const stages = BLURS_MIN.filter((blur) => blur ** 2 > land.noise).map((blur) => land.blurred(blur));
  let point = start;
  if (survey) for (let pass = 0; pass < 2; pass++) point = surveyed(stages[0] ?? land, point, keys);
  for (const stage of stages) point = ascend(stage, probed(stage, point, keys), keys);
  return best([ascend(land, probed(land, point, keys), keys), ascend(land, start, keys)]);
}
