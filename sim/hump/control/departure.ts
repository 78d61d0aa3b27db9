import type { Wind } from '../../../model/weather/wind.js';
import { expectedResistance, type Cut } from '../cut.js';
import { Runner } from '../runner.js';
import { Forecast } from './forecast.js';
import type { Task } from './sheet.js';

const PUSH_STEP_M = 0.5;

/** A cut from the crest to its first retarder. By default it has its mean resistance, and the mean wind. */
export function departure(
  { job, setByEngineS }: Task,
  cut: Cut,
  resistance = expectedResistance(job.geometry, cut).mean,
  wind: Wind = job.meanWind,
): Forecast {
  const { geometry, pushMps } = job;
  const runner = new Runner(geometry, cut.wagons, resistance, job.climate);
  const pauses = job.cuts.filter(({ byEngine, index }) => byEngine && index < cut.index).length;
  const crestS = cut.offsetM / pushMps + pauses * setByEngineS;
  const forecast = new Forecast(geometry, runner, cut.route, wind, {
    atS: crestS,
    frontM: 0,
    speedMps: pushMps,
  });
  forecast.traced();
  while (forecast.tailM < 0 && runner.freeForce(cut.route, forecast.frontM, pushMps, wind) <= 0)
    forecast.frontM += PUSH_STEP_M;
  forecast.nowS += forecast.frontM / pushMps;
  if (forecast.frontM > 0) forecast.traced(forecast.path);
  return forecast.rollTo(geometry.retarders[0].atM);
}
