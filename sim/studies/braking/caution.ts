import { GAP_PER_INCIDENT_M } from '../../hump/control/uncertainty.js';
import type { Control } from '../../hump/job.js';

/** The metres of gap that feedback may hold to be as bad as one hard coupling, from the boldest up. */
const PRICES_M = [GAP_PER_INCIDENT_M, 550, 1000, 2000];
const TRIALS = 8;
/** Of the rule's gaps. The rest allows for the luck of so few trials. */
const ALLOWED_SHARE = 0.8;

/**
 * The most cautious price at which feedback still leaves shorter gaps than the rule. What caution costs depends on the
 * hump, the wind and the train, so it is tried out. `gapsM` must use draws that no judged run shares.
 */
export function affordablePriceM(
  rule: () => Control,
  feedback: (priceM: number) => Control,
  gapsM: (control: Control, trial: number) => number,
): number {
  const totalM = (control: () => Control): number =>
    Array.from({ length: TRIALS }, (_, trial) => gapsM(control(), trial)).reduce((sum, each) => sum + each);
  const allowedM = ALLOWED_SHARE * totalM(rule);
  return PRICES_M.slice(1).findLast((priceM) => totalM(() => feedback(priceM)) <= allowedM) ?? PRICES_M[0];
}
