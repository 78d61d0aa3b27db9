import type { Siding, Span, Wagon } from '../../model/yard/parts.js';
import type { Group } from '../../sim/yard/events.js';
import type { Collect, Deliver } from '../../sim/yard/operations.js';
import { routeOf, totalM } from '../layout/route.js';
import { overBypass, overHump, throughDeparture } from '../layout/routes.js';
import { readyTakes } from './pull-moves.js';
import { LONG_AGO_S, type Stock } from './stock.js';
import { freeS, move, place, shunt, standToStand } from './vehicle.js';

const LEAST_TRIP_S = 120;
const RETURN_S = 120;

function tripFrom(startS: number, dueS: number): Span {
  return { startS, endS: Math.max(dueS, startS + LEAST_TRIP_S) };
}

/** Wagons that are there at the start appear, and every wagon has its new block once it is loaded. */
export function load(stock: Stock, { siding, wagons }: Group & { siding: Siding }, endS: number): void {
  const vehicles = stock.wagons(wagons);
  const isFromStart = vehicles[0].legs.length === 0;
  if (isFromStart) {
    const { entry, body } = stock.layout.sidings[siding.index];
    const route = routeOf([], [entry, body]);
    place(vehicles, {
      route,
      ...stock.fronts[siding.index].add(totalM(vehicles), route.endM),
      startS: LONG_AGO_S,
    });
  }
  const startS = isFromStart ? LONG_AGO_S : Math.max(endS, freeS(vehicles));
  vehicles.forEach(
    (vehicle, at) => vehicle.kind === 'wagon' && vehicle.reloads.push({ startS, wagon: wagons[at] }),
  );
}

export function deliver(
  stock: Stock,
  { siding, take, engine }: Deliver,
  wagons: readonly Wagon[],
  due: Span,
  backS: number,
): void {
  const { engineM, sidings } = stock.layout;
  const { entry, body, runRound } = sidings[siding.index];
  const from = stock.way(take.track);
  const route = routeOf([from.entry, from.body, from.exit], [entry, body]);
  const [light, vehicles] = [[stock.engine(engine)], stock.wagons(wagons)];
  const parking = stock.parking(engine);
  const [halfM, headM] = [engineM / 2, -from.exit.lengthM];

  const trip = tripFrom(Math.max(readyTakes(stock, [take], [wagons], due.startS), freeS(light)), due.endS);
  const coupledS = trip.startS + (trip.endS - trip.startS) / 3;
  shunt(
    [
      { consist: light, route: parking.route, fromM: parking.headM, toM: halfM },
      { consist: light, route, fromM: halfM, toM: headM + engineM },
    ],
    trip.startS,
    coupledS,
  );
  const haul = { route, startS: coupledS, endS: trip.endS, pace: standToStand };
  const front = stock.fronts[siding.index];
  const standM = route.endM - front.standingM;
  move(vehicles, { ...haul, fromM: headM, ...front.add(totalM(vehicles), route.endM) });
  stock.stacks[take.track.index].take(totalM(vehicles), haul);

  // The engine stops with its middle no farther than the siding's end, where the way round begins.
  const stopM = Math.min(standM + engineM, route.endM + halfM);
  move(light, { ...haul, fromM: headM + engineM, toM: stopM });
  const back = tripFrom(trip.endS, backS);
  shunt(
    [
      { consist: light, route, fromM: stopM, toM: route.endM + halfM },
      { consist: light, route: routeOf([], [runRound]), fromM: runRound.lengthM + halfM, toM: halfM },
      { consist: light, route: parking.route, fromM: halfM, toM: parking.headM },
    ],
    back.startS,
    back.endS,
  );
}

export function collect(
  stock: Stock,
  operation: Collect,
  collected: readonly Wagon[],
  atS: number,
  due: Span,
): void {
  const { siding, engine, track } = operation;
  const { engineM, sidings } = stock.layout;
  const { entry, body, runRound, toReception } = sidings[siding.index];
  const link = toReception[stock.model.parks.reception.indexOf(track)];
  const route = routeOf([entry, body], [link, stock.way(track).body]);
  const [light, wagons] = [[stock.engine(engine)], stock.wagons(collected)];
  const parking = stock.parking(engine);
  const front = stock.fronts[siding.index];
  const halfM = engineM / 2;

  const out = tripFrom(Math.max(atS, freeS(light)), due.startS);
  shunt(
    [
      { consist: light, route: parking.route, fromM: parking.headM, toM: halfM },
      { consist: light, route: routeOf([], [runRound]), fromM: halfM, toM: runRound.lengthM + halfM },
      { consist: light, route, fromM: halfM, toM: engineM },
    ],
    out.startS,
    out.endS,
  );
  const trip = tripFrom(
    Math.max(out.endS, freeS(wagons), front.settledS, stock.clearS[track.index]),
    due.endS,
  );
  move([...light, ...wagons], { ...trip, route, fromM: engineM, toM: route.endM, pace: standToStand, track });
  front.take(totalM(wagons), trip);
  returnFromReception(stock, operation, trip.endS);
}

/** Out at the throat, back along the engine road, and round by the bypass to its spur. */
function returnFromReception(stock: Stock, { engine, track }: Collect, startS: number): void {
  const { layout } = stock;
  const consist = [stock.engine(engine)];
  const halfM = layout.engineM / 2;
  const stand = overHump(layout, stock.way(track));
  const road = overHump(layout, layout.receptionRoad).route;
  const bypass = overBypass(layout, layout.approach, layout.departureRoad);
  const lead = throughDeparture(layout, layout.departureRoad).route;
  const parking = stock.parking(engine);
  const throatM = halfM - layout.humpLead.lengthM;
  shunt(
    [
      { consist, route: stand.route, fromM: stand.headM, toM: throatM },
      { consist, route: road, fromM: throatM, toM: road.startM + halfM },
      { consist, route: bypass, fromM: halfM, toM: layout.bypass.lengthM + halfM },
      { consist, route: lead, fromM: layout.pullLead.lengthM + halfM, toM: halfM },
      { consist, route: parking.route, fromM: halfM, toM: parking.headM },
    ],
    startS,
    startS + RETURN_S,
  );
}
