import { z } from 'zod';
import { between, flag, moment, share } from '../base/fields.js';

export const temperatureC = between(-60, 60);
export const windMps = between(0, 60);
export const angleDeg = between(-360, 360);

export const weatherSchema = z.strictObject({
  temperatureC: temperatureC.default(10),
  snow: flag.default(false).describe('Snow or frost lies on the switches and sorting tracks.'),
  windMps: windMps.default(3).describe('The mean speed.'),
  windAngleDeg: angleDeg.default(30).describe('Where it blows from. 0 is a headwind, 180 a tailwind.'),
  gustiness: share.default(0.25).describe('Standard deviation of the speed, as a share of its mean.'),
  swingDeg: between(0, 180).default(15).describe('Standard deviation of the angle.'),
  gustS: between(1, 3600).default(10).describe('How long a gust lasts.'),
  humpBearingDeg: angleDeg
    .default(0)
    .describe('The compass bearing in which cuts roll. With it, wind angles are compass bearings too.'),
});

/** One reading of the anemometer. */
export const windRowSchema = z.strictObject({
  time: moment,
  windMps,
  windAngleDeg: angleDeg.describe('Where it blows from, as in weather.windAngleDeg.'),
});
