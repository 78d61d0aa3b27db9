import type { CutRun } from '../../sim/hump/outcome.js';

/**
 * The descent puts a cut that an engine sets in its place as soon as the hump may go on. This is its path at the
 * engine's real pace, hurried only where the next cut to its track would otherwise be drawn into it.
 */
export function atShuntingPace(run: CutRun, runs: readonly CutRun[]): CutRun {
  const { cut, path, track, restS } = run;
  if (!cut.byEngine || path.length < 4) return run;
  const [startS, fromM, placedS, toM] = path;
  let endS = restS;
  for (const behind of runs.slice(cut.index + 1).filter((other) => other.track === track))
    for (let at = 0; at < behind.path.length; at += 2) {
      const share = (behind.path[at + 1] + cut.lengthM - fromM) / (toM - fromM);
      if (share > 0) endS = Math.min(endS, startS + (behind.path[at] - startS) / Math.min(1, share));
    }
  if (endS <= placedS) return run;
  const later = path
    .slice(4)
    .flatMap((atS, at, rest) => (at % 2 === 0 && atS > endS ? [atS, rest[at + 1]] : []));
  return { ...run, path: [startS, fromM, endS, toM, ...later] };
}
