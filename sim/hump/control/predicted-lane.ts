import type { HumpJob } from '../job.js';
import type { Path } from './path.js';
import { Prediction } from './prediction.js';

/** Coupled wagons, and how they would roll with nothing in their way. */
export interface Roll {
  readonly couplingLimitMps: number;
  readonly prediction: Prediction;
  readonly path: Path;
}

/** A sorting track as the next cut is predicted to find it. It never changes, so a search can go back to it. */
export interface PredictedLane {
  /** Where the last wagon's tail comes to rest. */
  readonly restM: number;
  readonly couplingLimitMps: number;
  /** All the gaps that this train has left on it. */
  readonly gapsM: number;
  /** The last cut rolls until `restS`. If it is caught sooner, the two roll onto the track as it `found` it. */
  readonly last?: {
    readonly roll: Roll;
    readonly restS: number;
    readonly wasHard: boolean;
    readonly found: PredictedLane;
  };
}

export interface Arrival {
  readonly lane: PredictedLane;
  readonly hardCouplings: number;
  /** The coupling speed as a share of its limit. Zero for a cut that stops short. */
  readonly couplingShare: number;
  /** What this adds to the track's gaps. A gap or a hard coupling once counted is never taken back. */
  readonly gapM: number;
}

/** Rolls a cut onto a track, where it stops short, couples to what stands, or catches what still rolls. */
export function arrive(job: HumpJob, lane: PredictedLane, roll: Roll): Arrival {
  const { path, prediction } = roll;
  const { last, restM } = lane;
  const limitMps = Math.min(lane.couplingLimitMps, roll.couplingLimitMps);
  if (last && last.restS > path.timesS[0]) {
    const aheadM = last.roll.prediction.runner.lengthM;
    const metS = path.meetingS(last.roll.path, aheadM, restM);
    if (metS < last.restS) {
      const frontM = last.roll.path.frontAt(metS);
      const closingMps = Math.max(0, path.speedAt(frontM - aheadM) - last.roll.path.speedAt(frontM));
      const onward = arrive(job, last.found, joined(job, last.roll, roll, metS, last.found.restM));
      return {
        lane: { ...onward.lane, gapsM: Math.max(lane.gapsM, onward.lane.gapsM) },
        hardCouplings: Number(closingMps > limitMps) + (last.wasHard ? 0 : onward.hardCouplings),
        couplingShare: Math.max(closingMps / limitMps, last.wasHard ? 0 : onward.couplingShare),
        gapM: Math.max(0, onward.lane.gapsM - lane.gapsM),
      };
    }
  }
  const gapM = Math.max(0, restM - path.endM);
  const couplingShare = gapM > 0 ? 0 : path.speedAt(restM) / limitMps;
  const wasHard = couplingShare > 1;
  const stopM = Math.min(restM, path.endM);
  return {
    lane: {
      restM: stopM - prediction.runner.lengthM,
      couplingLimitMps: gapM === 0 && last ? limitMps : roll.couplingLimitMps,
      gapsM: lane.gapsM + gapM,
      last: { roll, restS: path.timeAt(stopM), wasHard, found: lane },
    },
    hardCouplings: Number(wasHard),
    couplingShare,
    gapM,
  };
}

/** Two cuts that couple at `metS`, rolled on as one as far as `untilM`. Momentum is kept. */
function joined({ geometry }: HumpJob, ahead: Roll, behind: Roll, metS: number, untilM: number): Roll {
  const first = ahead.prediction.runner;
  const { runner: second, route, wind } = behind.prediction;
  const frontM = ahead.path.frontAt(metS);
  const speedMps = first.weighted(
    ahead.path.speedAt(frontM),
    second,
    behind.path.speedAt(frontM - first.lengthM),
  );
  const place = { atS: metS, frontM, speedMps };
  const prediction = new Prediction(geometry, first.coupledTo(second), route, wind, place);
  return {
    couplingLimitMps: Math.min(ahead.couplingLimitMps, behind.couplingLimitMps),
    prediction,
    path: prediction.traced(behind.path.shifted(first.lengthM, metS - 0.1)).finish(untilM),
  };
}
