import type { HumpGeometry } from '../../model/rolling/geometry.js';
import { weightClassOf } from '../../model/rolling/resistance.js';
import { highestStep } from '../../model/rolling/retarders.js';
import type { Route } from '../../model/rolling/routes.js';
import { totalLengthCm } from '../../model/yard/consist.js';
import type { Track, Wagon } from '../../model/yard/parts.js';

/** Neighbouring wagons for one track, as the hump list shows them. */
export interface Cut {
  readonly index: number;
  /** Its first wagon's place among the wagons humped. */
  readonly firstWagon: number;
  readonly wagons: readonly Wagon[];
  readonly route: Route;
  readonly lengthM: number;
  readonly massT: number;
  /** How far the train has to move before this cut's front is at the crest. */
  readonly offsetM: number;
  /** Its lightest wheelset decides. */
  readonly highestStep: number;
  readonly couplingLimitMps: number;
  /** Barred from rolling, so an engine sets it on its track. */
  readonly byEngine: boolean;
}

export function couplingLimitMps({ data }: HumpGeometry, wagons: readonly Wagon[]): number {
  return (
    (wagons.some((wagon) => wagon.humping !== 'normal')
      ? data.carefulCouplingLimitKmh
      : data.couplingLimitKmh) / 3.6
  );
}

export function cutsOf(geometry: HumpGeometry, wagons: readonly Wagon[], targets: readonly Track[]): Cut[] {
  const starts = cutStarts(wagons, targets);
  return starts.map((firstWagon, index) => {
    const own = wagons.slice(firstWagon, starts[index + 1]);
    const route = geometry.routes.get(targets[firstWagon]);
    if (!route) throw new Error(`No route leads to track ${targets[firstWagon].id}`);
    return {
      index,
      firstWagon,
      wagons: own,
      route,
      lengthM: totalLengthCm(own) / 100,
      massT: totalMassT(own),
      offsetM: totalLengthCm(wagons.slice(0, firstWagon)) / 100,
      highestStep: highestStep(
        geometry.data.brakeGear,
        Math.min(...own.map(({ massT, axles }) => massT / axles)),
      ),
      couplingLimitMps: couplingLimitMps(geometry, own),
      byEngine: own[0].humping === 'barred',
    };
  });
}

/** The place of each cut's first wagon. */
export function cutStarts(wagons: readonly Wagon[], targets: readonly Track[]): number[] {
  const isBarred = (at: number): boolean => wagons[at].humping === 'barred';
  return [...wagons.keys()].filter(
    (at) => at === 0 || targets[at] !== targets[at - 1] || isBarred(at) !== isBarred(at - 1),
  );
}

/** A cut's basic resistance is its wagons', weighted by mass. */
export function cutResistance(
  { wagons }: Pick<Cut, 'wagons'>,
  resistanceOf: (wagon: Wagon) => number,
): number {
  return wagons.reduce((sum, wagon) => sum + wagon.massT * resistanceOf(wagon), 0) / totalMassT(wagons);
}

function totalMassT(wagons: readonly Wagon[]): number {
  return wagons.reduce((sum, { massT }) => sum + massT, 0);
}

/** What is known of a cut's basic resistance before it rolls. */
export function expectedResistance(
  { weightClasses }: HumpGeometry,
  cut: Pick<Cut, 'wagons'>,
): { mean: number; deviation: number } {
  const spreads = cut.wagons.map((wagon) => wagon.massT * weightClassOf(wagon, weightClasses).deviation);
  return {
    mean: cutResistance(cut, (wagon) => weightClassOf(wagon, weightClasses).mean),
    deviation: Math.hypot(...spreads) / totalMassT(cut.wagons),
  };
}
