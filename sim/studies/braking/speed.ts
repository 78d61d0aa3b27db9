import { gammaQuantile } from '../../../model/base/gamma.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { rollingCuts, type TrainAtCrest } from './trains.js';
import { advise, humpOnce } from './controls.js';

/** The speeds that may be tried, in tenths of a metre a second. */
const TENTHS = { least: 5, most: 30 };
const CUTS_TRIED = 600;
/** Incidents on the descent, per cut, that a safe speed must be shown to stay under. */
export const SAFE_DESCENT_RATE = 0.02;
const CONFIDENCE = 0.95;

export interface TriedSpeed {
  readonly pushMps: number;
  readonly cuts: number;
  /** All incidents but hard couplings, which happen long after the push. */
  readonly descentIncidents: number;
  readonly isSafe: boolean;
}

export interface PushingSpeed {
  /** Null if even the slowest speed fails. */
  readonly fastestSafeMps: number | null;
  readonly tried: readonly TriedSpeed[];
}

/** Bisects for the fastest safe speed, on the assumption that a slower push is never less safe. */
export function fastestSafePush(
  model: YardModel,
  train: TrainAtCrest,
  seed: number,
  onSpeed?: (pushMps: number) => void,
): PushingSpeed {
  const tried: TriedSpeed[] = [];
  let [safe, unsafe] = [TENTHS.least - 1, TENTHS.most + 1];
  while (unsafe - safe > 1) {
    const tenths = (safe + unsafe) >> 1;
    onSpeed?.(tenths / 10);
    const result = trySpeed(model, train, seed, tenths / 10);
    tried.push(result);
    if (result.isSafe) safe = tenths;
    else unsafe = tenths;
  }
  return {
    fastestSafeMps: safe < TENTHS.least ? null : safe / 10,
    tried: tried.sort((a, b) => a.pushMps - b.pushMps),
  };
}

/** Humps the train again and again under robust advice that is made for this speed. */
export function trySpeed(model: YardModel, usual: TrainAtCrest, seed: number, pushMps: number): TriedSpeed {
  const train = { ...usual, job: { ...usual.job, pushMps } };
  const { robust } = advise(model, train, seed).controls;
  const allRuns = Math.ceil(CUTS_TRIED / rollingCuts(train));
  // The exact upper limit for a Poisson count.
  const passes = (count: number): boolean =>
    gammaQuantile(CONFIDENCE, { mean: count + 1, shape: count + 1, scale: 1 }) <=
    SAFE_DESCENT_RATE * allRuns * rollingCuts(train);
  let [runs, descentIncidents] = [0, 0];
  while (runs < allRuns && passes(descentIncidents)) {
    const { incidents } = humpOnce(model, train, robust(), seed, runs++);
    descentIncidents += incidents.filter(({ kind }) => kind !== 'hard-coupling').length;
  }
  return { pushMps, cuts: runs * rollingCuts(train), descentIncidents, isSafe: passes(descentIncidents) };
}
