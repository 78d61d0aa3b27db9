import { createReplicator } from '../../sim/studies/validation/day.js';
import { validate } from '../../sim/studies/validation/study.js';

/** Validates on this thread. */
export async function validationOf(model, request) {
  const replicate = async (setting, runs) => runs.map(createReplicator(model, setting));
  return (await validate(model, { seed: 1, ...request }, replicate)).validation;
}

export const UNDISTURBED = {
  lateTrainShare: 0,
  workSpread: 0,
  temperatureSpreadC: 0,
  windSpread: 0,
  windAngleSpreadDeg: 0,
};

export const ROUGH = { lateTrainShare: 0.5, lateMeanMin: 60, lateMaxMin: 360 };
