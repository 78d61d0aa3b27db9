import { mean } from 'simple-statistics';
import type { Portion } from '../../../model/plan/names.js';
import { arrangeBarriers, type Shortfall } from '../../../model/rules/barriers.js';
import { allGoods } from '../../../model/yard/consist.js';
import { disorderOf, rankIn } from '../../../model/yard/groups.js';
import type { Service, Wagon } from '../../../model/yard/parts.js';
import { closedObstacle, type Obstacle } from '../state/obstacle.js';
import type { Take } from '../state/operations.js';
import type { YardView } from '../state/view.js';

export function wagonsOf(yard: YardView, { track, count, leave }: Take): Wagon[] {
  const { wagons } = yard.sorting.at(track);
  if (!leave) return wagons.slice(0, count);
  const taken: Wagon[] = [];
  for (let at = 0; at < wagons.length && taken.length < count; at++)
    if (!leave.includes(wagons[at])) taken.push(wagons[at]);
  return taken;
}

export function wagonsTaken(yard: YardView, takes: readonly Take[]): Wagon[] {
  let taken = takes.length > 0 ? wagonsOf(yard, takes[0]) : [];
  for (let at = 1; at < takes.length; at++) taken = taken.concat(wagonsOf(yard, takes[at]));
  return taken;
}

export function takesObstacle(yard: YardView, takes: readonly Take[]): Obstacle | undefined {
  for (const take of takes) {
    const { track, count, leave = [] } = take;
    if (track.park !== 'sorting') return { kind: 'wrongPark', track };
    if (count < 1 || takes.find((other) => other.track === track) !== take) return { kind: 'wrongWagons' };
    const { wagons, worked } = yard.sorting.at(track);
    if (worked) return { kind: 'trackWorked', track };
    const standing = wagons.length - leave.filter((wagon) => wagons.includes(wagon)).length;
    if (standing < count) return { kind: 'tooFewWagons', track, standing, needed: count };
  }
  return undefined;
}

export function takesClosed(yard: YardView, takes: readonly Take[], endS: number): Obstacle | undefined {
  for (const { track } of takes) {
    const closed = closedObstacle(yard, track, endS);
    if (closed) return closed;
  }
  return undefined;
}

/** The order in which the engine visits the tracks, so that the service's blocks stand right with the least sorting. */
export function inServiceOrder(yard: YardView, takes: readonly Take[], { order }: Service): readonly Take[] {
  if (!order || takes.length === 1) return takes;
  const meanRank = (take: Take): number => mean(wagonsOf(yard, take).map(rankIn(order)));
  return takes.toSorted((a, b) => meanRank(a) - meanRank(b));
}

/** The train that some takes make, and the further shunting that it needs. */
export interface Formation {
  readonly wagons: readonly Wagon[];
  readonly extraS: number;
  /** The part of that which is for its dangerous goods. */
  readonly dangerS: number;
  readonly unmet: readonly Shortfall[];
}

export function formationOf(yard: YardView, takes: readonly Take[], service: Service): Formation {
  const { durations } = yard;
  const { order } = service;
  const [taken, rank] = [wagonsTaken(yard, takes), order && rankIn(order)];
  const disorder = rank && disorderOf(taken, rank);
  const wagons = disorder ? taken.toSorted((a, b) => rank(a) - rank(b)) : taken;
  const sortS = disorder
    ? durations.sortingS(disorder) + durations.pullS(disorder.groups, 0) - durations.pullS(1, 0)
    : 0;
  return withBarriers(yard, wagons, settingAsideS(yard, takes), sortS, service);
}

/** Wagons as a train, once barrier wagons are put in. `dangerS` and `otherS` are shunting that it needs besides. */
export function withBarriers(
  { model, durations, arrangements }: YardView,
  train: readonly Wagon[],
  dangerS: number,
  otherS: number,
  service?: Service,
): Formation {
  if (!model.rules.needsBarriers(allGoods(train)))
    return { wagons: train, extraS: dangerS + otherS, dangerS, unmet: [] };
  const { wagons, moves, unmet } = service
    ? arrangements.of(service, train)
    : arrangeBarriers(train, model.rules.barriers);
  const allDangerS = dangerS + moves * durations.barrierShuntS;
  return { wagons, extraS: allDangerS + otherS, dangerS: allDangerS, unmet };
}

export function settingAsideS({ durations, sorting }: YardView, takes: readonly Take[]): number {
  let extraS = 0;
  for (const take of takes) {
    if (!take.leave) continue;
    const standing = sorting.at(take.track).wagons;
    const { leave } = take;
    for (let at = 0, taken = 0; at < standing.length && taken < take.count; at++) {
      if (leave.includes(standing[at])) continue;
      taken++;
      if (at > 0 && leave.includes(standing[at - 1])) extraS += durations.setAsideS;
    }
  }
  return extraS;
}

/** What a portion asks for at the least: its count, or one wagon if it gives none. */
export function leastTake(yard: YardView, { track, wagons: count = 1, leave: ids }: Portion): Take {
  const leave = ids && yard.sorting.at(track).wagons.filter(({ id }) => ids.includes(id));
  return leave?.length ? { track, count, leave } : { track, count };
}

/** What stands in the way of a step's tracks, however many wagons it comes to take. */
export function sourcesObstacle(yard: YardView, from: readonly Portion[]): Obstacle | undefined {
  return takesObstacle(
    yard,
    from.map((portion) => leastTake(yard, portion)),
  );
}

export function writtenTake({ track, count, leave }: Take): {
  track: string;
  wagons: number;
  leave?: string[];
} {
  return { track: track.id, wagons: count, ...(leave && { leave: leave.map(({ id }) => id) }) };
}
