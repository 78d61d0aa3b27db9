import type { ExitSpeeds } from '../hump/control/exit-speeds.js';
import type { HumpJob } from '../hump/job.js';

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
