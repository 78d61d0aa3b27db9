import type { RiskData } from './schema.js';

/** That an accident sets off a dangerous wagon whose middle is this far along the track, and this far across. */
export function spreadChance(
  { chance, reachM }: RiskData['neighbours'],
  alongM: number,
  acrossM: number,
): number {
  return chance * Math.max(0, 1 - Math.sqrt(alongM * alongM + acrossM * acrossM) / reachM);
}
