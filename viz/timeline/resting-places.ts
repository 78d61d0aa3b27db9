import type { Rolling } from '../../sim/yard/state/hump-model.js';
import type { Stock } from './stock.js';

/** Paths are rounded to the centimetre. */
const COUPLED_WITHIN_M = 0.05;

/**
 * Where the front of each cut is drawn to stop. A track's drawn length need not be its simulated one, so a cut
 * that coupled stands against what is drawn, and one that stopped short has covered the same share of the way.
 */
export function restingPlaces(stock: Stock, { job, descent }: Rolling): number[] {
  const restsM: number[] = [];
  for (const [track, { closedUpM, rearM }] of job.tracks) {
    const { entry, body } = stock.way(track);
    const stack = stock.stacks[track.index];
    const fromM = job.geometry.tracksFromM;
    const endM = entry.lengthM + body.lengthM;
    const stretch = Math.max(0, endM - stack.standingM - fromM) / (closedUpM - fromM);
    let simulatedRearM = descent.closings.some((closing) => closing.track === track) ? closedUpM : rearM;
    let drawnRearM = stack.rearM(endM);
    for (const { cut, path } of descent.runs.filter((run) => run.track === track)) {
      const stopM = path[path.length - 1];
      const shortM = stopM > fromM ? fromM + (stopM - fromM) * stretch : stopM;
      const frontM = stopM > simulatedRearM - COUPLED_WITHIN_M ? drawnRearM : Math.min(drawnRearM, shortM);
      restsM[cut.index] = frontM;
      [simulatedRearM, drawnRearM] = [stopM - cut.lengthM, frontM - cut.lengthM];
    }
  }
  return restsM;
}
