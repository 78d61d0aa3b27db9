import type { Random } from '../../../kernel/random.js';
import { moved, type Landscape, type Point, type Scored } from './landscape.js';
import { dot, independentDirections, solved } from './matrix.js';
import type { NormKey } from './question.js';

/** An assumption: a term that is held at the scenario's value is off by about this share of its size. */
export const HELD_LEEWAY = 0.25;
const SWEEPS = { tuning: 80, kept: 400 };

/**
 * Norms and spreads that fit the facts, each about as often as it is likely: a Metropolis walk from the best fit.
 * Terms that are not `free` move too, so that their doubt shows in the others.
 */
export function sample(land: Landscape, peak: Scored, free: readonly NormKey[], random: Random): Point[] {
  const { terms, spreads } = land.question;
  const held = terms.filter((key) => !free.includes(key));
  const leeway = (key: NormKey): number => (held.includes(key) ? HELD_LEEWAY : 0.5);
  const slopes = land.slopes(peak, terms);
  const precision = land.precision(slopes, terms, leeway);
  const directions = independentDirections(precision);
  const moves = directions.map((by) => (point: Point, times: number) => moved(point, terms, by, times));
  if (spreads[0] < spreads[1])
    moves.push((point, times) => ({ ...point, spread: point.spread + 0.01 * times }));
  // Work of a steady length that starts on whole minutes is always rounded the same way, which no number of cases cures.
  const offsetMin = Math.sqrt(land.noise) / 2;
  const { weights, effects } = slopes;
  const absorbed = solved(
    precision,
    effects.map((effect) => -dot(effect, weights)),
  );
  moves.push((point, times) => ({
    ...moved(point, terms, absorbed, times * offsetMin),
    offsetMin: (point.offsetMin ?? 0) + times * offsetMin,
  }));
  const weight = ({ score, values, offsetMin: shared = 0 }: Scored): number =>
    held.reduce((sum, key) => sum - (land.offBy(values, key) / HELD_LEEWAY) ** 2 / 2, score) -
    (shared / offsetMin) ** 2 / 2;

  const strides = moves.map(() => 3);
  const kept: Point[] = [];
  let point = peak;
  for (let sweep = 0; sweep < SWEEPS.tuning + SWEEPS.kept; sweep++) {
    moves.forEach((move, at) => {
      const next = land.scored(move(point, strides[at] * (2 * random() - 1)));
      const isTaken = Math.log(random()) < weight(next) - weight(point);
      if (isTaken) point = next;
      if (sweep < SWEEPS.tuning) strides[at] *= isTaken ? 1.2 : 0.85;
    });
    point = land.scored(point, 2);
    if (sweep >= SWEEPS.tuning) kept.push(point);
  }
  return kept;
}
