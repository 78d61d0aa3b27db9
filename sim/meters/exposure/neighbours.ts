import type { RiskData } from '../../../model/risk/schema.js';

export interface Neighbour {
  /** Of its middle, from the head of the track. */
  readonly atM: number;
  /** Its own dose since it came here. */
  readonly dose: number;
  /** What it has had from its neighbours, once all have parted from it. */
  received: number;
}

export const MEET = -1;
export const PART = 1;
export type Encounter = typeof MEET | typeof PART;

/**
 * Two wagons each receive a share of the dose that the other takes while they stand together. That is its dose
 * when they part less its dose when they met, so nothing need be done or remembered in between.
 *
 * Both lists are in order along the track. Given one list twice, it pairs that list's own wagons.
 */
export function exchange(
  these: readonly Neighbour[],
  those: readonly Neighbour[],
  acrossM: number,
  encounter: Encounter,
  { chance, reachM }: RiskData['neighbours'],
): void {
  const alongM = Math.sqrt(Math.max(0, reachM * reachM - acrossM * acrossM));
  const nearest = encounter * chance;
  const lossPerM = nearest / reachM;
  let first = 0;
  for (let at = 0; at < these.length; at++) {
    const one = these[at];
    if (these === those) first = at + 1;
    else while (first < those.length && those[first].atM <= one.atM - alongM) first++;
    for (let next = first; next < those.length; next++) {
      const other = those[next];
      const gapM = other.atM - one.atM;
      if (gapM >= alongM) break;
      const share = nearest - lossPerM * Math.sqrt(gapM * gapM + acrossM * acrossM);
      one.received += share * other.dose;
      other.received += share * one.dose;
    }
  }
}
