import { FAR, normalBelow, normalDensity, type Moment } from './moments.js';
import type { Observation } from './question.js';

// A reported time came straight after what it waited for, or after a further wait of which the facts say nothing, or
// it is a slip. The shares of these cases are estimated together with the norms.

/** The means of a short, a middling and a long wait. Together they make a wait of any falling density. */
const WAITS_MIN = [12, 50, 200];
const SLIP_MIN = 20;
const MOST_SLIPS = 0.15;
/** How likely a wrongly reported departure is to name a given slot. */
const SLIP_INTO_SLOT = 0.1;
/** Added to the count of each case, so that none is ever ruled out. */
const IMAGINED_CASES = 0.3;

const [PROMPT, SLIP, SHORT_WAIT, CASES] = [0, 1, 2, 2 + WAITS_MIN.length];

export type Shares = Readonly<Record<Observation['series'], readonly number[]>>;

const FIRST_GUESS = [0.5, 0.02, ...WAITS_MIN.map(() => 0.48 / WAITS_MIN.length)];
export const FIRST_SHARES: Shares = { work: FIRST_GUESS, start: FIRST_GUESS, slot: FIRST_GUESS };

/** Of a standardised gamma variable, by Wilson and Hilferty's cube root. Slow work is further out than quick work. */
function skewedDensity(z: number, skew: number): number {
  if (skew < 1e-3) return normalDensity(z);
  const root = Math.cbrt(1 + (skew * z) / 2);
  return root > 0 ? normalDensity((6 / skew) * (root - 1) + skew / 6) / root ** 2 : 0;
}

/** The chance that work is done `lateMin` after it was due, but that the wait which follows it is not over. */
function stillWaiting(lateMin: number, deviation: number, waitMin: number): number {
  const ratio = deviation / waitMin;
  const z = lateMin / deviation - ratio;
  return z < -FAR ? 0 : Math.exp(ratio ** 2 / 2 - lateMin / waitMin) * normalBelow(z);
}

/** The density of an observation in each case. `noise` is the variance of the reporting itself. */
export function densities(seen: Observation, due: Moment, spread: number, noise: number): number[] {
  const [lateMin, deviation] = [seen.atMin - due.mean, Math.sqrt(due.variance + noise)];
  if (seen.missedMin !== undefined) {
    const missedMin = seen.missedMin - due.mean;
    const between = normalBelow(lateMin / deviation) - normalBelow(missedMin / deviation);
    const all = [Math.max(0, between), SLIP_INTO_SLOT];
    for (const waitMin of WAITS_MIN) {
      const ended = stillWaiting(missedMin, deviation, waitMin) - stillWaiting(lateMin, deviation, waitMin);
      all.push(Math.max(0, between + ended));
    }
    return all;
  }
  const skew = 2 * spread * (Math.sqrt(due.variance) / deviation) ** 3;
  const prompt = skewedDensity(lateMin / deviation, skew) / deviation;
  const all = [prompt, SLIP_MIN / Math.PI / (SLIP_MIN ** 2 + lateMin ** 2)];
  for (const waitMin of WAITS_MIN) all.push(stillWaiting(lateMin, deviation, waitMin) / waitMin);
  // Work that is under way seldom stops, and a short stop cannot be told from slow work.
  if (seen.series === 'work') all[SHORT_WAIT] = 0;
  return all;
}

export function mixed(cases: readonly number[], shares: readonly number[]): number {
  let sum = 0;
  for (let at = 0; at < CASES; at++) sum += cases[at] * shares[at];
  return sum;
}

/** The chance that an observation waited for nothing unknown. */
export function promptChance(cases: readonly number[], shares: readonly number[]): number {
  return (cases[PROMPT] * shares[PROMPT]) / mixed(cases, shares);
}

export function logLikelihood(
  observations: readonly Observation[],
  table: readonly (readonly number[])[],
  shares: Shares,
): number {
  return observations.reduce((sum, { series }, at) => sum + Math.log(mixed(table[at], shares[series])), 0);
}

/** Rounds of expectation and maximisation. */
export function betterShares(
  observations: readonly Observation[],
  table: readonly (readonly number[])[],
  shares: Shares,
  rounds: number,
): Shares {
  if (rounds === 0) return shares;
  const none = (): number[] => new Array<number>(CASES).fill(IMAGINED_CASES);
  const counts = { work: none(), start: none(), slot: none() };
  observations.forEach(({ series }, at) => {
    const whole = mixed(table[at], shares[series]);
    for (let each = 0; each < CASES; each++)
      counts[series][each] += (table[at][each] * shares[series][each]) / whole;
  });
  const asShares = (own: number[]): number[] => {
    const others = own.reduce((sum, count) => sum + count) - own[SLIP];
    own[SLIP] = Math.min(own[SLIP], MOST_SLIPS * others);
    return own.map((count) => count / (others + own[SLIP]));
  };
  const next = { work: asShares(counts.work), start: asShares(counts.start), slot: asShares(counts.slot) };
  return betterShares(observations, table, next, rounds - 1);
}

/** The same table, had every observation waited. */
export function withoutPrompt(table: readonly (readonly number[])[]): number[][] {
  return table.map((cases) => cases.with(PROMPT, 0));
}
