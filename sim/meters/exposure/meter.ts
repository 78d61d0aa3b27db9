import { HOUR_S } from '../../../model/base/time.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Wagon } from '../../../model/yard/parts.js';
import type { YardEvent } from '../../yard/state/events.js';
import type { Meter } from '../base/meter.js';
import type { Exposure } from '../base/results.js';
import { chargeLeftovers, type LeftoverDoses } from './leftovers.js';
import type { Rates } from './rates.js';
import { ExposureTracker } from './tracker.js';
import type { Place } from './wagon-row.js';

export interface ExposurePricing {
  /** Undefined where nothing is dangerous, or where exposure is not wanted. */
  readonly rates?: Rates;
  /** Undefined where what is left at the horizon is not charged for. */
  readonly doses?: LeftoverDoses;
}

type Entry = (wagon: Wagon, place: Place, exposure: number) => void;

/** Undefined where nothing is dangerous. */
function follow(
  model: YardModel,
  { rates, doses }: ExposurePricing,
  accrued: Entry,
  leftOver: Entry,
): (Pick<Meter<unknown>, 'record'> & { tracker: ExposureTracker }) | undefined {
  if (!rates) return undefined;
  const tracker = new ExposureTracker(model, rates, accrued);
  return {
    tracker,
    record(event): void {
      tracker.record(event);
      if (event.type === 'ended' && doses) chargeLeftovers(doses, tracker.present(), leftOver);
    },
  };
}

/** The run's total exposure. */
export function totalExposureMeter(model: YardModel, pricing: ExposurePricing): Meter<number> {
  const sum = { total: 0 };
  const add: Entry = (_wagon, _place, exposure) => void (sum.total += exposure);
  const follower = follow(model, pricing, add, add);
  // Its state is in fields, where a checkpoint finds it.
  const meter = {
    sum,
    follower,
    record: (event: YardEvent) => follower?.record(event),
    read: () => sum.total,
  };
  return meter;
}

/** Where and when the exposure arose. It settles accounts every hour, which is too slow for the planner. */
export function exposureMeter(model: YardModel, pricing: ExposurePricing): Meter<Exposure> {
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
    pricing,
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
