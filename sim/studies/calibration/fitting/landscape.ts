import { betterShares, densities, logLikelihood, mixed, promptChance, type Shares } from './likelihood.js';
import { after, type Moment } from './moments.js';
import type { NormKey, Question, Values } from './question.js';

/** What the facts are weighed against. */
export interface Beliefs {
  /** The scenario's. */
  readonly given: Values;
  /** The size of each term: the scenario's value, or a usual one where that is all but 0. */
  readonly sizes: Values;
  /** The variance that rounding adds to the gap between two reported times. */
  readonly noise: number;
}

export interface Point {
  readonly values: Values;
  readonly spread: number;
  readonly shares: Shares;
  /** An error of rounding that all the observations share. */
  readonly offsetMin?: number;
}

export interface Scored extends Point {
  /** The logarithm of its posterior density, but for a constant. */
  readonly score: number;
}

/** How much each observation says, and of what. */
export interface Slopes {
  /** By term and observation: the minutes that it moves by, for each unit of the term. */
  readonly effects: readonly (readonly number[])[];
  /** By observation: the chance that it was prompt, and the slope and curvature of its log-likelihood. */
  readonly prompt: readonly number[];
  readonly pulls: readonly number[];
  readonly weights: readonly number[];
}

/** What a departure in a slot says of a train's readiness is about as vague as this. */
const SLOT_VAGUENESS_MIN = 30;
const NUDGE = 1e-6;

/** How well each set of norms explains the observations of one question. */
export class Landscape {
  constructor(
    readonly question: Question,
    readonly beliefs: Beliefs,
    readonly noise = beliefs.noise,
  ) {}

  /** As if times were reported more roughly, which smooths narrow peaks into hills that can be climbed. */
  blurred(byMin: number): Landscape {
    return new Landscape(this.question, this.beliefs, this.beliefs.noise + byMin ** 2);
  }

  table({ values, spread, offsetMin = 0 }: Point): number[][] {
    const { observations, predict } = this.question;
    return predict(values, spread).map((due, at) =>
      densities(observations[at], after(due, offsetMin), spread, this.noise),
    );
  }

  /** With its shares improved by so many rounds. */
  scored(point: Point, rounds = 0): Scored {
    const { observations, terms, spreads } = this.question;
    const { values, spread } = point;
    if (terms.some((key) => !(values[key] >= 0)) || !(spread >= spreads[0] && spread <= spreads[1]))
      return { ...point, score: -Infinity };
    const table = this.table(point);
    const shares = betterShares(observations, table, point.shares, rounds);
    // A heavy-tailed prior, which decides only where the facts do not.
    const doubt = terms.reduce((sum, key) => sum + Math.log1p(2 * this.offBy(values, key) ** 2), 0);
    return { ...point, shares, score: logLikelihood(observations, table, shares) - doubt };
  }

  /** From the scenario's value, as a share of the term's size. */
  offBy(values: Values, key: NormKey): number {
    return (values[key] - this.beliefs.given[key]) / this.beliefs.sizes[key];
  }

  slopes({ values, spread, shares }: Point, keys: readonly NormKey[]): Slopes {
    const { observations, predict } = this.question;
    const dues = predict(values, spread);
    const effects = keys.map((key) =>
      predict({ ...values, [key]: values[key] + NUDGE }, spread).map(
        ({ mean }, at) => (mean - dues[at].mean) / NUDGE,
      ),
    );
    const [prompt, pulls, weights] = [[], [], []] as number[][];
    observations.forEach((seen, at) => {
      const [due, own] = [dues[at], shares[seen.series]];
      const logDensity = (moment: Moment): number =>
        Math.log(mixed(densities(seen, moment, spread, this.noise), own));
      const pull = (logDensity({ ...due, mean: due.mean + 100 * NUDGE }) - logDensity(due)) / (100 * NUDGE);
      const chance = promptChance(densities(seen, due, spread, this.noise), own);
      prompt.push(chance);
      pulls.push(pull);
      weights.push(
        seen.series === 'slot' ? pull ** 2 + SLOT_VAGUENESS_MIN ** -2 : chance / (due.variance + this.noise),
      );
    });
    return { effects, prompt, pulls, weights };
  }

  /** Gauss and Newton's matrix, with a prior whose standard deviation is `leeway` times each term's size. */
  precision(
    { effects, weights }: Slopes,
    keys: readonly NormKey[],
    leeway: (key: NormKey) => number,
  ): number[][] {
    return keys.map((key, row) =>
      keys.map((_, column) => {
        const prior = row === column ? (leeway(key) * this.beliefs.sizes[key]) ** -2 : 0;
        return weights.reduce(
          (sum, weight, at) => sum + weight * effects[row][at] * effects[column][at],
          prior,
        );
      }),
    );
  }
}

export function moved(point: Point, keys: readonly NormKey[], by: readonly number[], times: number): Point {
  const values = { ...point.values };
  keys.forEach((key, at) => (values[key] += times * by[at]));
  return { ...point, values };
}
