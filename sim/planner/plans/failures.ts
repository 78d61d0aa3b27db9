import type { Violation } from '../../yard/state/violation.js';

interface Tally {
  example: Violation;
  days: number;
  firstOnDays: number;
}

/** The same on every day on which the same thing goes wrong. */
function keyOf({ operation, rule, train, where, wagons }: Violation): string {
  if (operation !== undefined) return String(operation);
  return JSON.stringify(rule === 'stay-norm' ? [rule, wagons?.[0]] : [rule, train ?? where]);
}

/**
 * One failure sets off others, so what most often fails first is listed first. Each day is in time order.
 * What fails even `asPlanned` would hide the first thing that the day itself upsets, so that counts as first too.
 */
export function rankFailures(
  days: readonly (readonly Violation[])[],
  asPlanned: readonly Violation[],
): Failure[] {
  const known = new Set(asPlanned.map(keyOf));
  const tallies = new Map<string, Tally>();
  for (const violations of days) {
    const seen = new Set<string>();
    const firstNew = violations.find((violation) => !known.has(keyOf(violation)));
    for (const violation of violations) {
      const key = keyOf(violation);
      if (seen.has(key)) continue;
      const tally = tallies.get(key) ?? { example: violation, days: 0, firstOnDays: 0 };
      tallies.set(key, tally);
      tally.days++;
      if ((seen.size === 0 || violation === firstNew) && tally.firstOnDays++ === 0) tally.example = violation;
      seen.add(key);
    }
  }
  return [...tallies.values()]
    .sort((a, b) => b.firstOnDays - a.firstOnDays || b.days - a.days || a.example.atMin - b.example.atMin)
    .map(({ example: { rule, atMin, message, mend, train, operation }, ...tally }) => ({
      rule,
      atMin,
      message,
      mend,
      train,
      operation,
      probability: tally.days / days.length,
      firstProbability: tally.firstOnDays / days.length,
    }));
}

/** An operation of the plan, or a rule of the yard, that fails on some days. The words are from one such day. */
export interface Failure extends Pick<
  Violation,
  'rule' | 'atMin' | 'message' | 'mend' | 'mendWorks' | 'train' | 'operation'
> {
  readonly probability: number;
  /** The share of days on which nothing failed before it, or only what fails as planned while it does not. */
  readonly firstProbability: number;
}
