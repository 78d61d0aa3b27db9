import { HOUR_S } from '../../../model/base/time.js';
import type { Outage } from '../../yard/damage/outages.js';
import type { Divert, Repair } from '../../yard/operations.js';
import type { YardView } from '../../yard/view.js';
import type { Claims, Policy } from './policy.js';

export function nextRepair({ damage }: YardView, policy: Policy, claims: Claims): Repair | undefined {
  if (!damage || damage.freeCrews === 0) return undefined;
  let best: Readonly<Outage> | undefined;
  let bestRank = Infinity;
  for (const outage of damage.outages) {
    if (!outage.needsCrew || outage.underRepair || claims.repair(outage.strike.id)) continue;
    const rank = policy.repairRank(outage);
    if (rank < bestRank) [best, bestRank] = [outage, rank];
  }
  return best && { kind: 'repair', strike: best.strike.id };
}

/** While anything is damaged, a train that has waited too long goes to another yard. A priority train never does. */
export function nextDiversion(yard: YardView, policy: Policy, claims: Claims): Divert | undefined {
  const { damage } = yard;
  if (!damage || damage.outages.length === 0) return undefined;
  for (const train of yard.signal) {
    if (train.priority || claims.train(train, 'receive') || claims.train(train, 'divert')) continue;
    const dueS =
      train.arrivalS + Math.round(damage.data.divertAfterHours * HOUR_S * policy.diversionPatience(train));
    if (dueS <= yard.nowS) return { kind: 'divert', train };
    yard.wakeAt(dueS);
  }
  return undefined;
}
