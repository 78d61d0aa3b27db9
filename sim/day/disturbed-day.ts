import jStat from 'jstat';
import { gammaQuantile } from '../../model/base/gamma.js';
import { toSeconds } from '../../model/base/time.js';
import { disturbed, withDamage, withLateTrains, type Delays } from '../../model/scenario/disturb.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { randomStream, seedFor } from '../kernel/random.js';
import { ratesOf } from '../meters/exposure/rates.js';
import { physicsHump } from '../yard/physics-hump.js';
import { drawDamage } from './damage-day.js';
import { defaultHumpMode, type HumpMode } from './run.js';
import type { Day } from './work.js';

export function disturbedHumpMode(model: YardModel): HumpMode {
  return model.scenario.disturbances.rolling ? defaultHumpMode(model) : 'norms';
}

/** One way in which the planned day may really go: its arrivals, weather, damage and work times. It is the same whichever plan meets it. */
export function drawDay(
  { model, pricing }: Day,
  seed: number,
  run: number,
  hump = disturbedHumpMode(model),
): Day {
  const daySeed = seedFor(seed, 'disturbed day', run);
  const { scenario } = model;
  const delays = drawDelays(model, daySeed);
  const drawn = disturbed(withLateTrains(withDamage(model, drawDamage(model, daySeed)), delays), {
    scenario: { ...scenario, weather: drawWeather(scenario, daySeed) },
  });
  return {
    model: drawn,
    // Leftovers keep their price, but the rates of exposure follow the weather.
    pricing: { ...pricing, rates: ratesOf(drawn) },
    conditions: {
      hump: hump === 'physics' ? physicsHump({ seed: daySeed }) : undefined,
      workS: (kind, id, normS) =>
        Math.round(
          normS * factor(randomStream(daySeed, 'work', kind, id)(), scenario.disturbances.workSpread),
        ),
    },
    delays,
  };
}

/** Gamma-distributed with a mean of 1. */
function factor(draw: number, spread: number): number {
  return gammaQuantile(draw, { mean: 1, shape: spread ** -2, scale: spread ** 2 });
}

function drawDelays({ scenario, trains, horizonS }: YardModel, seed: number): Delays {
  const { lateTrainShare, lateMeanMin, lateMaxMin } = scenario.disturbances;
  const delays = new Map<string, number>();
  for (const { id, arrivalS, startTrack } of trains) {
    const random = randomStream(seed, 'delay', id);
    if (startTrack || random() >= lateTrainShare) continue;
    const drawnS = toSeconds(Math.min(lateMaxMin, -lateMeanMin * Math.log(random())));
    // A train that slipped past the horizon would take its wagons' cost with it.
    const lateS = Math.min(drawnS, horizonS - arrivalS);
    if (lateS > 0) delays.set(id, lateS);
  }
  return delays;
}

function drawWeather({ weather, disturbances }: Scenario, seed: number): Scenario['weather'] {
  const draw = (what: string): number => randomStream(seed, 'weather', what)();
  const deviation = (what: string): number => jStat.normal.inv(draw(what), 0, 1);
  return {
    ...weather,
    temperatureC: weather.temperatureC + disturbances.temperatureSpreadC * deviation('temperature'),
    windMps: weather.windMps * factor(draw('wind speed'), disturbances.windSpread),
    windAngleDeg: weather.windAngleDeg + disturbances.windAngleSpreadDeg * deviation('wind angle'),
  };
}
