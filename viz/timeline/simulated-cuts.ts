import type { Track } from '../../model/yard/parts.js';
import type { CutRun } from '../../sim/hump/outcome.js';
import type { Rolling } from '../../sim/yard/state/hump-model.js';
import type { Hump } from '../../sim/yard/state/operations.js';
import { isNetwork } from '../layout/network.js';
import { routeOf, totalM, type Line } from '../layout/route.js';
import { cutPath, motionOn, pushPath, reachedS } from './path.js';
import { restingPlaces } from './resting-places.js';
import { atShuntingPace } from './set-cuts.js';
import { CLOSING_S } from './sorting-stack.js';
import type { Stock } from './stock.js';
import { pushClear } from './trimming-moves.js';
import {
  endMetres,
  freeS,
  frontMetres,
  hurry,
  interrupt,
  lastLeg,
  move,
  place,
  shunt,
  type Leader,
  type Leg,
  type Vehicle,
} from './vehicle.js';

const LEAST_FETCH_S = 60;
/** Over at least this, the end of a path is stretched to the wagons as they are drawn. */
const LEAST_STRETCHED_M = 30;

function timesS({ path }: CutRun): number[] {
  return path.filter((_, at) => at % 2 === 0);
}

/** Under physics: the train's cuts follow their simulated paths, and then each stray's. */
export class SimulatedCuts {
  /** The last wagon that a descent has sent to each track, the latest last. */
  private readonly lastTo = new Map<Track, Vehicle>();
  private pushEndS = 0;

  constructor(
    private readonly stock: Stock,
    private readonly operation: Hump,
    private readonly behind: readonly Line[],
  ) {}

  /** Gives the end of the last push. */
  roll([train, ...strays]: readonly Rolling[], startS: number): number {
    const { source } = this.operation;
    let endS = this.follow(train, startS, this.operation.train && source);
    if (isNetwork(this.stock.layout)) this.uncover(train, endS);
    for (const stray of strays) {
      const atCrestS = Math.max(stray.startS, endS + LEAST_FETCH_S);
      this.fetch(stray, endS, atCrestS);
      endS = this.follow(stray, atCrestS, undefined);
    }
    return endS;
  }

  private follow(rolling: Rolling, startS: number, pushedOn: Track | undefined): number {
    const { stock, behind } = this;
    const { job, descent } = rolling;
    this.lastTo.clear();
    this.pushEndS = startS + descent.durationS;
    for (const track of rolling.closedUp) stock.stacks[track.index].closeUp(startS - CLOSING_S, startS);
    const engineWork = descent.closings.flatMap(({ track, atS }) => {
      const moved = descent.runs.findLast((run) => run.track === track && timesS(run).includes(atS));
      const fromS = (moved && timesS(moved).findLast((s) => s < atS)) ?? atS - CLOSING_S;
      const work = { startS: startS + fromS, endS: startS + atS };
      stock.stacks[track.index].closeUp(work.startS, work.endS);
      return moved ? [{ moved, work }] : [];
    });

    const push = pushPath(descent, job.pushMps, startS);
    const endS = startS + descent.durationS;
    const route = routeOf(behind, []);
    const pushUntil = (untilS: number, behindM: number): Leg => {
      const motion = motionOn(push, startS, untilS);
      return { ...motion, route, fromM: motion.fromM - behindM, toM: motion.toM - behindM };
    };
    const restsM = restingPlaces(stock, rolling);
    descent.runs.forEach((run, at) => {
      const { cut, path } = run;
      if (path[0] > 0) {
        const own = stock.overCrest(behind, run.track);
        move(stock.wagons(cut.wagons), {
          ...pushUntil(startS + path[0], cut.offsetM),
          route: own,
          track: pushedOn,
        });
      }
      this.descend(atShuntingPace(run, descent.runs), startS, restsM[at]);
    });
    move([stock.engine(this.operation.engine)], pushUntil(endS, push[push.length - 1].atM));

    for (const { moved, work } of engineWork)
      pushClear(stock, moved.track, stock.wagons(moved.cut.wagons), work);
    for (const { kind, cut, atS, speedMps } of descent.incidents) {
      const [wagon] = cut.wagons;
      const incident = { kind, speedMps, wagon: wagon.id, track: descent.runs[cut.index].track.id };
      if (rolling.startS + atS <= stock.model.horizonS)
        stock.incidents.push({ ...incident, startS: startS + atS, vehicle: stock.vehicles[wagon.index] });
    }
    return endS;
  }

