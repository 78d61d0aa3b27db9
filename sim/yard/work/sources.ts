import type { Service } from '../../../model/yard/parts.js';
import { bookedCount, isLongEnough } from '../checks/breaches.js';
import type { SortingTrackView } from '../state/sorting-park.js';
import type { YardView } from '../state/view.js';

/** The first `available` wagons of a track, which could go in one train. */
export interface Source {
  readonly state: SortingTrackView;
  readonly available: number;
}

/** Where a service's wagons can be pulled from: their own tracks, and the front of mixed ones. */
export function sourcesFor({ sorting }: YardView, { lots }: Pick<Service, 'lots'>): Source[] {
  const sources: Source[] = [];
  for (const lot of lots) {
    for (const state of sorting.holding(lot))
      if (state.wagons.length > 0) sources.push({ state, available: state.wagons.length });
  }
  for (const state of sorting.mixed) {
    const stranger = state.wagons.findIndex(({ lot }) => !lots.includes(lot));
    const available = stranger < 0 ? state.wagons.length : stranger;
    if (available > 0) sources.push({ state, available });
  }
  return sources;
}

/** A quick test that spares most calls of `sourcesFor`. */
export function mayHaveAccumulated(yard: YardView, service: Service): boolean {
  const { sorting } = yard;
  const { lots } = service;
  let wagons = 0;
  let lengthCm = 0;
  let massKg = 0;
  for (let at = 0; at <= lots.length; at++) {
    for (const state of at < lots.length ? sorting.holding(lots[at]) : sorting.mixed) {
      if (state.mixed && !(state.wagons.length > 0 && lots.includes(state.wagons[0].lot))) continue;
      wagons += state.wagons.length;
      lengthCm += state.lengthCm;
      massKg += state.massKg;
    }
  }
  return service.bookedSlot
    ? wagons >= bookedCount(yard, service)
    : isLongEnough(service, wagons, lengthCm, massKg);
}
