import type { WagonType } from '../base/fields.js';

/** Lengths over couplers of common four-axle 1520 mm wagons. */
export const DEFAULT_LENGTH_M: Readonly<Record<WagonType, number>> = {
  gondola: 13.92,
  covered: 14.73,
  flat: 14.62,
  tank: 12.02,
  hopper: 14.72,
};

export const DEFAULT_TARE_T: Readonly<Record<WagonType, number>> = {
  gondola: 23,
  covered: 25,
  flat: 21,
  tank: 25,
  hopper: 23,
};

export const DEFAULT_TYPE: WagonType = 'gondola';
export const DEFAULT_MASS_T = 60;
export const DEFAULT_AXLES = 4;

/** Assumptions, a little wider than the wagons in common use. */
export const AXLE_LOAD_T = { least: 3, most: 27 };
export const LENGTH_M = { least: 6, most: 36 };

/** The conventional wagon in which track lengths are counted. */
export const CONVENTIONAL_WAGON_CM = 1400;
