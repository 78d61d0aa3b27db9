import type { Track } from '../../../model/yard/parts.js';
import type { YardView } from '../../yard/state/view.js';
import { riskOn, tracksBeside } from '../rules/keeping-apart.js';
import type { Load } from '../rules/policy.js';
import type { GenomeLayout } from './layout.js';

const USUAL_TRAIN_WAGONS = 50;

/** What is likely to join a neighbour meanwhile, in ordinary trains. It makes a track with one neighbour the better. */
const YET_TO_COME = 1 / 3;

/**
 * A guess at what a load and its neighbours would add to each other's exposure on an empty track.
 * An ordinary train beside another gives about 1.
 */
export function dangerTogether(yard: YardView, layout: GenomeLayout, track: Track, load: Load): number {
  const trainRisk = layout.riskPerWagon * USUAL_TRAIN_WAGONS;
  let beside = 0;
  for (const other of tracksBeside(yard, track)) {
    const lot = other.park === 'sorting' ? yard.sorting.at(other).lot : undefined;
    beside += riskOn(yard, other) / trainRisk + YET_TO_COME * (lot ? layout.lotDanger[lot.index] : 1);
  }
  return beside * ('services' in load ? layout.lotDanger[load.index] : load.riskPerHour / trainRisk);
}
