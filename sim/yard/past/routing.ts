import type { Routes } from '../../../model/plan/names.js';
import type { Lot, Track, Wagon } from '../../../model/yard/parts.js';
import { plannedTargets } from '../operations/hump-routes.js';
import type { YardView } from '../state/view.js';
import { Router } from '../work/router.js';
import { possibleServices } from './composition.js';
import type { FactRecord } from './record.js';

/** Chooses the sorting tracks of a humping that is known to have been done. */
export class PastRouting {
  private readonly router: Router;

  constructor(
    private readonly yard: YardView,
    private readonly record: FactRecord,
  ) {
    this.router = new Router(yard, this.aversion);
  }

  /** As `routes` says, as far as there is room. Undefined only if the whole park is full. */
  targets(
    source: Track,
    wagons: readonly Wagon[],
    routes: Routes | undefined,
    isReported: boolean,
  ): Track[] | undefined {
    const { placement, nowS, model } = this.yard;
    placement.begin(source, wagons, nowS);
    const given = plannedTargets(wagons, routes ?? new Map()).map((track, at) => {
      if (
        !track ||
        !(isReported ? placement.hasRoom(track, wagons[at]) : placement.accepts(track, wagons[at]))
      )
        return undefined;
      placement.add(track, wagons[at]);
      return track;
    });
    const routing = this.router.route(source, wagons, nowS, given);
    if (!routing.homeless) return routing.targets;

    // The twin has wagons where the yard had none, so blocks have to share tracks.
    placement.begin(source, wagons, undefined);
    const targets: Track[] = [];
    for (const wagon of wagons) {
      const roomy = model.parks.sorting.filter(
        (track) => placement.hasRoom(track, wagon) && !this.yard.stayOn(track),
      );
      const track =
        roomy.find((each) => placement.lotOn(each) === wagon.lot) ??
        roomy.find((each) => placement.accepts(each, wagon)) ??
        roomy.find((each) => !placement.lotOn(each)) ??
        roomy.at(0);
      if (!track) return undefined;
      placement.add(track, wagon);
      targets.push(track);
    }
    return targets;
  }

  /** The next pull from a track tells which lots can have been put there. */
  private readonly aversion = (track: Track, lot: Lot): number => {
    const { record, yard } = this;
    const history = record.nextPullFrom(track)?.history;
    if (!history || lot.siding) return 0;
    const services = possibleServices(yard.model, history, record.slotOf(history));
    return services.some(({ lots }) => lots.includes(lot)) ? 0 : 1;
  };
}
