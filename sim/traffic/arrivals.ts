import { sum } from 'simple-statistics';
import { language, t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { DAY_S, MINUTE_S, toSeconds } from '../../model/base/time.js';
import type { Traffic } from '../../model/scenario/schema/traffic.js';
import { pick, roundFairly, unevenFactor, wholeBetween } from '../day/draws.js';
import { randomStream, type Random } from '../kernel/random.js';
import { clearOf } from './priority.js';
import { MOST_WAGONS } from './rolling-stock.js';
import type { Stream } from './streams.js';

export interface Arrival {
  readonly stream: Stream;
  readonly atS: number;
  readonly from: string;
  readonly wagonCount: number;
  /** This train's own stream, from which its wagons are drawn. */
  readonly random: Random;
}

/** Points on a circle of length 1. Any place is as likely as another, however uneven the gaps are. */
function scatter(random: Random, count: number, variation: number): number[] {
  const gaps = Array.from({ length: count }, () => unevenFactor(random, variation) + Number.EPSILON);
  const total = sum(gaps);
  let place = random();
  return gaps.map((gap) => (place = (place + gap / total) % 1));
}

/** The clock time by which the given share of a day's trains has come. */
function clockOf(share: number, profile: readonly number[]): number {
  let rest = share * sum(profile);
  for (const [part, weight] of profile.entries()) {
    if (rest < weight) return ((part + rest / weight) / profile.length) * DAY_S;
    rest -= weight;
  }
  return 0;
}

/** The trains of the 24 hours that begin `day - 1` days after the start, before the headway parts them. */
function drawDay(
  streams: readonly Stream[],
  traffic: Traffic,
  { day, seed, startClockS }: { day: number; seed: number; startClockS: number },
): Arrival[] {
  const busyness = unevenFactor(randomStream(seed, 'traffic', 'day', day), traffic.dailyVariation);
  const arrivals = streams.flatMap((stream) => {
    const timing = randomStream(seed, 'traffic', stream.id, day);
    const count = roundFairly(timing, stream.trainsPerDay * busyness);
    const timesS = stream.schedule
      ? [stream.schedule.arrivalS]
      : scatter(timing, count, traffic.intervalVariation).map((share) => {
          const sinceStartS = (clockOf(share, traffic.dayProfile) - startClockS + DAY_S) % DAY_S;
          return Math.floor(sinceStartS / MINUTE_S) * MINUTE_S;
        });
    return timesS.map((timeS, index) => {
      const random = randomStream(seed, 'traffic', stream.id, day, index);
      return {
        stream,
        atS: (day - 1) * DAY_S + timeS,
        from: pick(random, stream.from),
        wagonCount: wholeBetween(random, stream.minWagons, stream.maxWagons),
        random,
      };
    });
  });
  return arrivals.sort((a, b) => a.atS - b.atS);
}

/** The arrivals of the warm-start days and of `days` more, in time order. No day depends on a later one. */
export function drawArrivals(
  streams: readonly Stream[],
  traffic: Traffic,
  { days, ...options }: { days: number; seed: number; startClockS: number },
): Arrival[] {
  const lineFreeS = new Map<string, number>();
  const headwayS = toSeconds(traffic.headwayMin);
  /** Priority trains keep their times, and the others give way. */
  const takeLine = ({ stream, atS, from }: Arrival): number => {
    if (stream.schedule) return atS;
    const schedules = streams.flatMap((other) =>
      other.schedule && other.from[0][0] === from ? other.schedule : [],
    );
    const clearS = clearOf(schedules, Math.max(atS, lineFreeS.get(from) ?? -Infinity), headwayS);
    lineFreeS.set(from, clearS + headwayS);
    return clearS;
  };
  const arrivals: Arrival[] = [];
  let wagons = 0;
  for (let day = 1 - traffic.warmStartDays; day <= days; day++) {
    for (const arrival of drawDay(streams, traffic, { day, ...options })) {
      if ((wagons += arrival.wagonCount) > MOST_WAGONS) {
        const most = MOST_WAGONS.toLocaleString(language());
        throw new InputError(
          t`No more than ${most} wagons can be drawn, and day ${day} passes that. Ask for fewer days.`,
        );
      }
      const atS = takeLine(arrival);
      if (atS < days * DAY_S) arrivals.push({ ...arrival, atS });
    }
  }
  return arrivals.sort((a, b) => a.atS - b.atS);
}
