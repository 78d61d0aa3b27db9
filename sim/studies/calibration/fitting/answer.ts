import { quantile, sampleCorrelation, standardDeviation } from 'simple-statistics';
import type { Random } from '../../../kernel/random.js';
import { best, climb } from './climb.js';
import { Landscape, type Beliefs, type Scored } from './landscape.js';
import { betterShares, FIRST_SHARES, logLikelihood, withoutPrompt } from './likelihood.js';
import type { NormKey, Question, Values } from './question.js';
import { HELD_LEEWAY, sample } from './sample.js';

/**
 * - `estimated`: the facts give it
 * - `bounded`: they show only that the scenario's value is too high, and it is lowered to what they allow
 * - `agrees`: they bear the scenario's value out
 * - `unclear`: they cannot tell
 * - `tooFew`: too few of them bear on it
 */
export type Verdict = 'estimated' | 'bounded' | 'agrees' | 'unclear' | 'tooFew';

export interface TermAnswer {
  readonly key: NormKey;
  readonly verdict: Verdict;
  readonly value: number;
  /** At 95 %. Undefined where the facts say next to nothing. */
  readonly interval?: readonly [number, number];
  /** The observations that bear on it and are taken not to have waited. */
  readonly cases: number;
  /** Terms that were held at the scenario's value, and whose errors would pass into this one. */
  readonly restsOn: readonly NormKey[];
}

export interface Answer {
  readonly terms: readonly TermAnswer[];
  readonly values: Values;
  /** Undefined unless it was estimated. */
  readonly spread?: { readonly value: number; readonly error: number; readonly cases: number };
}

export const LEAST_CASES = 6;
/** Of log-likelihood: half of chi-squared at 1 %. */
const REJECTION = 3.3;
/** Added for each time that may have waited. Waits are modelled roughly, and a wrong term can gain a little on each. */
const ROUGHNESS = 0.06;
/** An interval that reaches further than this share of its term to either side tells nothing new. */
const WIDEST = 0.25;
const TIED = 0.35;

/** The best fit of the chief terms alone, and that of all. */
export function bestFits(question: Question, beliefs: Beliefs): { ofChief: Scored; ofAll: Scored } {
  const { terms, chief, spreads } = question;
  const land = new Landscape(question, beliefs);
  const spread = Math.min(spreads[1], Math.max(spreads[0], 0.1));
  const ofChief = climb(land, { values: beliefs.given, spread, shares: FIRST_SHARES }, chief, true);
  return { ofChief, ofAll: best([false, true].map((survey) => climb(land, ofChief, terms, survey))) };
}

/** Whether times crowd against the earliest that the norms allow. If they only thin out, the least is just a bound. */
function hasFrontier(land: Landscape, point: Scored): boolean {
  const { observations } = land.question;
  const table = land.table(point);
  const allWaited = withoutPrompt(table);
  const shares = betterShares(observations, allWaited, FIRST_SHARES, 20);
  const gain =
    logLikelihood(observations, table, point.shares) - logLikelihood(observations, allWaited, shares);
  return gain > REJECTION;
}

function casesOf(land: Landscape, point: Scored, key: NormKey): number {
  const { effects, prompt } = land.slopes(point, [key]);
  return Math.round(effects[0].reduce((sum, effect, at) => sum + prompt[at] * Math.min(1, effect), 0));
}

export function answer(question: Question, beliefs: Beliefs, random: Random): Answer {
  const { terms, chief, observations } = question;
  const { given, sizes } = beliefs;
  if (observations.length < LEAST_CASES) {
    const cases = observations.length;
    return {
      values: given,
      terms: terms.map((key) => ({ key, verdict: 'tooFew', value: given[key], cases, restsOn: [] })),
    };
  }
  const land = new Landscape(question, beliefs);
  const { ofChief, ofAll } = bestFits(question, beliefs);
  let [free, peak] = [terms, ofAll];
  const isBacked = (key: NormKey): boolean =>
    casesOf(land, peak, key) >= LEAST_CASES && hasFrontier(land, peak);
  const holdIf = (key: NormKey, mayHold: (loss: number) => boolean): void => {
    const rest = free.filter((other) => other !== key);
    let held = climb(land, { ...peak, values: { ...peak.values, [key]: given[key] } }, rest);
    if (chief.every((each) => rest.includes(each))) held = best([held, ofChief]);
    if (mayHold(peak.score - held.score)) [free, peak] = [rest, held];
  };
  const rejection = REJECTION + ROUGHNESS * observations.filter(({ series }) => series !== 'work').length;
  for (const key of terms) {
    const isSound = isBacked(key);
    // An unknown wait explains a late time as well as a longer norm does, but nothing else explains an early one.
    if (!isSound && peak.values[key] > given[key]) holdIf(key, () => true);
    else if (!isSound || !chief.includes(key)) holdIf(key, (loss) => loss < rejection);
  }

  const walk = sample(land, peak, free, random);
  const drawsOf = (key: NormKey): number[] => walk.map(({ values }) => values[key]);
  const isBySlots = observations.filter(({ series }) => series === 'slot').length > observations.length / 2;
  const answers = terms.map((key): TermAnswer => {
    const [low, middle, high] = quantile(drawsOf(key), [0.025, 0.5, 0.975]);
    const cases = casesOf(land, peak, key);
    const kept = { key, value: given[key], cases, restsOn: [] };
    if (!free.includes(key)) {
      if (cases < LEAST_CASES) return { ...kept, verdict: 'tooFew' };
      const isNarrow = high - low < 1.5 * HELD_LEEWAY * sizes[key] && isBacked(key);
      if (!isNarrow) return { ...kept, verdict: 'unclear' };
      return {
        ...kept,
        verdict: 'agrees',
        interval: [Math.min(low, given[key]), Math.max(high, given[key])],
      };
    }
    // Slots leave a plateau, on which the highest point is anywhere.
    const value = isBySlots ? middle : peak.values[key];
    const interval = [Math.min(low, value), Math.max(high, value)] as const;
    const isWide = high - low > 2 * WIDEST * Math.max(value, sizes[key] / 2);
    if (isWide && low <= given[key] && given[key] <= high && chief.includes(key) && isBySlots)
      return { ...kept, verdict: 'unclear', interval };
    const restsOn = terms.filter(
      (other) => !free.includes(other) && Math.abs(sampleCorrelation(drawsOf(key), drawsOf(other))) > TIED,
    );
    if (isWide && isBySlots && high < given[key] && low < middle / 2)
      return { key, verdict: 'bounded', value: high, interval: [0, high], cases, restsOn };
    if (!isBacked(key)) return { key, verdict: 'bounded', value, interval: [0, interval[1]], cases, restsOn };
    return { key, verdict: 'estimated', value, interval, cases, restsOn };
  });
  const { prompt } = land.slopes(peak, []);
  const cases = Math.round(prompt.reduce((sum, chance) => sum + chance, 0));
  const tellsSpread =
    question.spreads[0] < question.spreads[1] && cases >= LEAST_CASES && hasFrontier(land, peak);
  const error = standardDeviation(walk.map(({ spread }) => spread));
  return {
    terms: answers,
    values: { ...given, ...Object.fromEntries(answers.map(({ key, value }) => [key, value])) },
    ...(tellsSpread && { spread: { value: peak.spread, error, cases } }),
  };
}
