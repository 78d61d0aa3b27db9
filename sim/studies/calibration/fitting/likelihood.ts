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

/** The density of an observation in each case. `noise` is the variance of the reporting itself. */
export function densities({ atMin, series, missedMin }: Observation, due: Moment, noise: number): number[] {
  const [lateMin, deviation] = [atMin - due.mean, Math.sqrt(due.variance + noise)];
  const z = lateMin / deviation;
  if (missedMin !== undefined) {
    const wasReady = normalBelow((missedMin - due.mean) / deviation);
    return [Math.max(0, normalBelow(z) - wasReady), SLIP_INTO_SLOT, wasReady, 0, 0];
  }
  const all = [normalDensity(z) / deviation, SLIP_MIN / Math.PI / (SLIP_MIN ** 2 + lateMin ** 2)];
  for (const waitMin of WAITS_MIN) {
    const ratio = deviation / waitMin;
    const reached = normalBelow(z - ratio);
    all.push(z - ratio < -FAR ? 0 : (Math.exp(ratio ** 2 / 2 - lateMin / waitMin) * reached) / waitMin);
  }
  // Work that is under way seldom stops, and a short stop cannot be told from slow work.
  if (series === 'work') all[SHORT_WAIT] = 0;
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
