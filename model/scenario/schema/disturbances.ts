import { z } from 'zod';
import { flag, numeric, share } from '../../base/fields.js';

const upTo = (most: number): z.ZodType<number, unknown> => numeric(z.number().min(0).max(most));

const MINUTES_A_DAY = 1440;

/** How real days differ from the scenario's. Every default is an assumption. */
export const disturbancesSchema = z.strictObject({
  lateTrainShare: share.default(0.15).describe('The chance that an inbound train is late.'),
  lateMeanMin: upTo(MINUTES_A_DAY).default(10).describe('The mean delay of a late train.'),
  lateMaxMin: upTo(MINUTES_A_DAY).default(120).describe('Longer delays are cut to this.'),
  workSpread: share.default(0.1).describe('Standard deviation of a work time, as a share of its norm.'),
  temperatureSpreadC: upTo(30).default(3).describe("Standard deviation of the day's temperature."),
  windSpread: share
    .default(0.3)
    .describe("Standard deviation of the day's mean wind speed, as a share of it."),
  windAngleSpreadDeg: upTo(180).default(30).describe("Standard deviation of the day's mean wind angle."),
  rolling: flag.default(true).describe('Roll every cut, if the scenario has a hump profile.'),
});
