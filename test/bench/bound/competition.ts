import Papa from 'papaparse';
import type { Problem } from './problem.js';

/** The mean time from listed arrival to the end of the pull, when a wagon enters the departure park. */
export function competitionDwellMin(problem: Problem, wagonsCsv: string): number {
  const { data } = Papa.parse<Record<string, string>>(wagonsCsv, { header: true, skipEmptyLines: true });
  const firstS = Math.min(
    ...problem.trains.filter(({ counts }) => counts).map((train) => train.arrivalMin * 60),
  );
  const dwellsMin = data
    .filter((row) => Math.round(Number(row.arrival_min) * 60) >= Math.round(firstS))
    .map(
      (row) => Math.min(Number(row.pull_end_min || Infinity), problem.horizonMin) - Number(row.arrival_min),
    );
  return dwellsMin.reduce((sum, dwellMin) => sum + dwellMin) / dwellsMin.length;
}

/**
 * The problem whose bound for one pull a train holds for the competition's measure in any schedule.
 * A wagon's clock stops even if its train is still too short to leave, so each pull is as good as a train.
 */
export function untilPulled(problem: Problem): Problem {
  return { ...problem, trainMinWagons: 0, departureInspectionMin: 0 };
}
