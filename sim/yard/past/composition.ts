import { MINUTE_S } from '../../../model/base/time.js';
import type { TrainHistory } from '../../../model/facts/past.js';
import type { Portion } from '../../../model/plan/names.js';
import type { KnownYard } from '../../../model/scenario/model.js';
import type { Direction, Goods, Service, Slot, Track, Wagon } from '../../../model/yard/parts.js';
import type { Take } from '../state/operations.js';
import type { YardView } from '../state/view.js';
import { suits } from '../work/slots.js';

// A fact says which tracks a train was pulled from, and not which wagons stood there. The twin may have sorted
// them on to other tracks than the yard did, so it looks for the train's wagons wherever it has them.

/** A train that left within this of a slot's time had that slot. */
const IN_SLOT_S = 20 * MINUTE_S;

/** The services that a formed train can be of, by what is reported of it. */
export function possibleServices(
  { services }: KnownYard,
  { id, stages }: TrainHistory,
  slot: Slot | undefined,
): readonly Service[] {
  const named = services.find(
    (service) =>
      service.id === stages['pull-start']?.service ||
      (service.bookedSlot && service.bookedSlot.id === (slot?.id ?? id)),
  );
  if (named) return [named];
  const open = services.filter(({ bookedSlot }) => !bookedSlot);
  const { departed } = stages;
  const couldLeave = (service: Service): boolean =>
    slot
      ? service.direction === slot.direction && suits(slot, service)
      : !departed || !service.direction.byTimetable || slotsNear(service.direction, departed.atS).length > 0;
  return (
    [open.filter(couldLeave), slot ? [] : open].find((list) => list.length > 0) ?? (slot ? [] : services)
  );
}

/** The slots that a train which left at this time can have had, the likeliest first. */
export function slotsNear({ openSlots }: Direction, atS: number): Slot[] {
  const apartS = (slot: Slot): number => Math.abs(slot.atS - atS);
  return openSlots.filter((slot) => apartS(slot) <= IN_SLOT_S).sort((a, b) => apartS(a) - apartS(b));
}

export interface Composition {
  readonly service: Service;
  readonly takes: readonly Take[];
  readonly wagons: number;
  /** Those that it takes on top of these, for what was owed. */
  readonly extra: number;
  /** How many of them the twin has on other tracks than were reported. */
  readonly elsewhere: number;
}

interface Wish {
  readonly from: readonly Portion[];
  /** The numbers of wagons that are known to have stayed behind. */
  readonly staying: ReadonlySet<string>;
  /** The most that the train's track holds. */
  readonly mostWagons: number;
  /** By service: wagons that left in earlier trains, and that the twin did not have in time for those. */
  readonly owed: ReadonlyMap<Service, number>;
}

function compose(yard: YardView, service: Service, { from, staying, mostWagons, owed }: Wish): Composition {
  const { sorting, model } = yard;
  const chosen = new Map<Track, Set<Wagon>>();
  let [wagons, massKg, lengthCm, goods]: [number, number, number, Goods] = [0, 0, 0, 0];
  const { maxMassKg, maxLengthCm } = service.direction;
  /** With `isCounted`, the facts vouch for the train's size. */
  const take = (track: Track, most: number, isCounted: boolean, keepsRules = true): void => {
    const own = chosen.get(track) ?? new Set<Wagon>();
    const untilCount = wagons + most;
    for (const wagon of sorting.at(track).worked ? [] : sorting.at(track).wagons) {
      if (wagons >= untilCount) break;
      if (own.has(wagon) || !service.lots.includes(wagon.lot) || staying.has(wagon.id)) continue;
      if (keepsRules && !service.bookedSlot && model.rules.clash(wagon.goods, goods)) continue;
      if (!isCounted && (massKg + wagon.massKg > maxMassKg || lengthCm + wagon.lengthCm > maxLengthCm)) break;
      chosen.set(track, own.add(wagon));
      [wagons, massKg, lengthCm, goods] = [
        wagons + 1,
        massKg + wagon.massKg,
        lengthCm + wagon.lengthCm,
        goods | wagon.goods,
      ];
    }
  };
  const fullSize = Math.min(service.maxWagons, mostWagons);
  const counted = from.reduce((sum, { wagons: count = 0 }) => sum + count, 0);
  let countedAhead = counted;
  for (const { track, wagons: count } of from) {
    countedAhead -= count ?? 0;
    take(track, count ?? fullSize - wagons - countedAhead, count !== undefined);
  }
  const isCounted = from.length > 0 && from.every(({ wagons: count }) => count !== undefined);
  const wanted = isCounted ? counted : wagons > 0 ? Math.max(wagons, counted) : fullSize;
  for (const { track } of from) take(track, wanted - wagons, isCounted);
  // The count may show that goods went together which should not have. That is reported, and not hidden.
  if (isCounted && from.every(({ track }) => sorting.at(track).lot))
    for (const { track } of from) take(track, wanted - wagons, true, false);
  const onReported = wagons;
  const oldestFirst = sorting.tracks
    .filter((state) => state.wagons.length > 0 && !state.worked)
    .sort((a, b) => a.wagons[0].arrivalS - b.wagons[0].arrivalS);
  for (const { track } of oldestFirst) take(track, wanted - wagons, isCounted);
  const reported = wagons;
  // Otherwise they would stand in the twin's park for ever.
  const withOwed = Math.min(fullSize, wagons + (owed.get(service) ?? 0));
  for (const track of [...chosen.keys()]) take(track, withOwed - wagons, false);
  const takes = [...chosen].map(([track, own]) => {
    const standing = sorting.at(track).wagons;
    const leave = standing
      .slice(
        0,
        standing.findLastIndex((wagon) => own.has(wagon)),
      )
      .filter((wagon) => !own.has(wagon));
    return { track, count: own.size, ...(leave.length > 0 && { leave }) };
  });
  return {
    service,
    takes,
    wagons: reported,
    extra: wagons - reported,
    elsewhere: from.length > 0 ? reported - onReported : 0,
  };
}

/** The train that agrees best with the facts. Undefined if no wagon for any of the services is in the sorting park. */
export function likeliestTrain(
  yard: YardView,
  services: readonly Service[],
  wish: Wish,
): Composition | undefined {
  const agreement = ({ service, wagons, elsewhere }: Composition): number => {
    const atHome = wish.from.filter(({ track }) =>
      service.lots.some(({ homeTracks }) => homeTracks.includes(track)),
    );
    return 2 * wagons - elsewhere + (wagons * atHome.length) / Math.max(1, 2 * wish.from.length);
  };
  return services
    .map((service) => compose(yard, service, wish))
    .filter(({ wagons }) => wagons > 0)
    .reduce<Composition | undefined>(
      (best, each) => (!best || agreement(each) > agreement(best) ? each : best),
      undefined,
    );
}
