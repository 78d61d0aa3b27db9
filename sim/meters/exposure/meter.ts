import { HOUR_S } from '../../../model/base/time.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Wagon } from '../../../model/yard/parts.js';
import type { YardEvent } from '../../yard/events.js';
import type { Meter } from '../base/meter.js';
import type { Exposure } from '../base/results.js';
import type { ClearingHours } from '../base/stages.js';
import { chargeLeftovers } from './leftovers.js';
import type { Place } from './rake.js';
import { ratesOf } from './rates.js';
import { ExposureTracker } from './tracker.js';

type Entry = (wagon: Wagon, place: Place, exposure: number) => void;

/** Undefined where nothing is dangerous. */
function follow(
  model: YardModel,
  clearing: ClearingHours,
  accrued: Entry,
  leftOver: Entry,
): (Pick<Meter<unknown>, 'record'> & { tracker: ExposureTracker }) | undefined {
  const rates = ratesOf(model);
  if (!rates) return undefined;
  const tracker = new ExposureTracker(model, rates, accrued);
  return {
    tracker,
    record(event): void {
      tracker.record(event);
      if (event.type === 'ended') chargeLeftovers(model, rates, clearing, tracker.present(), leftOver);
    },
  };
}

/** The figure, for the planner and for a replay alike. */
export function totalExposureMeter(model: YardModel, clearing: ClearingHours): Meter<number> {
  const sum = { total: 0 };
  const add: Entry = (_wagon, _place, exposure) => void (sum.total += exposure);
  const follower = follow(model, clearing, add, add);
  // Its state is in fields, where a checkpoint finds it.
  const meter = {
    sum,
    follower,
    record: (event: YardEvent) => follower?.record(event),
    read: () => sum.total,
  };
  return meter;
}

/** Where and when the figure arose. It stops at every hour, which the planner has no time for. */
export function exposureMeter(model: YardModel, clearing: ClearingHours): Meter<Exposure> {
  const byWagon = model.wagons.map(() => 0);
  const byPark = { signal: 0, reception: 0, sorting: 0, departure: 0, sidings: 0 };
  const byClass: Record<string, number> = {};
  const byHour = new Array<number>(Math.ceil(model.horizonS / HOUR_S)).fill(0);
  let hour = 0;
  let leftovers = 0;
  const add: Entry = (wagon, { park }, exposure) => {
    const hazardClass = wagon.hazardClass ?? '';
    byWagon[wagon.index] += exposure;
    byPark[park] += exposure;
    byClass[hazardClass] = (byClass[hazardClass] ?? 0) + exposure;
  };
  const follower = follow(
    model,
    clearing,
    (wagon, place, exposure) => {
      add(wagon, place, exposure);
      byHour[hour] += exposure;
    },
    (wagon, place, exposure) => {
      add(wagon, place, exposure);
      leftovers += exposure;
    },
  );
  return {
    record(event: YardEvent): void {
      if (!follower) return;
      for (; (hour + 1) * HOUR_S < event.atS; hour++) follower.tracker.report((hour + 1) * HOUR_S);
      follower.record(event);
    },
    read: () => ({ byWagon, byPark, byClass, byHour, leftovers }),
  };
}
