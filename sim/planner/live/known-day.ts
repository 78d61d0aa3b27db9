import { MINUTE_S } from '../../../model/base/time.js';
import { NO_DAMAGE, type Strike } from '../../../model/damage/strikes.js';
import { withDamage } from '../../../model/disturbance/damage-script.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { YardView } from '../../yard/view.js';

/** An alert, or a repair that is overdue, is taken to last this much longer. */
const GUESS_S = 30 * MINUTE_S;

/** The day as it looks now: the past as it was, open repairs at their expected times, and no more damage. */
export function knownDay({ model, damage, nowS }: YardView): YardModel {
  if (!model.damage || !damage) return withDamage(model, NO_DAMAGE);
  const { strikes, alerts, seed } = model.damage.scripted;
  const asKnown = (strike: Strike): Strike => {
    const outage = damage.outages.find((open) => open.strike.id === strike.id);
    if (!outage) return strike;
    const hasBegun = outage.underRepair || !outage.needsCrew;
    const overdueS = hasBegun && outage.expectedEndS <= nowS ? nowS + GUESS_S - outage.expectedEndS : 0;
    return { ...strike, repairS: strike.expectedS + overdueS };
  };
  return withDamage(model, {
    strikes: strikes.filter(({ atS }) => atS <= nowS).map(asKnown),
    alerts: alerts
      .filter(({ startS }) => startS <= nowS)
      .map(({ startS, endS }) => ({ startS, endS: endS <= nowS ? endS : nowS + GUESS_S })),
    seed,
  });
}
