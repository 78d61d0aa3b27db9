import type { Wagon } from '../../model/yard/parts.js';
import { expectedResistance } from './cut.js';
import type { Control, Entry, HumpJob } from './job.js';
import { Runner } from './runner.js';
import { orderToKeep } from './setting.js';

/**
 * Every cut should reach the next braking place at the `even` share of its entry limit, and a bad runner with far
 * to go at up to the `fastest`. The limit of shoes is so low that cuts must come nearer to it to keep apart.
 */
const ARRIVAL_SHARES = { retarders: { even: 0.7, fastest: 0.9 }, shoes: { even: 0.8, fastest: 0.8 } };
/** The upper positions count on this share of what the lower ones can take. */
const RELIED_ON_SHARE = 0.7;
/** Aimed couplings use this share of the limit. The rest allows for the time band and the operator. */
const COUPLING_SHARE = 0.8;
/** A good runner is this many deviations better than its class. More caution soon blocks the tracks with gaps. */
const CAUTION = 1;
/** No position brakes a cut below this, however well it would roll on, or the next cut would run into it. */
const LEAST_EXIT_MPS = { upper: 4.5, lastButOne: 3.5, last: 1.1 };

/**
 * The exit-speed rule. From the upper places of its route each weight class leaves at the speed that brings its
 * average runner to the next at one common speed, which keeps cuts apart. From the last it leaves at the
 * speed that brings a good runner of its class gently to the wagons ahead.
 */
export function ruleControl(job: HumpJob): Control {
  const { geometry, climate, meanWind } = job;
  const known = new Map<readonly Wagon[], { average: Runner; good: Runner }>();
  const runnersOf = (wagons: readonly Wagon[]): { average: Runner; good: Runner } => {
    let runners = known.get(wagons);
    if (!runners) {
      const { mean, deviation } = expectedResistance(geometry, { wagons });
      const runner = (resistance: number): Runner => new Runner(geometry, wagons, resistance, climate);
      known.set(wagons, (runners = { average: runner(mean), good: runner(mean - CAUTION * deviation) }));
    }
    return runners;
  };

  /** Cuts that still roll on the track are taken to stop where average runners would. */
  const likelyAimM = ({ cut, aimM, rollingAhead }: Entry): number => {
    let likelyM = aimM;
    let betweenM = 0;
    for (const { wagons, frontM, speedMps } of rollingAhead.toReversed()) {
      const { average } = runnersOf(wagons);
      betweenM += average.lengthM;
      if (frontM < geometry.tracksFromM) continue;
      const force = average.freeForce(cut.route, frontM + average.lengthM, Math.SQRT1_2 * speedMps, meanWind);
      if (force < 0)
        likelyM = Math.min(likelyM, frontM - (1000 * average.energyHeightM(speedMps)) / force - betweenM);
    }
    return likelyM;
  };

  const heightToKeepM = (entry: Entry): number => {
    const { cut, wagons, retarder, frontM, aimM } = entry;
    const { average, good } = runnersOf(wagons);
    const couplingMps = COUPLING_SHARE * entry.couplingLimitMps;
    const toCoupleM = good.heightNeededM(cut.route, frontM, aimM, couplingMps, meanWind);
    const { places, brakes } = cut.route;
    const rank = cut.route.rankOf(retarder);
    const next = places.at(rank + 1);
    if (!next) return toCoupleM;

    const checkM = Math.max(next.atM, places[rank].endM + average.lengthM);
    const toArriveM = (share: number): number =>
      average.heightNeededM(cut.route, frontM, checkM, share * next.retarders[0].entryLimitMps, meanWind);
    const shares = ARRIVAL_SHARES[next.isShoes ? 'shoes' : 'retarders'];
    const evenM = toArriveM(shares.even);
    if (toCoupleM > evenM) return Math.min(toCoupleM, toArriveM(shares.fastest));
    const belowM = good.takenM(brakes.slice(brakes.indexOf(next.retarders[0])), cut.highestStep, aimM);
    return Math.min(evenM, toCoupleM + RELIED_ON_SHARE * belowM);
  };

  /** A cut that reaches the last position before it has left this one is braked by both as if they were one. */
  const leastExitMps = (
    { cut: { route }, retarder, couplingLimitMps }: Entry,
    { lengthM }: Runner,
  ): number => {
    const { places, lastRank } = route;
    const rank = route.rankOf(retarder);
    if (places[rank].endM + lengthM > places[lastRank].atM)
      return Math.min(LEAST_EXIT_MPS.last, COUPLING_SHARE * couplingLimitMps);
    return rank === lastRank - 1 ? LEAST_EXIT_MPS.lastButOne : LEAST_EXIT_MPS.upper;
  };

  return (shown) => {
    const entry = { ...shown, aimM: likelyAimM(shown) };
    const { average } = runnersOf(entry.wagons);
    const keepM = Math.max(heightToKeepM(entry), average.energyHeightM(leastExitMps(entry, average)));
    return orderToKeep(job, average, entry, keepM);
  };
}
