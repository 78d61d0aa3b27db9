import { disorderOf, type Rank } from '../yard/groups.js';
import type { Wagon } from '../yard/parts.js';
import type { Barrier } from './rules.js';

/** A place in a train with too little between dangerous goods and what they must be kept from. */
export interface Shortfall {
  readonly barrier: Barrier;
  readonly wagon: Wagon;
  readonly from: 'locomotive' | 'tail' | Wagon;
  /** A barrier wagon would go in before this position. */
  readonly at: number;
  /** The share of the barrier that is missing. */
  readonly missing: number;
}

function canShield({ anyGoods, goods, from }: Barrier, wagon: Wagon): boolean {
  if (wagon.goods & (goods | from)) return false;
  return anyGoods || wagon.hazardClass === undefined;
}

function missingShare(barrier: Barrier, train: readonly Wagon[], first: number, end: number): number {
  let missing = 1;
  for (let at = first, wagons = 0, axles = 0, lengthCm = 0; at < end && missing > 0; at++) {
    if (!canShield(barrier, train[at])) continue;
    wagons++;
    axles += train[at].axles;
    lengthCm += train[at].lengthCm;
    missing = 1 - Math.max(wagons / barrier.wagons, axles / barrier.axles, lengthCm / barrier.lengthCm);
  }
  return missing;
}

/** The first wagon is next to the locomotive. */
export function shortfalls(train: readonly Wagon[], barriers: readonly Barrier[]): Shortfall[] {
  const found: Shortfall[] = [];
  const withGoods: number[] = [];
  for (let at = 0; at < train.length; at++) if (train[at].goods !== 0) withGoods.push(at);
  const check = (
    barrier: Barrier,
    wagon: Wagon,
    from: Shortfall['from'],
    first: number,
    end: number,
  ): void => {
    const missing = missingShare(barrier, train, first, end);
    if (missing > 0) found.push({ barrier, wagon, from, at: end, missing });
  };
  for (const barrier of barriers) {
    const { goods, from } = barrier;
    let first = -1;
    let last = -1;
    for (const at of withGoods) {
      if (!(train[at].goods & goods)) continue;
      if (first < 0) first = at;
      last = at;
    }
    if (first < 0) continue;
    if (barrier.fromLocomotive) check(barrier, train[first], 'locomotive', 0, first);
    if (barrier.fromTail) check(barrier, train[last], 'tail', last + 1, train.length);
    if (from === 0) continue;
    let before = -1;
    for (const at of withGoods) {
      const wagon = train[at];
      if (!(wagon.goods & (goods | from))) continue;
      const previous = before < 0 ? undefined : train[before];
      if (previous && previous.goods & goods && wagon.goods & from)
        check(barrier, previous, wagon, before + 1, at);
      else if (previous && wagon.goods & goods && previous.goods & from)
        check(barrier, wagon, previous, before + 1, at);
      before = at;
    }
  }
  return found;
}

export interface Arrangement {
  readonly wagons: readonly Wagon[];
  /** Places at which an engine has to put barrier wagons in, or take guarded wagons out. */
  readonly moves: number;
  /** What is still short because the train has no more wagons to spare. */
  readonly unmet: readonly Shortfall[];
}

const TINY = 1e-9;

const totalMissing = (gaps: readonly Shortfall[]): number => gaps.reduce((sum, gap) => sum + gap.missing, 0);

/**
 * Puts barrier wagons in. Where there are too few for every place, the guarded wagons are first brought together.
 * With `rank`, the train's groups stay in order, but for barrier wagons that a group cannot spare itself.
 */
export function arrangeBarriers(
  train: readonly Wagon[],
  barriers: readonly Barrier[],
  rank?: Rank,
): Arrangement {
  const inPlace = fillGaps(train, barriers, rank);
  if (inPlace.unmet.length === 0) return inPlace;
  const isGuarded = (wagon: Wagon): boolean => barriers.some(({ goods }) => wagon.goods & goods);
  const together = [...train.filter(isGuarded), ...train.filter((wagon) => !isGuarded(wagon))];
  const gathered = fillGaps(rank ? together.sort((a, b) => rank(a) - rank(b)) : together, barriers, rank);
  if (totalMissing(gathered.unmet) > totalMissing(inPlace.unmet) - TINY) return inPlace;
  const groups = train.filter((wagon, at) => at > 0 && isGuarded(wagon) && !isGuarded(train[at - 1])).length;
  return { ...gathered, moves: gathered.moves + groups };
}

/** The other end of a gap, which may lie in another group. */
function startOf({ wagon, from }: Shortfall, train: readonly Wagon[]): number {
  if (from === 'locomotive') return 0;
  return 1 + Math.min(train.indexOf(wagon), from === 'tail' ? Infinity : train.indexOf(from));
}

/** Fills each gap with wagons from wherever in the train they are not needed. */
function fillGaps(train: readonly Wagon[], barriers: readonly Barrier[], rank?: Rank): Arrangement {
  let wagons = train;
  let unmet = shortfalls(wagons, barriers);
  const places = unmet.length;
  const narrow = ({ at, barrier }: Shortfall, keptOrder?: Rank): boolean =>
    wagons.some((_, tryNumber) => {
      // The middle of a train is where wagons can most often be spared.
      const from = (tryNumber + (wagons.length >> 1)) % wagons.length;
      const wagon = wagons[from];
      if (!canShield(barrier, wagon)) return false;
      const tried = wagons.toSpliced(from, 1).toSpliced(from < at ? at - 1 : at, 0, wagon);
      if (keptOrder && disorderOf(tried, keptOrder)) return false;
      const left = shortfalls(tried, barriers);
      if (totalMissing(left) > totalMissing(unmet) - TINY) return false;
      [wagons, unmet] = [tried, left];
      return true;
    });
  if (rank)
    while (unmet.some((gap) => narrow(gap, rank) || narrow({ ...gap, at: startOf(gap, wagons) }, rank)));
  while (unmet.some((gap) => narrow(gap)));
  return { wagons, moves: wagons === train ? 0 : places, unmet };
}
