import { rootMeanSquare } from 'simple-statistics';
import { t } from '../../../model/base/language/language.js';
import { InputError } from '../../../model/base/problems.js';
import { MINUTE_S } from '../../../model/base/time.js';
import type { Plan } from '../../../model/plan/schema.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Wind } from '../../../model/weather/wind.js';
import { yardEvents } from '../../day/run.js';
import type { Task } from '../../hump/control/sheet.js';
import { feed } from '../../meters/base/meter.js';
import { createWeather } from '../../weather/weather.js';
import { Durations } from '../../yard/state/durations.js';
import type { Work } from '../../yard/state/events.js';
import type { Rolling } from '../../yard/state/hump-model.js';
import { LEAST_WIND_RECORD_S } from '../../yard/physics-hump.js';

const MOST_IDS_SHOWN = 30;

/** A train at the crest, with the sorting tracks as they then stand. */
export interface TrainAtCrest extends Task {
  readonly id: string;
  readonly startS: number;
  /** For how long before that the wind was averaged. */
  readonly windRecordS: number;
}

/** The humpings of a day under physics, worked to the plan or else by the traditional dispatcher. */
export function rolledWorks(model: YardModel, seed: number, plan?: Plan): Work[] {
  const begun: Work[] = [];
  feed(yardEvents(model, { seed, plan, hump: 'physics' }), {
    record: (event) => void (event.type === 'began' && event.work.rollings && begun.push(event.work)),
    read: () => begun,
  });
  return begun;
}

/** Every humping that the traditional dispatcher begins, in order, with the tracks as it found them. */
export function humpingsOf(model: YardModel, seed: number): (Rolling & Pick<Work, 'train'>)[] {
  // Later rollings hump again the wagons that went astray. Those depend on the faults, so they are left out.
  return rolledWorks(model, seed).flatMap(({ train, rollings }) =>
    rollings ? { ...rollings[0], train } : [],
  );
}

export function atCrest(model: YardModel, id: string, { job, startS }: Rolling): TrainAtCrest {
  const { setByEngineS, humpApproachS } = new Durations(model.scenario.norms, model.usualTimes);
  return { id, job, startS, setByEngineS, windRecordS: Math.max(LEAST_WIND_RECORD_S, humpApproachS) };
}

/** The humpings of whole trains. */
export function trainsAtCrest(model: YardModel, seed: number): TrainAtCrest[] {
  return humpingsOf(model, seed).flatMap((humping) =>
    humping.train ? atCrest(model, humping.train.id, humping) : [],
  );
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
    return median ?? refuse(t`no cut rolls over the hump before the horizon, so there is nothing to brake`);
  }
  const named = rolling.find((train) => train.id === id);
  if (named) return named;
  if (trains.some((train) => train.id === id))
    return refuse(t`an engine sets all its wagons, so nothing rolls`);
  const known = model.trains.find((train) => train.id === id);
  if (known)
    return refuse(
      known.direction ? t`is a transit train, and is not humped` : t`is not humped before the horizon`,
    );
  const ids = rolling.map((train) => train.id);
  const shown = `${ids.slice(0, MOST_IDS_SHOWN).join(', ')}${ids.length > MOST_IDS_SHOWN ? ', …' : ''}`;
  return refuse(t`there is no such train${ids.length > 0 ? t`; these are humped: ${shown}` : ''}`);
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
