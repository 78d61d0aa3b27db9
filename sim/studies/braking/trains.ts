import { rootMeanSquare } from 'simple-statistics';
import { InputError } from '../../../model/base/problems.js';
import { MINUTE_S } from '../../../model/base/time.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Wind } from '../../../model/weather/wind.js';
import { UNPRICED, workDay } from '../../day/work.js';
import type { Task } from '../../hump/control/sheet.js';
import { createWeather } from '../../weather/weather.js';
import { Durations } from '../../yard/durations.js';
import { LEAST_WIND_RECORD_S, physicsHump } from '../../yard/physics-hump.js';

const MOST_IDS_SHOWN = 30;

/** A train at the crest, with the sorting tracks as they then stand. */
export interface TrainAtCrest extends Task {
  readonly id: string;
  readonly startS: number;
  /** For how long before that the wind was averaged. */
  readonly windRecordS: number;
}

/** Every train that the traditional dispatcher humps, in order. */
export function trainsAtCrest(model: YardModel, seed: number): TrainAtCrest[] {
  const { setByEngineS, humpApproachS } = new Durations(model.scenario.norms);
  const windRecordS = Math.max(LEAST_WIND_RECORD_S, humpApproachS);
  const trains: TrainAtCrest[] = [];
  workDay({ model, pricing: UNPRICED, conditions: { hump: physicsHump({ seed }) } }, 'traditional', {
    record: (event) => {
      if (event.type !== 'began' || !event.work.train || !event.work.rollings) return;
      const [{ job, startS }] = event.work.rollings;
      trains.push({ id: event.work.train.id, job, startS, setByEngineS, windRecordS });
    },
    read: () => trains,
  });
  return trains;
}

export function rollingCuts({ job }: Pick<Task, 'job'>): number {
  return job.cuts.filter(({ byEngine }) => !byEngine).length;
}

/** The train with this id, or else the one with the median number of cuts that roll. */
export function chooseTrain(model: YardModel, trains: readonly TrainAtCrest[], id?: string): TrainAtCrest {
  const rolling = trains.filter((train) => rollingCuts(train) > 0);
  const refuse = (why: string): never => {
    throw new InputError(`${id === undefined ? model.scenario.name : `--train ${id}`}: ${why}`);
  };
  if (id === undefined) {
    const median = rolling.toSorted((a, b) => rollingCuts(a) - rollingCuts(b)).at(rolling.length >> 1);
    return median ?? refuse('no cut rolls over the hump before the horizon, so there is nothing to brake');
  }
  const named = rolling.find((train) => train.id === id);
  if (named) return named;
  if (trains.some((train) => train.id === id))
    return refuse('an engine sets all its wagons, so nothing rolls');
  const known = model.trains.find((train) => train.id === id);
  if (known)
    return refuse(
      known.direction ? 'is a transit train, and is not humped' : 'is not humped before the horizon',
    );
  const ids = rolling.map((train) => train.id);
  const shown = `${ids.slice(0, MOST_IDS_SHOWN).join(', ')}${ids.length > MOST_IDS_SHOWN ? ', …' : ''}`;
  return refuse(`there is no such train${ids.length > 0 ? `; these are humped: ${shown}` : ''}`);
}

/** Another wind that could follow the train's anemometer reading: a fresh day's, moved to the same mean. */
export function freshWind(model: YardModel, train: TrainAtCrest, seed: number): (atS: number) => Wind {
  const { startS, windRecordS, job } = train;
  const weather = createWeather(model, seed);
  const read = weather.meanWind(startS - windRecordS, startS);
  return (atS) => {
    const { headMps, crossMps } = weather.windAt(startS + atS);
    return {
      headMps: headMps - read.headMps + job.meanWind.headMps,
      crossMps: crossMps - read.crossMps + job.meanWind.crossMps,
    };
  };
}

const PAST_READINGS = 40;
const READING_EVERY_S = 15 * MINUTE_S;
/** A cut in the middle of a train rolls between about these times after the humping begins. */
const ROLLING_S = [4 * MINUTE_S, 7 * MINUTE_S];

/** By how much the anemometer's mean missed the wind that followed it, over the ten hours before the train. */
export function windSpreadMps(model: YardModel, train: TrainAtCrest, seed: number): number {
  const weather = createWeather(model, seed);
  const misses = Array.from({ length: PAST_READINGS }, (_, back) => {
    const atS = train.startS - (back + 1) * READING_EVERY_S;
    const read = weather.meanWind(atS - train.windRecordS, atS);
    const met = weather.meanWind(atS + ROLLING_S[0], atS + ROLLING_S[1]);
    return [met.headMps - read.headMps, met.crossMps - read.crossMps];
  });
  return rootMeanSquare(misses.flat());
}
