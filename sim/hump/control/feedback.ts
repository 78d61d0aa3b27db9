import type { Setting } from '../../../model/rolling/retarders.js';
import type { Wagon } from '../../../model/yard/parts.js';
import type { Control, Entry } from '../job.js';
import { checkpointM, settingFor, type Goal } from './aiming.js';
import { Belief } from './belief.js';
import { fromCrest } from './from-crest.js';
import { secondGoal } from './ladder.js';
import { releaseGoal, sampledLanes } from './release.js';
import { sheetControl, type Sheet, type Task } from './sheet.js';
import type { Uncertainty } from './uncertainty.js';

/** The second position leaves the third between these shares of its power to use, so that it can correct both ways. */
const LEFT_SHARE = { least: 0.25, most: 0.6 };

/**
 * Follows the sheet at the first position. At the second it keeps the cut to the sheet's speed, as far as
 * the third can make up for what has been measured since. At the third it aims afresh.
 */
export function feedbackControl(task: Task, sheet: Sheet, uncertainty: Uncertainty): Control {
  const { job } = task;
  const planned = sheetControl(sheet);
  // By the first wagon, which stays the first whatever couples on behind.
  const beliefs = new Map<Wagon, Belief>();
  const releases = new Map<Belief, Goal>();

  const beliefAt = (entry: Entry): Belief => {
    let belief = beliefs.get(entry.wagons[0]);
    if (belief?.wagons.length === entry.wagons.length) belief.measure(entry);
    else beliefs.set(entry.wagons[0], (belief = new Belief(job, uncertainty, entry)));
    return belief;
  };

  const goalAtSecond = ({ cut, aimM, couplingLimitMps }: Entry, belief: Belief): Goal => {
    const prediction = belief.prediction();
    const [least, most] = [LEFT_SHARE.least, LEFT_SHARE.most].map(
      (share) => secondGoal(prediction, cut.highestStep, aimM, couplingLimitMps / 2, share).heightM,
    );
    const atM = checkpointM(prediction, 1, aimM);
    const asPlanned = fromCrest(task, cut);
    for (const retarder of job.geometry.retarders)
      if (retarder.position < 2) asPlanned.brake(retarder, sheet[cut.index][retarder.index]);
    return { atM, heightM: Math.min(most, Math.max(least, asPlanned.rollTo(atM).heightM)) };
  };

  const goalAtThird = (entry: Entry, belief: Belief): Goal => {
    let goal = releases.get(belief);
    if (!goal) {
      const lanes = sampledLanes(job, entry, uncertainty, ({ wagons }) => {
        const known = beliefs.get(wagons[0]);
        return known?.wagons.length === wagons.length
          ? known
          : new Belief(job, uncertainty, { ...entry, wagons });
      });
      releases.set(belief, (goal = releaseGoal(job, entry, uncertainty, belief, lanes)));
    }
    return goal;
  };

  const choose = (entry: Entry, belief: Belief): Setting => {
    const { retarder, cut } = entry;
    if (retarder.position === 0) return planned(entry);
    const goal = (retarder.position === 1 ? goalAtSecond : goalAtThird)(entry, belief);
    return settingFor(belief.prediction(), retarder, cut.highestStep, goal);
  };

  return (entry) => {
    const belief = beliefAt(entry);
    const setting = choose(entry, belief);
    belief.ordered(entry.retarder, setting);
    return setting;
  };
}
