import { sumSimple as sum } from 'simple-statistics';
import { t } from '../../base/language/language.js';
import type { DataPath, Problem } from '../../base/problems.js';
import { DAY_S, HOUR_S, MINUTE_S } from '../../base/time.js';
import { nominalCapacity } from '../../yard/consist.js';
import type { Direction, Service } from '../../yard/parts.js';
import type { YardModel } from '../model.js';

// Every sum here takes the longest trains and no waiting, so a yard that is warned of certainly falls behind.

/** The work that comes in a span of time. */
interface Demand {
  readonly path: DataPath;
  readonly spanS: number;
  readonly humpTrains: number;
  /** Wagons to hump, with the services that can take them away. */
  readonly flows: readonly { wagons: number; services: readonly Service[] }[];
  readonly transit: readonly { trains: number; direction?: Direction; isBooked?: boolean }[];
}

function listedDemand({ trains, horizonS }: YardModel): Demand {
  const coming = trains.filter(({ startTrack, arrivalS }) => !startTrack && arrivalS < horizonS);
  const toHump = coming.filter(({ direction }) => !direction);
  const counts = new Map<readonly Service[], number>();
  for (const { wagons } of toHump)
    for (const { lot } of wagons) counts.set(lot.services, (counts.get(lot.services) ?? 0) + 1);
  return {
    path: ['trains'],
    spanS: horizonS,
    humpTrains: toHump.length,
    flows: [...counts].map(([services, wagons]) => ({ services, wagons })),
    transit: coming.flatMap(({ direction, bookedSlot }) =>
      direction ? { trains: 1, direction, isBooked: bookedSlot !== undefined } : [],
    ),
  };
}

function describedDemand({ scenario: { traffic }, lots, directions, parks }: YardModel): Demand[] {
  if (!traffic) return [];
  const flows = traffic.flows.map(({ block, wagonsPerDay }) => ({
    wagons: wagonsPerDay,
    services: lots.find(({ id }) => id === block)?.services ?? [],
  }));
  const longest = traffic.maxWagons ?? Math.max(...parks.reception.map(nominalCapacity));
  const transit = traffic.transit.map(({ to = directions[0].id, trainsPerDay }) => ({
    trains: trainsPerDay,
    direction: directions.find(({ id }) => id === to),
  }));
  const humpTrains = sum(flows.map(({ wagons }) => wagons)) / longest;
  return [{ path: ['traffic', 'flows'], spanS: DAY_S, humpTrains, flows, transit }];
}

function trainsFormed(flows: Demand['flows']): number {
  return sum(
    flows.map(({ wagons, services }) =>
      services.length === 0 ? 0 : wagons / Math.max(...services.map(({ maxWagons }) => maxWagons)),
    ),
  );
}

function overwork({ scenario, usualTimes }: YardModel, demand: Demand): string[] {
  const [{ yard }, norms] = [scenario, { ...scenario.norms, ...usualTimes }];
  const { humpTrains, flows, transit, spanS } = demand;
  const wagons = sum(flows.map((flow) => flow.wagons));
  const formed = trainsFormed(flows);
  const humpingMin =
    humpTrains * norms.humpFixedMin + wagons * (1 / norms.humpWagonsPerMin + norms.trimmingMinPerWagon);
  const departingMin =
    formed * norms.departureInspectionMin +
    sum(transit.map(({ trains }) => trains)) * norms.transitInspectionMin;
  const minutesOf = {
    [t`the hump ## overworked`]: Math.max(
      humpingMin + humpTrains * norms.humpIntervalMin,
      (humpingMin + humpTrains * norms.humpApproachMin) / yard.hump.engines,
    ),
    [t`the reception crews`]: (humpTrains * norms.arrivalInspectionMin) / (yard.reception.crews ?? Infinity),
    [t`the pull-back engines`]: (formed * (norms.pullMin + norms.engineReturnMin)) / yard.sorting.engines,
    [t`the departure crews`]: departingMin / (yard.departure.crews ?? Infinity),
  };
  const hours = (seconds: number): string => t`${Number((seconds / HOUR_S).toFixed(1))} h`;
  return Object.entries(minutesOf)
    .filter(([, minutes]) => minutes * MINUTE_S > spanS)
    .map(
      ([who, minutes]) =>
        t`more traffic than ${who} can take: at least ${hours(minutes * MINUTE_S)} of work in ${hours(spanS)}`,
    );
}

function tooFewSlots({ directions }: YardModel, { flows, transit, spanS }: Demand): string[] {
  // What arrives in a short run may well leave later in the day.
  const days = Math.ceil(spanS / DAY_S);
  return directions.flatMap((direction) => {
    const bound = flows.filter(({ services }) =>
      services.every((service) => service.direction === direction && !service.bookedSlot),
    );
    const passing = transit.filter((entry) => entry.direction === direction && !entry.isBooked);
    const needed = Math.floor(trainsFormed(bound) + sum(passing.map(({ trains }) => trains)));
    const slots = direction.openSlots.filter(({ atS }) => atS >= 0 && atS < days * DAY_S).length;
    return direction.byTimetable && needed > slots
      ? t`more traffic than the slots to ${direction.id} can take: at least ${needed} trains in ${24 * days} h, and the timetable has ${slots}`
      : [];
  });
}

/** More traffic than the yard can take, in its tables or on the average day of its traffic description. */
export function capacityWarnings(model: YardModel): Problem[] {
  return [listedDemand(model), ...describedDemand(model)].flatMap((demand) =>
    [...overwork(model, demand), ...tooFewSlots(model, demand)].map((message) => ({
      path: demand.path,
      message,
    })),
  );
}
