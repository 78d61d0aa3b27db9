import { KMH_PER_MPS } from '../../../model/base/time.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Wagon } from '../../../model/yard/parts.js';
import type { HumpOutcome } from '../../yard/state/hump-model.js';

/** How fast each wagon's cut couples in one humping, in km/h. */
export function couplingSpeeds(
  model: YardModel,
  rollings: HumpOutcome['rollings'],
): (wagon: Wagon) => number {
  if (!rollings) {
    const normal = model.scenario.risk.nominalCouplingKmh;
    const nominal = {
      normal,
      careful: Math.min(normal, model.geometry.data.carefulCouplingLimitKmh),
      barred: 0,
    };
    return (wagon) => nominal[wagon.humping];
  }
  // A stray rolls twice, and the harder coupling counts.
  const speeds = new Map<Wagon, number>();
  for (const { cut, couplingMps = 0 } of rollings.flatMap(({ descent }) => descent.runs))
    for (const wagon of cut.wagons)
      speeds.set(wagon, Math.max(speeds.get(wagon) ?? 0, KMH_PER_MPS * couplingMps));
  return (wagon) => speeds.get(wagon) ?? 0;
}
