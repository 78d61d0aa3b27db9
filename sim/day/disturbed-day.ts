import jStat from 'jstat';
import { gammaQuantile } from '../../model/base/gamma.js';
import { toSeconds } from '../../model/base/time.js';
import {
  disturbed,
  withConsists,
  withDamage,
  withLateTrains,
  type Delays,
} from '../../model/scenario/disturb.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import type { Wagon } from '../../model/yard/parts.js';
import { wagonOf } from '../../model/yard/shapes.js';
import { randomStream, seedFor } from '../kernel/random.js';
import { ratesOf } from '../meters/exposure/rates.js';
import { physicsHump } from '../yard/physics-hump.js';
import type { UnevenWork } from '../yard/state/conditions.js';
import { drawDamage } from './damage-day.js';
import { happens, wholeBetween } from './draws.js';
import { defaultHumpMode, type HumpMode } from './run.js';
import type { Day } from './work.js';

export function disturbedHumpMode(model: YardModel): HumpMode {
  return model.scenario.disturbances.rolling ? defaultHumpMode(model) : 'norms';
}

/** One way in which the planned day may really go: its arrivals, consists, defects, weather, damage and work times. It is the same whichever plan meets it. Trains that come and work that begins before `fromS` are past, and are not disturbed. */
export function drawDay(
  { model, pricing }: Day,
  seed: number,
  run: number,
  hump = disturbedHumpMode(model),
  givenFromS = 0,
): Day {
  const fromS = Math.max(givenFromS, model.past ? model.past.untilS + 1 : 0);
  const daySeed = seedFor(seed, 'disturbed day', run);
  const { scenario } = model;
  const delays = drawDelays(model, daySeed, fromS);
  const struck = withDamage(model, drawDamage(model, daySeed));
  const drawn = disturbed(withLateTrains(withConsists(struck, drawConsists(model, daySeed, fromS)), delays), {
    scenario: { ...scenario, weather: drawWeather(scenario, daySeed) },
    defects: drawDefects(model, daySeed, fromS),
  });
  // Many plans meet one day, and the draw is slow.
  const factors: Partial<Record<UnevenWork, Map<string, number>>> = {};
  const workFactor = (kind: UnevenWork, id: string): number => {
    const known = (factors[kind] ??= new Map<string, number>());
    let drawnFactor = known.get(id);
    if (drawnFactor === undefined) {
      drawnFactor = factor(randomStream(daySeed, 'work', kind, id)(), scenario.disturbances.workSpread);
      known.set(id, drawnFactor);
    }
    return drawnFactor;
  };
  return {
    model: drawn,
    // Leftovers keep their price, but the rates of exposure follow the weather.
    pricing: { ...pricing, rates: ratesOf(drawn) },
    conditions: {
      hump: hump === 'physics' ? physicsHump({ seed: daySeed }) : undefined,
      workS: (kind, id, normS, nowS) => (nowS < fromS ? normS : Math.round(normS * workFactor(kind, id))),
    },
    delays,
  };
}

/** Gamma-distributed with a mean of 1. */
function factor(draw: number, spread: number): number {
  return gammaQuantile(draw, { mean: 1, shape: spread ** -2, scale: spread ** 2 });
}

function drawDelays({ scenario, trains, horizonS }: YardModel, seed: number, fromS: number): Delays {
  const { lateTrainShare, lateMeanMin, lateMaxMin, earlyTrainShare, earlyMeanMin } = scenario.disturbances;
  const delays = new Map<string, number>();
  for (const { id, arrivalS, startTrack } of trains) {
    if (startTrack || arrivalS < fromS || arrivalS > horizonS) continue;
    const random = randomStream(seed, 'delay', id);
    const [isLate, size] = [random() < lateTrainShare, -Math.log(random())];
    // A train that slipped out of the run would take its wagons' cost with it.
    const lateS = isLate
      ? Math.min(toSeconds(Math.min(lateMaxMin, lateMeanMin * size)), horizonS - arrivalS)
      : 0;
    const earlyS = !isLate && happens(random, earlyTrainShare) ? toSeconds(earlyMeanMin * size) : 0;
    const delayS = lateS - Math.min(earlyS, Math.max(0, arrivalS - fromS - 1));
    if (delayS !== 0) delays.set(id, delayS);
  }
  return delays;
}

/** Half of the changed wagons are missing, and half are for another block of their train. Booked and local wagons come as announced. */
function drawConsists({ scenario, trains }: YardModel, seed: number, fromS: number): Map<string, Wagon[]> {
  const { changedWagonShare } = scenario.disturbances;
  const isOpen = ({ lot }: Wagon): boolean =>
    !lot.siding && !lot.services.some(({ bookedSlot }) => bookedSlot);
  const changed =
    changedWagonShare > 0
      ? trains.filter(({ startTrack, arrivalS }) => !startTrack && arrivalS >= fromS)
      : [];
  return new Map(
    changed.map(({ id, wagons, direction }) => {
      const random = randomStream(seed, 'consist', id);
      const real = wagons.flatMap((wagon) => {
        if (!isOpen(wagon) || !happens(random, changedWagonShare)) return wagon;
        const others = direction ? [] : wagons.filter((other) => other.lot !== wagon.lot && isOpen(other));
        if (others.length === 0 || happens(random, 0.5)) return [];
        const { block, lot } = others[wholeBetween(random, 0, others.length - 1)];
        return wagonOf({ ...wagon, block, lot });
      });
      return [id, real.length > 0 ? real : [...wagons]];
    }),
  );
}

function drawDefects(
  { scenario, wagons, defects }: YardModel,
  seed: number,
  fromS: number,
): YardModel['defects'] {
  const { defectiveShare } = scenario.disturbances;
  if (!defectiveShare) return defects;
  const random = randomStream(seed, 'defects');
  const drawn = wagons.flatMap(({ index }) => {
    const draw = random();
    return draw < defectiveShare ? [[index, { atDeparture: draw < defectiveShare / 2, fromS }] as const] : [];
  });
  return new Map([...drawn, ...defects]);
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
