import type { HumpGeometry } from '../../model/rolling/geometry.js';
import { forceDeviation, type Retarder } from '../../model/rolling/retarders.js';
import type { Wind } from '../../model/weather/wind.js';
import { expectedResistance } from './cut.js';
import type { Entry, HumpJob, Order, ReleaseCurve } from './job.js';
import { Runner } from './runner.js';

const CURVE_STEP_M = 4;
/** A step is chosen so that retarders which are this many deviations too weak would still do the work. */
const SPARE_DEVIATIONS = 2;

/** A retarder of exact force needs only a clock, and nobody can take a shoe back. */
export function isReleasedOnSpeed({ data }: HumpGeometry, { isShoe }: Retarder): boolean {
  return !isShoe && (data.retarderRelease ? data.retarderRelease === 'speed' : forceDeviation(data) > 0);
}

/** The energy height that the curve asks for at this place. */
export function heightOn({ fromM, heightsM }: ReleaseCurve, frontM: number): number {
  const place = Math.max(0, Math.min(heightsM.length - 1, (frontM - fromM) / CURVE_STEP_M));
  const below = Math.min(heightsM.length - 2, Math.floor(place));
  return heightsM[below] + (place - below) * (heightsM[below + 1] - heightsM[below]);
}

/**
 * The order to brake a cut until it rolls as one would that had only `keepM` of energy height here, and was never
 * braked. The step is the gentlest with which this retarder and the rest of its row are sure to get there.
 */
export function orderOnSpeed(
  geometry: HumpGeometry,
  runner: Runner,
  wind: Wind,
  entry: Entry,
  keepM: number,
): Order {
  const { cut, retarder, frontM, speedMps, aimM, held } = entry;
  const { retarders, endM } = cut.route.places[cut.route.rankOf(retarder)];
  const curve = freeRoll(runner, wind, entry, keepM, endM + runner.lengthM);
  const neededM = runner.energyHeightM(speedMps) - entry.pendingBrakingM - keepM;
  if (neededM <= 0 || aimM <= retarder.atM) return { step: 0, band: 0, curve };

  const spareM = neededM * (1 + SPARE_DEVIATIONS * forceDeviation(geometry.data));
  const heldM = held.reduce(
    (sum, grip) =>
      sum +
      runner.takenM([grip.retarder], grip.step, aimM) -
      runner.takenM([grip.retarder], grip.step, frontM),
    0,
  );
  const rest = retarders.slice(-cut.route.leftInRow(retarder));
  let step = 0;
  while (step < cut.highestStep && heldM + runner.takenM(rest, step, aimM) < spareM) step++;
  return { step, band: 0, curve };
}

function freeRoll(
  runner: Runner,
  wind: Wind,
  { cut: { route }, frontM: fromM }: Entry,
  heightM: number,
  toM: number,
): ReleaseCurve {
  const heightsM = [heightM];
  const gainM = (atM: number, atHeightM: number): number =>
    (runner.freeForce(route, atM, runner.speedMps(atHeightM), wind) * CURVE_STEP_M) / 1000;
  let lastGainM = gainM(fromM, heightM);
  for (let atM = fromM; atM < toM || heightsM.length < 2; atM += CURVE_STEP_M) {
    lastGainM = gainM(atM + CURVE_STEP_M / 2, heightM + lastGainM / 2);
    heightsM.push((heightM += lastGainM));
  }
  return { fromM, heightsM };
}

export function averageRunner({ geometry, climate }: HumpJob, entry: Pick<Entry, 'wagons'>): Runner {
  return new Runner(geometry, entry.wagons, expectedResistance(geometry, entry).mean, climate);
}
