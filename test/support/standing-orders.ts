import { workDay } from '../../sim/day/work.js';
import { ruleDispatcher } from '../../sim/dispatch/rules/rule-dispatcher.js';
import { traditionalPolicy, USUAL } from '../../sim/dispatch/traditional.js';

const VALUES = {
  spareLocomotives: [1, 2],
  marginS: [0, 15, 30, 45, 90, 120, 600].map((minutes) => 60 * minutes),
  engineMinuteValue: [0, 2, 50],
  deliveryShare: [0.01, 1 / 3, 1],
  deliveryWaitS: [1, 3, 12].map((hours) => 3600 * hours),
};

/** Each changes one of the traditional dispatcher's standing orders. */
export const OTHER_ORDERS = Object.entries(VALUES).flatMap(([key, values]) =>
  values.map((value) => ({ [key]: value })),
);

/** The wagons that a strike destroys are few, dear and a matter of luck, so `running` leaves them and the repairs out. */
export function costUnder(day, orders) {
  const { cost, costTerms } = workDay(day, (yard) =>
    ruleDispatcher(yard, traditionalPolicy(yard, { ...USUAL, ...orders })),
  ).figures;
  return { whole: cost, running: cost - (costTerms.restoration ?? 0) - (costTerms.irreversible ?? 0) };
}
