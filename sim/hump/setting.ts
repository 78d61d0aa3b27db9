import { BAND_S, RELEASED, type Setting } from '../../model/rolling/retarders.js';
import { highestStepAt } from '../../model/rolling/shoes.js';
import type { Entry, HumpJob, Order } from './job.js';
import { Motion } from './motion.js';
import type { Runner } from './runner.js';
import { isReleasedOnSpeed, orderOnSpeed } from './speed-release.js';

const SLICES = 16;
/** A cut that is held to a stand would otherwise be held for ever. */
const CRAWL_MPS = 0.3;

/** This retarder's part in bringing a cut down to what `keepM` of energy height here would give it. */
export function orderToKeep(job: HumpJob, runner: Runner, entry: Entry, keepM: number): Order {
  const { cut, retarder, speedMps, pendingBrakingM } = entry;
  if (isReleasedOnSpeed(job.geometry, retarder))
    return orderOnSpeed(job.geometry, runner, job.meanWind, entry, keepM);
  const excessM = runner.energyHeightM(speedMps) - pendingBrakingM - keepM;
  return settingToRemove(job, runner, entry, excessM / cut.route.leftInRow(retarder));
}

/**
 * The gentlest step that can take `heightM` of energy height on top of the pending braking, before the cut
 * reaches its aim, and the time band in which it does.
 */
function settingToRemove(job: HumpJob, runner: Runner, entry: Entry, heightM: number): Setting {
  const { cut, retarder, aimM } = entry;
  const highestStep = highestStepAt(retarder, cut.highestStep);
  if (heightM <= 0 || highestStep === 0 || aimM <= retarder.atM) return RELEASED;
  const endM = Math.min(aimM, retarder.atM + retarder.lengthM + runner.lengthM);
  const share = runner.brakedShare(retarder, endM);
  for (let step = 1; ; step++) {
    const isHighest = step === highestStep;
    if (!isHighest && share * runner.brakingHeightM(retarder, step) < heightM) continue;
    const { holdS, isEnough } = hold(job, runner, entry, { step, heightM, endM });
    if (isEnough || isHighest)
      return holdS < BAND_S / 4 ? RELEASED : { step, band: Math.ceil(holdS / BAND_S) };
  }
}

/** Retarders open by the clock, so those already closed take less from a cut that this one slows. */
function hold(
  { meanWind }: HumpJob,
  runner: Runner,
  { cut, retarder, atS, frontM, speedMps, grips }: Entry,
  { step, heightM, endM }: { step: number; heightM: number; endM: number },
): { holdS: number; isEnough: boolean } {
  const motion = new Motion(runner, cut.route, Math.max(frontM, retarder.atM), speedMps);
  motion.grips = grips;
  const fullM = runner.brakingHeightM(retarder, step);
  const sliceM = (endM - motion.frontM) / SLICES;
  const listedM = motion.pendingBrakingM(atS);
  let [holdS, takenM, missingM] = [0, 0, heightM];
  for (let slice = 0; slice < SLICES && sliceM > 0; slice++) {
    const { frontM: fromM, speedMps: fromMps } = motion;
    const toM = fromM + sliceM;
    const ownM = fullM * (runner.brakedShare(retarder, toM) - runner.brakedShare(retarder, fromM));
    const othersM = motion.pendingBrakingM(atS + holdS, toM);
    const freeM = (runner.freeForce(cut.route, fromM + sliceM / 2, fromMps, meanWind) * sliceM) / 1000;
    const leftM = runner.energyHeightM(fromMps) + freeM - ownM - othersM;
    const toMps = Math.max(CRAWL_MPS, runner.speedMps(leftM));
    const sliceS = (2 * sliceM) / (fromMps + toMps);
    motion.frontM = toM;
    motion.speedMps = toMps;
    takenM += ownM + othersM;
    const stillMissingM = heightM + listedM - takenM - motion.pendingBrakingM(atS + holdS + sliceS);
    if (stillMissingM <= 0) {
      const part = missingM / (missingM - stillMissingM);
      const partMps = Math.sqrt(fromMps ** 2 + part * (toMps ** 2 - fromMps ** 2));
      return { holdS: holdS + (2 * part * sliceM) / (fromMps + partMps), isEnough: true };
    }
    holdS += sliceS;
    missingM = stillMissingM;
  }
  return { holdS, isEnough: false };
}
