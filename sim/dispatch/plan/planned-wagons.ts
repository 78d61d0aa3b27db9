import type { Portion, Routes } from '../../../model/plan/steps.js';
import { allGoods, totalLengthCm, totalMassKg } from '../../../model/yard/consist.js';
import type { Service, Track, Wagon } from '../../../model/yard/parts.js';
import type { Take } from '../../yard/operations.js';
import { sourcesFor } from '../../yard/sources.js';
import { wagonsOf } from '../../yard/takes.js';
import type { YardView } from '../../yard/view.js';
import { DraftTrain, type Room } from '../rules/draft-train.js';

/** The track that a plan gives each wagon, if it gives one. */
export function plannedTargets(wagons: readonly Wagon[], routes: Routes): (Track | undefined)[] {
  const sent = new Map<string, number>();
  return wagons.map(({ block }) => {
    let before = sent.get(block.id) ?? 0;
    sent.set(block.id, before + 1);
    const portions = routes.get(block.id);
    return (portions?.find(({ wagons: count }) => (before -= count ?? Infinity) < 0) ?? portions?.at(-1))
      ?.track;
  });
}

/** What a portion asks for at the least: its count, or one wagon if it gives none. */
export function leastTake(yard: YardView, { track, wagons: count = 1, leave: ids }: Portion): Take {
  const leave = ids && yard.sorting.at(track).wagons.filter(({ id }) => ids.includes(id));
  return leave?.length ? { track, count, leave } : { track, count };
}

/** Tracks for which the plan gives no count supply as many wagons as the train has room for. */
export function filledTakes(yard: YardView, from: readonly Portion[], service: Service, room: Room): Take[] {
  const takes = from.map((portion) => leastTake(yard, portion));
  const train = new DraftTrain(yard.model.rules, service, room);
  from.forEach(({ wagons: count }, at) => {
    if (count === undefined) return;
    const wagons = wagonsOf(yard, takes[at]);
    train.add({
      take: takes[at],
      lengthCm: totalLengthCm(wagons),
      massKg: totalMassKg(wagons),
      goods: allGoods(wagons),
    });
  });
  const sources = sourcesFor(yard, service);
  from.forEach(({ track, wagons: count }, at) => {
    const source = count === undefined && sources.find(({ state }) => state.track === track);
    if (!source) return;
    const offer = train.offer(source, takes[at].leave);
    if (offer.take.count === 0) return;
    train.add(offer);
    takes[at] = offer.take;
  });
  return takes;
}
