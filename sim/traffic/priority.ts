import { t } from '../../model/base/language/language.js';
import type { Problems } from '../../model/base/problems.js';
import type { YardModel } from '../../model/scenario/model.js';
import { undated } from '../../model/scenario/repeated-trains.js';
import { DAY_S, toSeconds } from '../../model/base/time.js';
import type { Traffic } from '../../model/scenario/schema/traffic.js';

/** The daily schedule of a priority train. */
export interface Schedule {
  readonly train: string;
  /** Within the first 24 hours. */
  readonly arrivalS: number;
  readonly stopS: number;
}

const CLOCK_TIME = /^\d{1,2}:\d\d(:\d\d)?$/;

export function scheduleOf(
  { priority }: Traffic,
  index: number,
  { calendar, scenario }: YardModel,
  problems: Problems,
): Schedule {
  const { train, arrival, stopMin } = priority[index];
  const path = ['traffic', 'priority', index];
  const arrivalS = CLOCK_TIME.test(arrival) ? calendar.daily(arrival) : undefined;
  if (arrivalS === undefined) problems.add([...path, 'arrival'], t`must be a clock time, such as 14:20`);
  if (priority.findIndex((other) => other.train === train) < index) {
    problems.add([...path, 'train'], t`there is already a priority train ${train}`);
  } else if (scenario.timetable.some((row) => undated(row.train) === undated(train))) {
    problems.add([...path, 'train'], t`the timetable already has a train ${train}; choose another number`);
  }
  return { train, arrivalS: arrivalS ?? 0, stopS: toSeconds(stopMin) };
}

/** The first moment from `atS` on that is a headway clear of these trains, or a day later if there is none. */
export function clearOf(schedules: readonly Schedule[], atS: number, headwayS: number): number {
  let clearS = atS;
  for (let moved = true; moved && clearS < atS + DAY_S;) {
    moved = false;
    for (const { arrivalS } of schedules) {
      const nearestS = arrivalS + DAY_S * Math.round((clearS - arrivalS) / DAY_S);
      if (Math.abs(clearS - nearestS) < headwayS) [clearS, moved] = [nearestS + headwayS, true];
    }
  }
  return clearS;
}
