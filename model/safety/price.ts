import { KMH_PER_MPS } from '../base/time.js';
import type { Pricing } from './schema.js';

interface PricedIncident {
  readonly speedMps: number;
  /** Undefined where speed was not at fault. Zero where nothing may touch at all. */
  readonly limitMps?: number | undefined;
}

/**
 * What an incident costs, as a share of `incidentCost`. Damage grows with the energy beyond the limit. An incident
 * that sends a cut astray or stops the hump costs the whole, however slow it was.
 */
export function costShare(
  { fullCostKmh, leastCostShare }: Pricing,
  { speedMps, limitMps }: PricedIncident,
): number {
  if (limitMps === undefined) return 1;
  const damage = Math.max(0, speedMps ** 2 - limitMps ** 2) / (fullCostKmh / KMH_PER_MPS) ** 2;
  return (limitMps === 0 ? 1 : leastCostShare) + damage;
}
