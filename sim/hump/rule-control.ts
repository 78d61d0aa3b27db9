import type { Wagon } from '../../model/yard/parts.js';
import { expectedResistance } from './cut.js';
import type { Control, Entry, HumpJob } from './job.js';
import { Runner } from './runner.js';
import { settingToRemove } from './setting.js';

/** Every cut should reach the second and third positions at this share of their entry limits. */
const ARRIVAL_SHARE = 0.7;
/** A bad runner with far to go may arrive at up to this share. */
const FASTEST_ARRIVAL_SHARE = 0.9;
/** The upper positions count on this share of what the lower ones can take. */
const RELIED_ON_SHARE = 0.7;
/** Aimed couplings use this share of the limit. The rest allows for the time band and the operator. */
const COUPLING_SHARE = 0.8;
/** A good runner is this many deviations better than its class. More caution soon blocks the tracks with gaps. */
const CAUTION = 1;
/** No position brakes a cut below this, however well it would roll on, or the next cut would run into it. */
const LEAST_EXIT_MPS = [4.5, 3.5, 1.1];

/**
 * The exit-speed rule. From the first two positions each weight class leaves at the speed that brings its
 * average runner to the next at one common speed, which keeps cuts apart. From the third it leaves at the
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
    const next = geometry.positions.at(retarder.position + 1);
    if (!next) return toCoupleM;

    const checkM = Math.max(next.atM, geometry.positions[retarder.position].endM + average.lengthM);
    const toArriveM = (share: number): number =>
      average.heightNeededM(cut.route, frontM, checkM, share * next.retarders[0].entryLimitMps, meanWind);
    const evenM = toArriveM(ARRIVAL_SHARE);
    if (toCoupleM > evenM) return Math.min(toCoupleM, toArriveM(FASTEST_ARRIVAL_SHARE));
    const belowM = good.takenM(geometry.retarders.slice(next.retarders[0].index), cut.highestStep, aimM);
    return Math.min(evenM, toCoupleM + RELIED_ON_SHARE * belowM);
  };

  /** A cut that reaches the last position before it has left this one is braked by both as if they were one. */
  const leastExitMps = ({ retarder, couplingLimitMps }: Entry, { lengthM }: Runner): number => {
    const last = geometry.positions.length - 1;
    const reachesLast = geometry.positions[retarder.position].endM + lengthM > geometry.positions[last].atM;
    return reachesLast
      ? Math.min(LEAST_EXIT_MPS[last], COUPLING_SHARE * couplingLimitMps)
      : LEAST_EXIT_MPS[retarder.position];
  };

  return (shown) => {
    const entry = { ...shown, aimM: likelyAimM(shown) };
    const { wagons, retarder, speedMps, pendingBrakingM } = entry;
    const { average } = runnersOf(wagons);
    const { retarders } = geometry.positions[retarder.position];
    const keepM = Math.max(heightToKeepM(entry), average.energyHeightM(leastExitMps(entry, average)));
    const excessM = average.energyHeightM(speedMps) - pendingBrakingM - keepM;
    return settingToRemove(job, average, entry, excessM / (retarders.length - retarders.indexOf(retarder)));
  };
}
