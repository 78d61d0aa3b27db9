import { HOUR_S } from '../../../model/base/time.js';
import type { Divert, Repair } from '../../yard/state/operations.js';
import type { YardView } from '../../yard/state/view.js';
import { hasCome, ifAllowed } from './free-assets.js';
import type { Claims, Policy } from './policy.js';

export function nextRepair(yard: YardView, policy: Policy, claims: Claims): Repair | undefined {
  if (!yard.damage) return undefined;
  let best: Repair | undefined;
  let bestRank = Infinity;
  for (const outage of yard.damage.outages) {
    const operation = ifAllowed<Repair>(yard, { kind: 'repair', strike: outage.strike.id });
    const rank = operation && !claims.repair(operation.strike) ? policy.repairRank(outage) : Infinity;
    if (rank < bestRank) [best, bestRank] = [operation, rank];
  }
  return best;
}

/** While anything is damaged, a train that has waited too long goes to another yard. A priority train never does. */
export function nextDiversion(yard: YardView, policy: Policy, claims: Claims): Divert | undefined {
  const { damage } = yard;
  if (!damage || damage.outages.length === 0) return undefined;
  for (const train of yard.signal) {
    if (train.priority || claims.train(train, 'receive') || claims.train(train, 'divert')) continue;
    const dueS =
      train.arrivalS + Math.round(damage.data.divertAfterHours * HOUR_S * policy.diversionPatience(train));
    if (hasCome(yard, dueS)) return ifAllowed<Divert>(yard, { kind: 'divert', train });
  }
  return undefined;
}
