import { KMH_PER_MPS } from '../../model/base/time.js';
import type { Cut } from '../hump/cut.js';
import type { HumpJob } from '../hump/job.js';
import type { CutRun, Descent, IncidentKind } from '../hump/outcome.js';
import { exitM, type ExitSpeeds } from '../hump/control/exit-speeds.js';
import { passing } from './worked.js';

/** A shorter gap is the price of coupling gently, and no fault. */
const NOTABLE_GAP_M = 40;
/** An exit speed may miss by this much from the time bands of braking and the radar alone. */
const EXIT_TOLERANCE_KMH = 2;

export interface CutFault {
  readonly kind: IncidentKind | 'gap';
  readonly cut: Cut;
  /** From the beginning of the humping. */
  readonly atS: number;
  /** The speed of an incident in km/h, or the length of a gap in metres. */
  readonly size: number;
  /** The last position that the cut had entered, from 0. Shoes come after the retarders. */
  readonly position: number;
  /** It left that position well above the speed ordered, since it came in too fast to be held. */
  readonly overran: boolean;
  /** A fast entry that was onto shoes. */
  readonly isOntoShoes?: boolean;
}

/** Zero for a cut that stopped before it was out. */
export function exitKmh(run: CutRun, position: number): number {
  const outM = exitM(run.cut.route, position, run.cut);
  // A stretch that begins inside the retarder would count speed that has since been taken.
  const firstOutM = run.path.find((value, at) => at % 2 === 1 && value >= outM) ?? outM;
  const leaving = passing(run, firstOutM) ?? passing(run, outM);
  return (leaving?.speedMps ?? 0) * KMH_PER_MPS;
}

/** The room between each cut and whatever stands ahead of it when all have stopped. */
function gapsOf({ tracks }: HumpJob, { runs }: Descent): { run: CutRun; gapM: number }[] {
  const rearsM = new Map([...tracks].map(([track, { rearM, isEmpty }]) => [track, isEmpty ? 0 : rearM]));
  return runs.map((run) => {
    const frontM = run.path[run.path.length - 1];
    const gapM = (rearsM.get(run.track) ?? 0) - frontM;
    rearsM.set(run.track, frontM - run.cut.lengthM);
    return { run, gapM };
  });
}

/** Everything that went wrong, cut by cut. */
export function faultsOf(job: HumpJob, descent: Descent, speedsKmh: ExitSpeeds): CutFault[] {
  const incidents = descent.incidents.map(({ kind, cut, atS, atM, speedMps }): CutFault => {
    const passedM = kind === 'fast-entry' ? atM - cut.lengthM : atM;
    const { places } = cut.route;
    const { position } = places.findLast((each) => each.atM < passedM) ?? places[0];
    const leftKmh = exitKmh(descent.runs[cut.index], position);
    const overran = leftKmh > speedsKmh[cut.index][position] + EXIT_TOLERANCE_KMH;
    const last = places[cut.route.lastRank];
    // An entry is noted in the step before it.
    const isOntoShoes = kind === 'fast-entry' && last.isShoes && atM + speedMps >= last.atM;
    return { kind, cut, atS, size: speedMps * KMH_PER_MPS, position, overran, isOntoShoes };
  });
  const gaps = gapsOf(job, descent)
    .filter(({ gapM }) => gapM >= NOTABLE_GAP_M)
    .map(({ run: { cut, path }, gapM }): CutFault => {
      const { position } = cut.route.places[cut.route.lastRank];
      return { kind: 'gap', cut, atS: path[path.length - 2], size: gapM, position, overran: false };
    });
  return [...incidents, ...gaps].sort((a, b) => a.cut.index - b.cut.index || a.atS - b.atS);
}
