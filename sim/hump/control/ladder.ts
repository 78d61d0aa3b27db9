import type { Setting } from '../../../model/rolling/retarders.js';
import { checkpointM, goalToArrive, workPosition, type Goal } from './aiming.js';
import { fromCrest } from './from-crest.js';
import type { Prediction } from './prediction.js';
import { BY_ENGINE, rollOf, type Option, type Stage } from './problem.js';
import type { Task } from './sheet.js';

// A cut can be braked in countless ways, so the search chooses among a few goals at each retarder position. They
// are ordered from the least braked to the most, like the rungs of a ladder.

/** The goals at the first position: the share of its energy that a cut keeps. */
const KEPT_SHARES = [1, 0.8, 0.6, 0.45];
/** At the second: the share of the third position's power that is still needed. */
const LEFT_SHARES = [0.85, 0.55, 0.25];
/** At the third: the energy at the coupling, as a share of that at the speed limit. Below zero the cut stops short. */
const COUPLING_SHARES = [0.85, 0.5, 0.15, -0.4, -1, -2, -3.5, -6];
/** No rung aims to enter a retarder at more than this share of its limit. */
const ENTRY_SHARE = 0.96;

/** A cut's options. Each inner list has the same settings at the two upper positions, and differs at the third. */
export type Ladder = readonly (readonly Option[])[];

/** The goal at the second position that leaves the third `leftShare` of its power to use. */
export function secondGoal(
  prediction: Prediction,
  highestStep: number,
  aimM: number,
  endMps: number,
  leftShare: number,
): Goal {
  const { atM, heightM } = goalToArrive(prediction, 1, aimM, endMps);
  const { geometry, runner } = prediction;
  const { retarders } = geometry.positions[2];
  const fastestM = runner.energyHeightM(ENTRY_SHARE * retarders[0].entryLimitMps);
  const leftM = leftShare * runner.takenM(retarders, highestStep, aimM);
  return { atM, heightM: Math.min(fastestM, heightM + leftM) };
}

/** Every cut's ladder. A cut aims at the farthest place where the one before it on its track can end. */
export function laddersOf(task: Task, stages: readonly Stage[]): Ladder[] {
  const restsM: number[] = [];
  return stages.map((stage, index) => {
    const { cut, track, follows } = stage;
    if (cut.byEngine) {
      restsM[index] = stage.closedUpM;
      return [[BY_ENGINE]];
    }
    const aimM = follows === undefined ? track.rearM : restsM[follows];
    const ahead = follows === undefined ? track : stages[follows].cut;
    const ladder = ladderOf(task, stage, aimM, Math.min(cut.couplingLimitMps, ahead.couplingLimitMps));
    const lawful = ladder
      .flat()
      .flatMap(({ roll }) => (roll?.prediction.fastEntries === 0 ? [roll.path.endM] : []));
    restsM[index] = (lawful.length > 0 ? Math.min(aimM, Math.max(...lawful)) : aimM) - cut.lengthM;
    return ladder;
  });
}

function ladderOf(task: Task, stage: Stage, aimM: number, limitMps: number): Ladder {
  const { highestStep } = stage.cut;
  const seen = new Set<string>();
  /** Brakes on from `above` for each goal. Goals that come to the same settings give one rung. */
  const rungs = (above: Rung, position: number, goals: readonly Goal[]): Rung[] =>
    goals.flatMap((goal) => {
      const prediction = above.prediction.copyWithPath();
      const settings = [...above.settings, ...workPosition(prediction, position, highestStep, goal)];
      const key = settings.map(({ step, band }) => `${step}:${band}`).join();
      if (seen.has(key)) return [];
      seen.add(key);
      prediction.rollTo(prediction.geometry.positions.at(position + 1)?.atM ?? 0);
      return [{ prediction, settings }];
    });

  const start = fromCrest(task, stage.cut);
  const firstM = checkpointM(start, 0, aimM);
  const freeM = start.copy().rollTo(firstM).heightM;
  const firstGoals = KEPT_SHARES.map((share) => ({ atM: firstM, heightM: share * freeM }));
  const secondGoals = LEFT_SHARES.map((share) => secondGoal(start, highestStep, aimM, limitMps / 2, share));

  return rungs({ prediction: start, settings: [] }, 0, firstGoals)
    .flatMap((above) => rungs(above, 1, secondGoals))
    .map((above) =>
      rungs(above, 2, thirdGoals(above.prediction, aimM, limitMps)).map(({ prediction, settings }) => ({
        settings,
        roll: rollOf(stage, prediction),
      })),
    );
}

interface Rung {
  readonly prediction: Prediction;
  readonly settings: readonly Setting[];
}

function thirdGoals(prediction: Prediction, aimM: number, limitMps: number): Goal[] {
  const gentle = goalToArrive(prediction, 2, aimM, 0);
  const hardM = goalToArrive(prediction, 2, aimM, limitMps).heightM;
  // A cut that cannot reach its aim may still have to be braked, to keep off a slow one ahead. Its goals are
  // lowered by the energy that it lacks.
  const lackingM = Math.max(0, gentle.heightM - prediction.copy().rollTo(gentle.atM).heightM);
  return COUPLING_SHARES.map((share) => ({
    atM: gentle.atM,
    heightM: gentle.heightM - lackingM + share * (hardM - gentle.heightM),
  }));
}
