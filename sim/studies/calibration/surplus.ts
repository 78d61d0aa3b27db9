import { mean } from 'simple-statistics';
import { HOUR_S, MINUTE_S } from '../../../model/base/time.js';
import { reportedWagons, type Log } from './questions/log.js';

/**
 * Where the replay could not find a pull's wagons, they stay in its sorting park although they really left. These are
 * their wagon-hours within a period. A pull that gives no count is taken to have had the mean of those that do.
 */
export function surplusHours({ visits }: Log, fromS: number, toS: number): number {
  const formed = visits.filter(({ history }) => history.kind === 'formed');
  const counts = formed.flatMap((visit) => reportedWagons(visit) ?? []);
  if (counts.length === 0) return 0;
  const usual = mean(counts);
  const hours = formed.reduce((sum, visit) => {
    const { at, pull } = visit;
    const pulledMin = at['pull-start'] ?? at['pull-end'];
    if (pulledMin === undefined) return sum;
    const missing = (reportedWagons(visit) ?? usual) - (pull?.train?.wagons.length ?? 0);
    return sum + (missing * (toS - Math.max(fromS, pulledMin * MINUTE_S))) / HOUR_S;
  }, 0);
  return Math.max(0, hours);
}
