import type { Descent } from '../../sim/hump/outcome.js';
import { latest } from '../base/steps.js';
import type { Motion } from './vehicle.js';

interface PathPoint {
  readonly startS: number;
  readonly atM: number;
}

/** Places in time order, joined by straight lines. */
export type Path = readonly PathPoint[];

/** No cut rolls this fast. The simulation simply places one that is still rolling when its track is closed up. */
const FASTEST_MPS = 15;

function speedMps(from: PathPoint, to: PathPoint): number {
  return Math.abs(to.atM - from.atM) / (to.startS - from.startS);
}

/** A cut's simulated path, up to its last move. */
export function cutPath(trace: readonly number[], startS: number): Path {
  const path: PathPoint[] = [];
  for (let at = 0; at < trace.length; at += 2) {
    const point = { startS: startS + trace[at], atM: trace[at + 1] };
    while (path.length > 1 && speedMps(path[path.length - 1], point) > FASTEST_MPS) path.pop();
    path.push(point);
  }
  while (path.length > 2 && path[path.length - 2].atM === path[path.length - 1].atM) path.pop();
  return path;
}

/**
 * How far the train has been pushed. Each cut tells that as it comes to the crest. If it comes late, the hump
 * stood, until an engine was done.
 */
export function pushPath({ runs, closings, durationS }: Descent, pushMps: number, startS: number): Path {
  const last = runs[runs.length - 1].cut;
  const known = [
    ...runs.map(({ cut, path }) => ({ startS: path[0], atM: cut.offsetM + path[1] })),
    { startS: durationS, atM: last.offsetM + last.lengthM },
  ];
  return known
    .flatMap((to, i) => {
      const from = known[Math.max(0, i - 1)];
      const stoodS = to.startS - from.startS - (to.atM - from.atM) / pushMps;
      const doneS = closings.findLast(({ atS }) => atS > from.startS && atS <= to.startS)?.atS;
      if (doneS === undefined || stoodS <= 0) return [to];
      const stopS = Math.max(from.startS, doneS - stoodS);
      const atM = from.atM + (stopS - from.startS) * pushMps;
      return [{ startS: stopS, atM }, { startS: doneS, atM }, to];
    })
    .map((point) => ({ ...point, startS: startS + point.startS }));
}

export function metresOn(path: Path, atS: number): number {
  const from = latest(path, atS);
  const to = from && path.at(path.indexOf(from) + 1);
  if (!from || !to) return (from ?? path[0]).atM;
  return from.atM + ((to.atM - from.atM) * (atS - from.startS)) / (to.startS - from.startS);
}

/** When it first gets as far as this, which it must. */
export function reachedS(path: Path, atM: number): number {
  const at = path.findIndex((point) => point.atM >= atM);
  if (at <= 0) return path[0].startS;
  const [from, to] = [path[at - 1], path[at]];
  return from.startS + ((to.startS - from.startS) * (atM - from.atM)) / (to.atM - from.atM);
}

/** The part of a path between two moments. Given other ends, it is stretched to them and keeps its pace. */
export function motionOn(path: Path, startS: number, endS: number): Motion {
  const [fromM, toM] = [metresOn(path, startS), metresOn(path, endS)];
  const pace = (share: number): number =>
    fromM === toM ? share : (metresOn(path, startS + share * (endS - startS)) - fromM) / (toM - fromM);
  return { startS, endS, fromM, toM, pace };
}
