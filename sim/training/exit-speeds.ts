import { KMH_PER_MPS } from '../../model/base/time.js';
import type { Route } from '../../model/rolling/routes.js';
import { expectedResistance, type Cut } from '../hump/cut.js';
import type { ControlFactory, HumpJob } from '../hump/job.js';
import { Runner } from '../hump/runner.js';
import { orderToKeep } from '../hump/setting.js';

/** By cut and by position, shoes last, in km/h. A cut ignores those that its route lacks. */
export type ExitSpeeds = readonly (readonly number[])[];

export const SPEED_RANGE_KMH = { least: 1, most: 40 };

/** The same for every cut, which is what the trainee is to improve on. */
export function flatSpeeds({ geometry, cuts }: HumpJob): ExitSpeeds {
  return cuts.map(({ route }) =>
    geometry.places.map((place) => [8, 16].at(route.lastRank - route.rankOf(place)) ?? 20),
  );
}

export function areSpeedsFor({ geometry, cuts }: HumpJob, given: readonly unknown[]): given is ExitSpeeds {
  const isSpeed = (kmh: number): boolean => kmh >= SPEED_RANGE_KMH.least && kmh <= SPEED_RANGE_KMH.most;
  return (
    given.length === cuts.length &&
    given.every((row) => Array.isArray(row) && row.length === geometry.places.length && row.every(isSpeed))
  );
}

/** Where a cut's front is as its last wheels leave the position. */
export function exitM(route: Route, position: number, { lengthM }: Pick<Cut, 'lengthM'>): number {
  return route.places[route.rankOf({ position })].endM + lengthM;
}

/** Lets each cut out of each position at the speed ordered, as far as the retarders can. */
export function exitSpeedControl(speedsKmh: ExitSpeeds): ControlFactory {
  return (job) => (entry) => {
    const { geometry, climate, meanWind } = job;
    const { cut, wagons, retarder, frontM } = entry;
    const runner = new Runner(geometry, wagons, expectedResistance(geometry, entry).mean, climate);
    const orderedMps = speedsKmh[cut.index][retarder.position] / KMH_PER_MPS;
    const toM = exitM(cut.route, retarder.position, runner);
    const keepM = runner.heightNeededM(cut.route, frontM, toM, orderedMps, meanWind);
    return orderToKeep(job, runner, entry, keepM);
  };
}
