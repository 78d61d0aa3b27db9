import { KMH_PER_MPS } from '../../../model/base/time.js';
import { BAND_S } from '../../../model/rolling/retarders.js';
import type { Route } from '../../../model/rolling/routes.js';
import { type Cut } from '../cut.js';
import type { ControlFactory, Entry, HumpJob, Order } from '../job.js';
import { asRated, CREEP_MPS, Motion } from '../motion.js';
import { orderToKeep } from '../setting.js';
import { averageRunner, heightOn } from '../speed-release.js';

/** By cut and by position, shoes last, in km/h. A cut ignores those that its route lacks. */
export type ExitSpeeds = readonly (readonly number[])[];

const STEP_S = 0.25;

/** Where a cut's front is as its last wheels leave the position. */
export function exitM(route: Route, position: number, { lengthM }: Pick<Cut, 'lengthM'>): number {
  return route.places[route.rankOf({ position })].endM + lengthM;
}

/** Lets each cut out of each position at the speed ordered, as far as the retarders can. */
export function exitSpeedControl(speedsKmh: ExitSpeeds): ControlFactory {
  return (job) => (entry) => {
    const { cut, retarder, frontM } = entry;
    const runner = averageRunner(job, entry);
    const orderedMps = speedsKmh[cut.index][retarder.position] / KMH_PER_MPS;
    const toM = exitM(cut.route, retarder.position, runner);
    const keepM = runner.heightNeededM(cut.route, frontM, toM, orderedMps, job.meanWind);
    return orderToKeep(job, runner, entry, keepM);
  };
}

/** The exit speed that an order at a position's last brake stands for, if no later position brakes the cut. */
export function orderedExitKmh(job: HumpJob, entry: Entry, { step, band, curve }: Order): number {
  const { cut, retarder, atS } = entry;
  const runner = averageRunner(job, entry);
  const toM = exitM(cut.route, retarder.position, runner);
  if (curve) return KMH_PER_MPS * runner.speedMps(heightOn(curve, toM));
  const motion = new Motion(runner, cut.route, entry.frontM, entry.speedMps);
  const own = step > 0 ? [{ retarder, step, fromS: atS, toS: atS + (band - 0.5) * BAND_S }] : [];
  motion.grips = asRated([...entry.grips, ...own]);
  for (let nowS = atS; motion.frontM < toM && motion.speedMps > CREEP_MPS; nowS += STEP_S)
    motion.advance(nowS, STEP_S, job.meanWind);
  return KMH_PER_MPS * motion.speedMps;
}
