import type { Setting } from '../../../model/rolling/retarders.js';
import type { Cut } from '../cut.js';
import type { HumpJob, TrackAhead } from '../job.js';
import { arrive, type PredictedLane, type Roll } from './predicted-lane.js';
import type { Prediction } from './prediction.js';
import { leadersOf, spareS, type Leader } from './separation.js';

/** The deterministic problem: choose one of each cut's options. */
export interface Problem {
  readonly job: HumpJob;
  readonly stages: readonly Stage[];
  readonly options: readonly (readonly Option[])[];
}

/** One way to brake a cut. A cut that an engine sets has one option, with no roll. */
export interface Option {
  readonly settings: readonly Setting[];
  readonly roll?: Roll;
}

export const BY_ENGINE: Option = { settings: [] };

/** One stage of the search: a cut, with the cuts that roll ahead of it. */
export interface Stage {
  readonly cut: Cut;
  readonly track: TrackAhead;
  readonly leaders: readonly Leader[];
  /** The index of the cut before it on its track. */
  readonly follows: number | undefined;
  /** Where its tail is once an engine has closed up its track. */
  readonly closedUpM: number;
}

/** The result of an option on the cut's own track. Catching up with cuts for other tracks is counted apart. */
export interface Outcome {
  readonly option: Option;
  /** Fast entries, hard couplings and a stop that fouls the switches. */
  readonly incidents: number;
  readonly gapM: number;
  readonly couplingShare: number;
  readonly lane: PredictedLane;
}

export function stagesOf(job: HumpJob): Stage[] {
  return job.cuts.map((cut) => {
    const track = job.tracks.get(cut.route.track);
    if (!track) throw new Error(`The job does not describe track ${cut.route.track.id}`);
    const before = job.cuts.slice(0, cut.index).filter(({ route }) => route === cut.route);
    return {
      cut,
      track,
      leaders: leadersOf(job, cut),
      follows: before.at(-1)?.index,
      closedUpM: before.reduce((atM, { lengthM }) => atM - lengthM, track.closedUpM - cut.lengthM),
    };
  });
}

/** Rolls a prediction that has had all its braking to the end of the track. */
export function rollOf({ cut, closedUpM }: Stage, prediction: Prediction): Roll {
  const path = prediction.finish(closedUpM + cut.lengthM);
  return { couplingLimitMps: cut.couplingLimitMps, prediction, path };
}

/** The track as a cut finds it, given the outcomes of the cuts before it. */
export function laneFor({ track, follows }: Stage, earlier: readonly Outcome[]): PredictedLane {
  if (follows !== undefined) return earlier[follows].lane;
  return { restM: track.rearM, couplingLimitMps: track.couplingLimitMps, gapsM: 0 };
}

export function outcomeOf(job: HumpJob, stage: Stage, option: Option, found: PredictedLane): Outcome {
  const { cut, closedUpM } = stage;
  const { roll } = option;
  if (!roll) {
    const lane = { restM: closedUpM, couplingLimitMps: cut.couplingLimitMps, gapsM: 0 };
    return { option, incidents: 0, gapM: 0, couplingShare: 0, lane };
  }
  const { lane, hardCouplings, gapM, couplingShare } = arrive(job, found, roll);
  const fouls = lane.restM < cut.route.clearM;
  const incidents = roll.prediction.fastEntries + hardCouplings + Number(fouls);
  return { option, incidents, gapM, couplingShare, lane };
}

/** The least time to spare behind any leader. Below zero it counts as one catch-up. */
export function leastSpareS(
  job: HumpJob,
  { leaders }: Stage,
  { roll }: Option,
  optionOf: (index: number) => Option,
): number {
  let leastS = Infinity;
  for (const leader of leaders) {
    const ahead = optionOf(leader.index).roll;
    if (ahead && roll) leastS = Math.min(leastS, spareS(job, leader, ahead, roll));
  }
  return leastS;
}
