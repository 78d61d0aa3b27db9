import { t } from '../../base/language/language.js';
import type { DataPath, Problem } from '../../base/problems.js';
import { nominalCapacity } from '../../yard/consist.js';
import type { Lot, Service } from '../../yard/parts.js';
import type { YardModel } from '../model.js';

/** An assumption: a train that takes longer than this to fill is not worth running. */
const MOST_DAYS_TO_FILL = 4;

interface Supply {
  /** In the wagon table. */
  wagons: number;
  readonly perDay: number;
  readonly path: DataPath;
}

/** What each lot has to send away. */
function supplies({ scenario, wagons, trains, lots }: YardModel): Map<Lot, Supply> {
  const found = new Map<Lot, Supply>();
  scenario.traffic?.flows.forEach(({ block, wagonsPerDay }, index) => {
    const lot = lots.find(({ id }) => id === block);
    const path = ['traffic', 'flows', index, 'block'];
    if (lot) found.set(lot, { wagons: 0, perDay: wagonsPerDay + (found.get(lot)?.perDay ?? 0), path });
  });
  const inTransit = new Set(trains.filter(({ direction }) => direction).map(({ id }) => id));
  const setOff = new Set(trains.flatMap(({ exchange }) => [...(exchange?.setOff ?? [])]));
  for (const { lot: first, next, inbound, index } of wagons) {
    if (inbound !== undefined && inTransit.has(inbound) && !setOff.has(index)) continue;
    const lot = next?.lot ?? first;
    const supply = found.get(lot) ?? { wagons: 0, perDay: 0, path: ['wagons', index, 'block'] };
    supply.wagons++;
    found.set(lot, supply);
  }
  return found;
}

function hasDeparture({ id, direction }: Service): boolean {
  return !direction.byTimetable || direction.openSlots.some((slot) => (slot.service ?? id) === id);
}

function whyNeverFull(model: YardModel, service: Service, supply: Map<Lot, Supply>): string | undefined {
  const { lots, minWagons } = service;
  const isFixed = model.scenario.yard.sorting.specialisation === 'fixed';
  const room = model.parks.sorting
    .filter(
      ({ block, overflow }) => !overflow && (!isFixed || !block || lots.some(({ id }) => id === block.id)),
    )
    .reduce((sum, track) => sum + nominalCapacity(track), 0);
  if (room < minWagons) return t`the sorting tracks that it may use hold ${room}`;
  const total = (key: 'wagons' | 'perDay'): number =>
    lots.reduce((sum, lot) => sum + (supply.get(lot)?.[key] ?? 0), 0);
  if (total('wagons') >= minWagons || total('perDay') * MOST_DAYS_TO_FILL >= minWagons) return undefined;
  return total('perDay') > 0
    ? t`the flows bring ${total('perDay')} a day`
    : t`the wagon table has ${total('wagons')} for it`;
}

function strandedBlocks(model: YardModel): Problem[] {
  const supply = supplies(model);
  const attached = new Set(model.trains.flatMap(({ exchange }) => exchange?.attach ?? []));
  return [...supply].flatMap(([lot, { path }]) => {
    const { id, services } = lot;
    if (attached.has(lot) || services.length === 0 || services[0].bookedSlot) return [];
    const leaving = services.filter(hasDeparture);
    if (leaving.length === 0) {
      const message = t`block "${id}" has no departure: no slot to ${services[0].direction.id} is open to it`;
      return { path, message };
    }
    const causes = leaving.map((service) => whyNeverFull(model, service, supply));
    const message = t`${leaving[0].sharesTrack ? t`service ## cannot fill a train` : t`block ## cannot fill a train`} "${id}" cannot fill a train: that takes ${leaving[0].minWagons} wagons, and ${causes[0] ?? ''}`;
    return causes.every(Boolean) ? { path, message } : [];
  });
}

/** Such trains leave when ready, which is a surprise in a yard that otherwise works to a timetable. */
function directionsWithoutSlots({ scenario, directions, services, slots }: YardModel): Problem[] {
  if (!directions.some(({ byTimetable }) => byTimetable)) return [];
  return scenario.directions.flatMap(({ id, departures }, index) => {
    const blocks = services.flatMap(({ direction, lots }) => (direction.id === id ? lots : []));
    if (departures || blocks.length === 0 || slots.some(({ direction }) => direction.id === id)) return [];
    const message = t`the timetable has no departure to ${id}, so block "${blocks[0].id}" leaves whenever a train is ready; add slots, or set departures to whenReady`;
    return { path: ['directions', index, 'id'], message };
  });
}

function overlongServices({ scenario, parks }: YardModel): Problem[] {
  const longest = Math.max(...parks.departure.map(({ capacityWagons }) => capacityWagons));
  const limits = [
    { path: ['norms', 'trainMaxWagons'], wagons: scenario.norms.trainMaxWagons },
    ...scenario.services.map(({ maxWagons }, at) => ({
      path: ['services', at, 'maxWagons'],
      wagons: maxWagons,
    })),
  ];
  return limits.flatMap(({ path, wagons = 0 }) => {
    const message = t`a train of ${wagons} wagons is longer than any departure track, so none will have over ${longest}`;
    return wagons > longest ? { path, message } : [];
  });
}

/** Wagons that cannot leave, or not in the way that was meant. */
export function departureWarnings(model: YardModel): Problem[] {
  return [...strandedBlocks(model), ...directionsWithoutSlots(model), ...overlongServices(model)];
}
