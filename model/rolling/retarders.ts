import type { Track } from '../yard/parts.js';
import type { BrakeGear } from './hump-schema.js';

export const RETARDER_TYPES = {
  'KZ-3': { energyHeightM: 1.0, entryLimitMps: 8.5, lengthM: 11.5 },
  'KZ-5': { energyHeightM: 1.4, entryLimitMps: 8.5, lengthM: 13.48 },
  'VZPG-5': { energyHeightM: 1.3, entryLimitMps: 8.0, lengthM: 13.48 },
  'RNZ-2M': { energyHeightM: 0.45, entryLimitMps: 6.0, lengthM: 6.25 },
} as const;

export type RetarderType = keyof typeof RETARDER_TYPES;

/** One brake in a row of them: a retarder, or a shoe that stands in for one. */
export interface Retarder {
  /** Its column on a braking sheet, which it shares with its like on other branches. Rises along every route. */
  readonly index: number;
  /** From 0. Shoes come after the hump's last position. */
  readonly position: number;
  readonly atM: number;
  readonly lengthM: number;
  readonly energyHeightM: number;
  readonly entryLimitMps: number;
  readonly isShoe: boolean;
}

/** A position's row of retarders, or the shoes of a sorting track. */
export interface BrakingPlace {
  readonly position: number;
  readonly atM: number;
  readonly endM: number;
  readonly retarders: readonly Retarder[];
  readonly isShoes: boolean;
}

/** What one branch has at one position. It is lost and repaired as a whole. */
export interface RetarderUnit {
  readonly id: string;
  readonly position: number;
  /** The switch or sorting track that it leads to. */
  readonly before: string;
  readonly atM: number;
  readonly endM: number;
  /** The sorting tracks behind it. */
  readonly tracks: readonly Track[];
}

/** How a scenario names a whole position. */
export function positionName(position: number): string {
  return `retarder ${position + 1}`;
}

/** A retarder removes its rated energy height from wagons of this axle load, at its highest step. */
export const RATED_AXLE_LOAD_T = 22;

interface ForceScatter {
  readonly retarderForceSpread: number;
  readonly retarderBiasSpread?: number | undefined;
}

/** The standard deviation, from one retarder to another, of the mean force as a share of the rated one. */
export function lastingSpread({ retarderForceSpread, retarderBiasSpread }: ForceScatter): number {
  return retarderBiasSpread ?? retarderForceSpread / 2;
}

/** The standard deviation of the force in any one passage of any retarder, as a share of the rated force. */
export function forceDeviation(data: ForceScatter): number {
  return Math.hypot(data.retarderForceSpread, lastingSpread(data));
}

/** A force that is so many standard deviations off its mean, as a share of that. No retarder pushes. */
export function forceShareAt(spread: number, deviations: number): number {
  return Math.max(0, 1 + spread * deviations);
}

export const BAND_S = 0.5;

/** What one retarder does to one cut. Band 7 means 3.0 to 3.5 s from the cut's entry. */
export interface Setting {
  readonly step: number;
  readonly band: number;
}

export const RELEASED: Setting = { step: 0, band: 0 };

/** An operator aims at the middle of the band. */
export function brakingS({ step, band }: Setting): number {
  return step === 0 || band === 0 ? 0 : (band - 0.5) * BAND_S;
}

/** The step's grip as a share of the highest step's. */
export function gripShare(
  { pressuresNPerCm2: pressures, liftPressureNPerCm2: lift }: BrakeGear,
  step: number,
): number {
  return step === 0 ? 0 : (pressures[step - 1] - lift) / (pressures[pressures.length - 1] - lift);
}

/** The highest step that does not squeeze a wheelset of this load out of the retarder. */
export function highestStep(gear: BrakeGear, axleLoadT: number): number {
  const squeezeKn = (pressure: number): number =>
    (4 * gear.leverRatio * gear.pistonAreaCm2 * (pressure - gear.liftPressureNPerCm2)) / 3000;
  return gear.pressuresNPerCm2.filter((pressure) => 9.81 * axleLoadT > squeezeKn(pressure)).length;
}
