import type { YardModel } from '../../model/scenario/model.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { windFrom, type Wind, type WindReading } from '../../model/weather/wind.js';
import { noise } from './noise.js';

/** One day's weather. Times are seconds from the scenario's start. */
export interface Weather {
  readonly temperatureC: number;
  readonly snow: boolean;
  windAt(atS: number): Wind;
  meanWind(fromS: number, toS: number): Wind;
}

/** Under the gusts the wind drifts, this many times more slowly. */
const DRIFT_PERIODS = 60;
/** A mean takes one sample a second, up to this many. */
const MOST_SAMPLES = 3600;

/** The anemometer's record where there is one, and a seeded wind at all other times. */
export function createWeather({ scenario, windRecord }: YardModel, seed: number): Weather {
  const { temperatureC, snow } = scenario.weather;
  const drawn = drawnWind(scenario.weather, seed);
  const windAt = (atS: number): Wind => recordedWind(windRecord, atS) ?? drawn(atS);
  return { temperatureC, snow, windAt, meanWind: (fromS, toS) => meanOf(windAt, fromS, toS) };
}

function drawnWind(weather: Scenario['weather'], seed: number): (atS: number) => Wind {
  const { windMps, windAngleDeg, humpBearingDeg, gustiness, swingDeg, gustS } = weather;
  const [speed, angle] = ['wind speed', 'wind angle'].map((name) => {
    const gust = noise(seed, `${name} gust`, gustS);
    const drift = noise(seed, `${name} drift`, DRIFT_PERIODS * gustS);
    return (atS: number): number => Math.SQRT1_2 * (gust(atS) + drift(atS));
  });
  return (atS) =>
    windFrom(
      windMps * Math.max(0, 1 + gustiness * speed(atS)),
      windAngleDeg - humpBearingDeg + swingDeg * angle(atS),
    );
}

/** Blends the components, so that a wind that veers from 350° to 10° does not pass through 180°. */
function recordedWind(record: readonly WindReading[], atS: number): Wind | undefined {
  let low = 0;
  let high = record.length - 1;
  if (high < 1 || atS < record[low].atS || atS > record[high].atS) return undefined;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (record[middle].atS <= atS) low = middle;
    else high = middle;
  }
  const before = record[low];
  const after = record[high];
  const share = (atS - before.atS) / (after.atS - before.atS);
  return {
    headMps: before.headMps + share * (after.headMps - before.headMps),
    crossMps: before.crossMps + share * (after.crossMps - before.crossMps),
  };
}

function meanOf(windAt: (atS: number) => Wind, fromS: number, toS: number): Wind {
  const samples = Math.min(MOST_SAMPLES, Math.max(1, Math.ceil(toS - fromS)));
  let headMps = 0;
  let crossMps = 0;
  for (let sample = 0; sample < samples; sample++) {
    const wind = windAt(fromS + ((sample + 0.5) * (toS - fromS)) / samples);
    headMps += wind.headMps;
    crossMps += wind.crossMps;
  }
  return { headMps: headMps / samples, crossMps: crossMps / samples };
}
