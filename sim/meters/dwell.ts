import { HOUR_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Wagon } from '../../model/yard/parts.js';
import { byKey } from '../kernel/by-key.js';
import type { Group, Work, YardEvent } from '../yard/state/events.js';
import type { Meter } from './base/meter.js';

/**
 * The parts of a wagon's stay, each with the waiting that follows it. They add up to the whole stay.
 *
 * - `earlier`: before the run began, of which nothing more is known
 * - `signal`: at the home signal
 * - `reception`: from there until the first wagon of its train is at the crest
 * - `humping`: that train's humping, and any humping again
 * - `accumulation`: on a sorting track
 * - `forming`: from the start of finishing or of the pull, until it stands in its train
 * - `departure`: from then until it leaves. A transit train is here from its reception
 * - `siding`: from leaving for a siding until it is back
 */
export const DWELL_ELEMENTS = [
  'earlier',
  'signal',
  'reception',
  'humping',
  'accumulation',
  'forming',
  'departure',
  'siding',
] as const;
export type DwellElement = (typeof DWELL_ELEMENTS)[number];

/** A transit wagon that is set off its train is `sorted`. A `local` one is loaded or unloaded at a siding. */
export const WAGON_FLOWS = ['sorted', 'transit', 'local'] as const;
export type WagonFlow = (typeof WAGON_FLOWS)[number];

export interface WagonDwell {
  readonly wagon: Wagon;
  flow: WagonFlow;
  /** When it left in a train. Undefined if it was lost or diverted, or is still there at the end of the run. */
  departureS: number | undefined;
  readonly seconds: Record<DwellElement, number>;
}

/** Means over some wagons. The elements add up to `totalHours`, and all are 0 where there are no wagons. */
export interface MeanDwell {
  readonly wagons: number;
  readonly hours: Readonly<Record<DwellElement, number>>;
  readonly totalHours: number;
}

function elementOf(group: Group): DwellElement {
  if (group.at === 'track') return group.park === 'sorting' ? 'accumulation' : group.park;
  if (group.at === 'lead') return 'humping';
  return 'siding' in group ? 'siding' : 'signal';
}

const ELEMENT_OF_WORK: Partial<Record<Work['kind'], DwellElement>> = {
  humping: 'humping',
  finishing: 'forming',
  pulling: 'forming',
  attaching: 'forming',
};

interface Stay {
  readonly dwell: WagonDwell;
  /** Undefined once the wagon has gone. */
  element: DwellElement | undefined;
  sinceS: number;
}

/** Parts the stay of each wagon that enters the yard into its elements. */
export class DwellMeter implements Meter<WagonDwell[]> {
  private readonly stays = new Map<number, Stay>();
  private readonly transitTrains: ReadonlySet<string | undefined>;

  constructor({ trains }: Pick<YardModel, 'trains'>) {
    this.transitTrains = new Set(
      trains.filter((train) => train.direction && !train.service).map(({ id }) => id),
    );
  }

  record(event: YardEvent): void {
    const { atS } = event;
    if (event.type === 'moved') {
      for (const { wagons } of event.from) this.turn(wagons, undefined, atS);
      for (const group of event.to) this.place(group, atS);
    } else if (event.type === 'began') {
      const element = ELEMENT_OF_WORK[event.work.kind];
      if (element) for (const { wagons } of event.work.handles) this.turn(wagons, element, atS);
    } else if (event.type === 'departed') {
      for (const { index } of event.train.wagons) {
        const stay = this.stays.get(index);
        if (stay) stay.dwell.departureS = atS;
      }
    } else if (event.type === 'ended') this.turn(event.present, undefined, atS);
  }

  /** In the order in which the wagons came. */
  read(): WagonDwell[] {
    return [...this.stays.values()].map(({ dwell }) => dwell);
  }

  private place(group: Group, atS: number): void {
    const element = elementOf(group);
    for (const wagon of group.wagons) {
      const { dwell } = this.stays.get(wagon.index) ?? this.enter(wagon, atS);
      const siding = 'siding' in group ? group.siding : wagon.lot.siding;
      if (dwell.flow === 'transit' && element !== 'signal' && element !== 'departure') dwell.flow = 'sorted';
      if (dwell.flow === 'sorted' && siding && !siding.repairs) dwell.flow = 'local';
    }
    this.turn(group.wagons, element, atS);
  }

  private enter(wagon: Wagon, atS: number): Stay {
    const flow = this.transitTrains.has(wagon.inbound) ? 'transit' : 'sorted';
    const seconds = byKey(DWELL_ELEMENTS, (name) =>
      name === 'earlier' ? Math.max(0, atS - wagon.arrivalS) : 0,
    );
    const stay: Stay = {
      dwell: { wagon, flow, departureS: undefined, seconds },
      element: undefined,
      sinceS: atS,
    };
    this.stays.set(wagon.index, stay);
    return stay;
  }

  private turn(wagons: readonly Wagon[], element: DwellElement | undefined, atS: number): void {
    for (const { index } of wagons) {
      const stay = this.stays.get(index);
      if (!stay) continue;
      if (stay.element) stay.dwell.seconds[stay.element] += atS - stay.sinceS;
      stay.element = element;
      stay.sinceS = atS;
    }
  }
}

export function wagonDwells(model: Pick<YardModel, 'trains'>, events: Iterable<YardEvent>): WagonDwell[] {
  const meter = new DwellMeter(model);
  for (const event of events) meter.record(event);
  return meter.read();
}

export function meanDwell(dwells: readonly WagonDwell[]): MeanDwell {
  const hours = byKey(
    DWELL_ELEMENTS,
    (name) => dwells.reduce((sum, { seconds }) => sum + seconds[name], 0) / (dwells.length || 1) / HOUR_S,
  );
  return { wagons: dwells.length, hours, totalHours: Object.values(hours).reduce((sum, part) => sum + part) };
}