  /** True to the metre down to the sorting track. From there on it is fitted to what is drawn on the track. */
  private descend(run: CutRun, startS: number, frontM: number): void {
    const { cut, track, path: trace } = run;
    const { stock } = this;
    const route = stock.overCrest(this.behind, track);
    const wagons = stock.wagons(cut.wagons);
    const stack = stock.stacks[track.index];
    const isLoose = frontM < route.endM - stack.standingM - 0.01;
    const follows = isNetwork(stock.layout) ? this.leadersOf(track) : undefined;
    this.lastTo.delete(track);
    const end =
      track !== cut.route.track
        ? { toM: frontM }
        : isLoose
          ? stack.addLoose({ wagons, route, track, frontM })
          : stack.add(cut.lengthM, route.endM);

    const path = cutPath(trace, startS);
    const [first, last] = [path[0], path[path.length - 1]];
    stock.gear.setRoute(track, (atM) => reachedS(path, Math.min(atM, last.atM)));
    stock.gear.addRun({ run, zeroS: startS, startS: first.startS, endS: last.startS });
    const nearestEndM = Math.min(last.atM, endMetres(end, first.startS));
    const trueToM = Math.min(stock.model.geometry.tracksFromM, nearestEndM - LEAST_STRETCHED_M);
    const splitS = reachedS(path, trueToM);
    if (splitS > first.startS)
      move(wagons, { ...motionOn(path, first.startS, splitS), route, track, follows });
    move(wagons, { ...motionOn(path, splitS, last.startS), ...end, route, track, follows });
    this.lastTo.set(track, wagons[wagons.length - 1]);
  }

  /** The last wagon on a track, and the one that went over the crest last if that is another. */
  private leadersOf(track: Track): Leader[] {
    const { stock, lastTo } = this;
    const { routes } = stock.model.geometry;
    const ahead: [Track, Vehicle | undefined][] = [
      [track, lastTo.get(track) ?? stock.stacks[track.index].lastLoose],
      ...[...lastTo].slice(-1).filter(([other]) => other !== track),
    ];
    return ahead.flatMap(([its, vehicle]) => {
      const [own, other] = [routes.get(track), routes.get(its)];
      if (!vehicle || !own || !other) return [];
      const partingM = (own.partingFrom(other)?.atM ?? Infinity) + vehicle.lengthM;
      const heldS =
        lastLeg(vehicle).follows?.flatMap((each) => (each.track === its ? each.untilS : [])) ?? [];
      return {
        vehicle,
        track: its,
        untilS: Math.max(this.pushEndS, freeS([vehicle]), ...heldS),
        gapM: vehicle.lengthM / 2,
        partingM,
      };
    });
  }

  /** A stray cannot be fetched from behind other wagons, so it changes places with them, in one step. */
  private uncover({ descent }: Rolling, atS: number): void {
    const { stock } = this;
    const isStray = ({ cut, track }: CutRun): boolean => track !== cut.route.track;
    for (const track of new Set(descent.runs.filter(isStray).map((run) => run.track))) {
      const runs = descent.runs.filter((run) => run.track === track);
      if (!runs.slice(0, -1).some(isStray)) continue;
      const [stack, route] = [stock.stacks[track.index], stock.overCrest(this.behind, track)];
      const wagonsOf = (some: readonly CutRun[]): Vehicle[] =>
        stock.wagons(some.flatMap(({ cut }) => cut.wagons));
      stack.closeUp(atS);
      hurry([...stock.onTrack(track), ...wagonsOf(runs)], atS);
      place(wagonsOf(runs.filter(isStray).reverse()), {
        route,
        toM: stack.rearM(route.endM),
        startS: atS,
        track,
      });
    }
  }

  /** The hump engine goes down to a stray, which may still be rolling, and draws it back over the crest. */
  private fetch({ job }: Rolling, startS: number, endS: number): void {
    const engine = this.stock.engine(this.operation.engine);
    const wagons = this.stock.wagons(job.cuts.flatMap((cut) => cut.wagons));
    const coupledS = (startS + endS) / 2;
    interrupt(wagons, coupledS);
    const { route, track } = lastLeg(wagons[0]);
    const vehicle = wagons[wagons.length - 1];
    const follows = track && [
      { vehicle, track, untilS: coupledS, gapM: vehicle.lengthM / 2, partingM: Infinity },
    ];
    const frontM = frontMetres(wagons[0], coupledS);
    shunt({ startS, endS: coupledS }, [
      { consist: [engine], route, fromM: 0, toM: frontM - totalM(wagons), follows },
    ]);
    shunt({ startS: coupledS, endS }, [{ consist: [...wagons, engine], route, fromM: frontM, toM: 0 }]);
  }
}
