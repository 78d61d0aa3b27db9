import { KMH_PER_MPS } from '../../model/base/time.js';
import type { HumpGeometry } from '../../model/rolling/geometry.js';
import { expectedResistance, type Cut } from '../hump/cut.js';
import type { ControlFactory } from '../hump/job.js';
import { Runner } from '../hump/runner.js';
import { settingToRemove } from '../hump/setting.js';

/** By cut and by retarder position, in km/h. */
export type ExitSpeeds = readonly (readonly number[])[];

/** Where a cut's front is as its last wheels leave the position. */
export function exitM(
  { positions }: HumpGeometry,
  position: number,
  { lengthM }: Pick<Cut, 'lengthM'>,
): number {
  return positions[position].endM + lengthM;
}

/** Lets each cut out of each position at the speed ordered, as far as the retarders can. */
export function exitSpeedControl(speedsKmh: ExitSpeeds): ControlFactory {
  return (job) => (entry) => {
    const { geometry, climate, meanWind } = job;
    const { cut, wagons, retarder, frontM, speedMps, pendingBrakingM } = entry;
    const runner = new Runner(geometry, wagons, expectedResistance(geometry, entry).mean, climate);
    const orderedMps = speedsKmh[cut.index][retarder.position] / KMH_PER_MPS;
    const toM = exitM(geometry, retarder.position, runner);
    const keepM = runner.heightNeededM(cut.route, frontM, toM, orderedMps, meanWind);
    const { retarders } = geometry.positions[retarder.position];
    const excessM = runner.energyHeightM(speedMps) - pendingBrakingM - keepM;
    return settingToRemove(job, runner, entry, excessM / (retarders.length - retarders.indexOf(retarder)));
  };
}
