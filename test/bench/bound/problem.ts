import { grouped } from '../../../model/base/grouped.js';
import type { YardModel } from '../../../model/scenario/model.js';

export interface Inbound {
  readonly arrivalMin: number;
  /** False in the warm-up. */
  readonly counts: boolean;
  /** Each wagon's block, numbered from 0. */
  readonly blocks: readonly number[];
}

/** All that the bound knows of a yard. Leaving a rule out can only lower the bound. */
export interface Problem {
  readonly trains: readonly Inbound[];
  /** Every block is in one at least, if only by itself. */
  readonly combinations: readonly (readonly number[])[];
  readonly horizonMin: number;
  readonly arrivalInspectionMin: number;
  readonly humpWagonsPerMin: number;
  readonly humpIntervalMin: number;
  readonly engines: number;
  readonly pullMin: number;
  readonly pullExtraTrackMin: number;
  readonly engineReturnMin: number;
  readonly trainMinWagons: number;
  readonly departureInspectionMin: number;
  readonly departureHeadwayMin: number;
}

/** For a scenario imported from a RAS 2013 workbook. */
export function problemOf({
  scenario,
  trains,
  services,
  directions,
  standing,
  horizonS,
}: YardModel): Problem {
  if (directions.length !== 1 || [...standing.values()].some((wagons) => wagons.length > 0))
    throw new Error('The bound needs a yard that starts empty and has one direction.');
  const { norms, warmUpHours, yard } = scenario;
  return {
    ...norms,
    trains: trains.map(({ arrivalS, wagons }) => ({
      arrivalMin: arrivalS / 60,
      counts: arrivalS >= Math.round(warmUpHours * 3600),
      blocks: wagons.map(({ lot }) => lot.index),
    })),
    combinations: services
      .map(({ lots }) => lots.map(({ index }) => index))
      .filter((blocks, at, all) => !all.some((other, otherAt) => otherAt !== at && covers(other, blocks))),
    horizonMin: horizonS / 60,
    engines: yard.sorting.engines,
    trainMinWagons: Math.min(...services.map(({ minWagons }) => minWagons)),
  };
}

function covers(larger: readonly number[], smaller: readonly number[]): boolean {
  return larger.length > smaller.length && smaller.every((block) => larger.includes(block));
}

export const humpingMin = (problem: Problem, train: Inbound): number =>
  train.blocks.length / problem.humpWagonsPerMin;

/** When a train's wagons stand on their sorting tracks, if it waits for nothing. */
export const earliestSortedMin = (problem: Problem, train: Inbound): number =>
  train.arrivalMin + problem.arrivalInspectionMin + humpingMin(problem, train);

export const wagonsByBlock = (blocks: readonly number[]): [block: number, wagons: number][] =>
  [...grouped(blocks, (block) => block)].map(([block, wagons]) => [block, wagons.length]);

/** The mean over the wagons that count, where each train's wagons leave together or meet the horizon. */
export function meanDwellMin(problem: Problem, leavesMin: (train: Inbound) => number): number {
  let [sumMin, wagons] = [0, 0];
  for (const train of problem.trains.filter(({ counts }) => counts)) {
    sumMin += train.blocks.length * (Math.min(leavesMin(train), problem.horizonMin) - train.arrivalMin);
    wagons += train.blocks.length;
  }
  return sumMin / wagons;
}

export const noWaitingMin = (problem: Problem): number =>
  meanDwellMin(
    problem,
    (train) => earliestSortedMin(problem, train) + problem.pullMin + problem.departureInspectionMin,
  );
