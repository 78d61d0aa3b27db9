import { forceDeviation, type Retarder } from '../../../model/rolling/retarders.js';
import { randomStream } from '../../kernel/random.js';
import { couplingLimitMps } from '../cut.js';
import type { Entry, HumpJob, Sighting } from '../job.js';
import { isReleasedOnSpeed } from '../speed-release.js';
import { goalToArrive, type Goal } from './aiming.js';
import type { Belief } from './belief.js';
import { arrive, type PredictedLane } from './predicted-lane.js';
import type { Prediction } from './prediction.js';
import { lowestFrom, normalStrata, type Uncertainty } from './uncertainty.js';

const SAMPLES = 24;
const draws = (name: string): number[] => normalStrata(SAMPLES, randomStream(0, 'braking feedback', name));
const DRAWS = { own: draws('own'), ahead: draws('ahead'), gust: draws('gust'), release: draws('release') };

/** The goals that are tried lie this far apart. */
const GOAL_STEP_M = 0.02;
/** Time bands and the radar let a cut miss its goal by about this. The eye and a skid are coarser. */
const RELEASE_ERROR_M = { retarders: 0.015, shoes: 0.06 };

/** The track in each sample, once the cuts that still roll on it have come to rest. */
export function sampledLanes(
  job: HumpJob,
  { aimM, atS, couplingLimitMps: limitMps, rollingAhead }: Entry,
  uncertainty: Uncertainty,
  beliefIn: (sighting: Sighting) => Belief,
): PredictedLane[] {
  const ahead = rollingAhead.map((sighting) =>
    beliefIn(sighting).samples({ ...sighting, atS }, DRAWS.ahead, gustsMps(uncertainty)),
  );
  const restM = ahead.reduce((atM, [{ runner }]) => atM + runner.lengthM, aimM);
  return DRAWS.ahead.map((_, at) => {
    let lane: PredictedLane = { restM, couplingLimitMps: limitMps, gapsM: 0 };
    for (const prediction of ahead.map((samples) => samples[at])) {
      const ownLimitMps = couplingLimitMps(job.geometry, prediction.runner.wagons);
      const roll = { prediction, couplingLimitMps: ownLimitMps, path: prediction.finish(restM) };
      lane = arrive(job, lane, roll).lane;
    }
    return lane;
  });
}

/** The energy on leaving the last braking place that costs least in hard couplings and gaps over all samples. */
export function releaseGoal(
  job: HumpJob,
  { couplingLimitMps: limitMps, retarder }: Entry,
  uncertainty: Uncertainty,
  belief: Belief,
  lanes: readonly PredictedLane[],
  gapPerCouplingM: number,
): Goal {
  const now = belief.prediction();
  const usual = goalToArrive(now, now.route.lastRank, likelyAimM(lanes), limitMps / Math.SQRT2);
  const free = now.copy().rollTo(usual.atM);
  const starts = belief.samples({ ...free, atS: free.nowS }, DRAWS.own, gustsMps(uncertainty));
  const scatterM = scatterOf(job, retarder, now, free.heightM - usual.heightM);
  const errorM = Math.hypot(RELEASE_ERROR_M[retarder.isShoe ? 'shoes' : 'retarders'], scatterM);
  const heightAt = (place: number): number => free.heightM - place * GOAL_STEP_M;

  const released = (start: Prediction, heightM: number): Prediction => {
    const prediction = start.copy();
    prediction.speedMps = start.runner.speedMps(heightM);
    prediction.nowS = now.nowS + (2 * (free.frontM - now.frontM)) / (now.speedMps + prediction.speedMps);
    return prediction;
  };
  const costAt = (place: number): number =>
    lanes.reduce((cost, lane, at) => {
      const prediction = released(starts[at], heightAt(place) + errorM * DRAWS.release[at]);
      const roll = { prediction, couplingLimitMps: limitMps, path: prediction.finish(lane.restM) };
      const { hardCouplings, couplingShare, gapM } = arrive(job, lane, roll);
      // Where every sample couples hard, the last term still tells the search that slower is better.
      return cost + hardCouplings + gapM / gapPerCouplingM + Math.max(0, couplingShare - 1) / 10;
    }, 0);

  const places = Math.max(1, Math.floor(free.heightM / GOAL_STEP_M));
  const from = Math.min(places - 1, Math.max(0, Math.round((free.heightM - usual.heightM) / GOAL_STEP_M)));
  return { atM: usual.atM, heightM: heightAt(lowestFrom(from, places, costAt)) };
}

/** What the scatter of force leaves uncertain, if the place takes `takenM` by the clock. Its last retarder goes uncorrected. */
function scatterOf({ geometry }: HumpJob, retarder: Retarder, { route }: Prediction, takenM: number): number {
  if (retarder.isShoe || isReleasedOnSpeed(geometry, retarder)) return 0;
  return (forceDeviation(geometry.data) * Math.max(0, takenM)) / route.leftInRow(retarder);
}

function likelyAimM(lanes: readonly PredictedLane[]): number {
  return lanes.map(({ restM }) => restM).sort((a, b) => a - b)[lanes.length >> 1];
}

function gustsMps({ windMps }: Uncertainty): number[] {
  return DRAWS.gust.map((deviations) => deviations * windMps);
}
