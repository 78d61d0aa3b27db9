import type { RiskData } from './schema.js';

/** Money lost in one accident. Illustrative: the figures rank the classes and predict nothing. */
const DEFAULT_LOSS: Readonly<Record<string, number>> = {
  '1': 100e6,
  '2': 20e6,
  '2.1': 40e6,
  '2.2': 8e6,
  '2.3': 80e6,
  '3': 15e6,
  '4': 8e6,
  '5': 12e6,
  '6': 30e6,
  '7': 50e6,
  '8': 8e6,
  '9': 3e6,
};

/**
 * The greatest loss of a wagon's classes. A division such as 5.1 falls back on its class, and the scenario's
 * table comes before the built-in one.
 */
export function accidentLoss({ lossByClass: own }: RiskData, classes: readonly string[]): number {
  return classes.reduce(
    (most, one) => Math.max(most, own[one] ?? own[one[0]] ?? DEFAULT_LOSS[one] ?? DEFAULT_LOSS[one[0]]),
    0,
  );
}
