import type { InboundTrain, Span, Track, Wagon } from '../../model/yard/parts.js';
import type { Receive, Test } from '../../sim/yard/state/operations.js';
import type { SignalLane } from '../layout/layout.js';
import { routeOf, totalM } from '../layout/route.js';
import { intoReception, overBypass, overHump, throughDeparture } from '../layout/routes.js';
import { LONG_AGO_S, type Stock } from './stock.js';
import { freeS, fromStand, move, place, spanFrom, standToStand, steady, type Vehicle } from './vehicle.js';

const RUN_IN_S = 90;
const LEAST_RECEPTION_S = 120;
const RUN_OUT_S = 150;
const UNCOUPLING_S = 60;

interface Waiting {
  readonly lane: SignalLane;
  readonly consist: readonly Vehicle[];
}

/** Trains that come from the open line and leave for it. */
export class LineMoves {
  private readonly waiting = new Map<InboundTrain, Waiting>();
  private readonly locomotives = new Map<Track, Vehicle>();
  private readonly laneClearS = new Map<SignalLane, number>();

  constructor(private readonly stock: Stock) {}

  placeAtStart(track: Track, wagons: readonly Wagon[]): void {
    const { stock } = this;
    const { layout } = stock;
    const consist = stock.wagons(wagons);
    const way = stock.way(track);
    if (track.park === 'sorting') {
      const { route } = overHump(layout, layout.receptionRoad, way);
      const end = stock.stacks[track.index].add(totalM(consist), route.endM);
      place(consist, { route, ...end, startS: LONG_AGO_S, track });
      return;
    }
    const { route, headM } = (track.park === 'reception' ? overHump : throughDeparture)(layout, way);
    place(consist, { route, toM: headM - layout.engineM, startS: LONG_AGO_S, track });
  }

  /** Shows a train in the queue, if it has to wait and a lane comes free before it is received or diverted. */
  arrive(train: InboundTrain, atS: number, receivedS: number): void {
    const lane = this.stock.layout.queue.reduce((a, b) => (this.clearS(b) < this.clearS(a) ? b : a));
    if (Math.max(atS, this.clearS(lane) + RUN_IN_S) >= receivedS) return;
    this.waiting.set(train, this.runIn(train, lane, atS));
    this.laneClearS.set(lane, receivedS + LEAST_RECEPTION_S);
  }

  receive({ train, track }: Receive, work: Span): void {
    const { stock } = this;
    const { layout } = stock;
    const { lane, consist } = this.waiting.get(train) ?? this.runIn(train, layout.approach, work.startS);
    const way = stock.way(track);
    const route = track.park === 'reception' ? intoReception(lane, way) : overBypass(layout, lane, way);
    const startS = Math.max(work.startS, freeS(consist), stock.clearS[track.index] - LEAST_RECEPTION_S / 2);
    const span = spanFrom(startS, work.endS, LEAST_RECEPTION_S);
    move(consist, { ...span, route, fromM: -lane.exit.lengthM, toM: route.endM, pace: standToStand, track });
    consist[0].goneS = span.endS + UNCOUPLING_S;
    if (lane === layout.approach) this.laneClearS.set(lane, startS);
  }

  /** The locomotive backs on to its train from the exit, unless it is there already. */
  couple({ train, track }: Pick<Test, 'train' | 'track'>, dueS: number): Vehicle {
    const { stock } = this;
    const coupled = this.locomotives.get(track);
    if (coupled) return coupled;
    const locomotive = stock.newLocomotive(train);
    this.locomotives.set(track, locomotive);
    const { route, headM } = throughDeparture(stock.layout, stock.way(track));
    const endS = Math.max(dueS, freeS(stock.wagons(train.wagons)));
    const fromM = route.endM + locomotive.lengthM;
    move([locomotive], { route, fromM, toM: headM, startS: endS - RUN_IN_S, endS, pace: standToStand });
    return locomotive;
  }

  depart(leaving: Pick<Test, 'train' | 'track'>, atS: number): void {
    const consist = [this.couple(leaving, atS), ...this.stock.wagons(leaving.train.wagons)];
    this.runOut(consist, leaving.track, atS);
  }

  /** A train is lost whole. Its locomotive, if it has one yet, leaves alone. */
  writeOff(track: Track, atS: number): void {
    const locomotive = this.locomotives.get(track);
    this.stock.clearS[track.index] = atS;
    if (locomotive) this.runOut([locomotive], track, atS);
  }

  /** A train that is shown in the queue goes back the way it came. */
  divert(train: InboundTrain, atS: number): void {
    const waiting = this.waiting.get(train);
    if (!waiting) return;
    const { lane, consist } = waiting;
    const route = routeOf([], [lane.body]);
    const startS = Math.max(atS, freeS(consist));
    const endS = startS + RUN_IN_S;
    move(consist, { route, fromM: route.endM, toM: 0, startS, endS, pace: fromStand });
    for (const vehicle of consist) vehicle.goneS = endS;
  }

  private runOut(consist: readonly Vehicle[], track: Track, atS: number): void {
    const { stock } = this;
    this.locomotives.delete(track);
    const { route, headM } = throughDeparture(stock.layout, stock.way(track));
    const startS = Math.max(atS, freeS(consist));
    const endS = startS + RUN_OUT_S;
    move(consist, { route, fromM: headM, toM: route.endM + totalM(consist), startS, endS, pace: fromStand });
    for (const vehicle of consist) vehicle.goneS = endS;
    stock.clearS[track.index] = endS;
  }

  private clearS(lane: SignalLane): number {
    return this.laneClearS.get(lane) ?? LONG_AGO_S;
  }

  private runIn(train: InboundTrain, lane: SignalLane, dueS: number): Waiting {
    const consist = [this.stock.newLocomotive(train), ...this.stock.wagons(train.wagons)];
    const startS = Math.max(dueS - RUN_IN_S, this.clearS(lane));
    const route = routeOf([], [lane.body]);
    move(consist, { route, fromM: 0, toM: route.endM, startS, endS: startS + RUN_IN_S, pace: steady });
    return { lane, consist };
  }
}
