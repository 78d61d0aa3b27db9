import type { Wagon } from '../../../model/yard/parts.js';
import type { Control, Entry, Order, Sighting } from '../job.js';
import { ruleControl } from '../rule-control.js';
import { isReleasedOnSpeed, orderOnSpeed } from '../speed-release.js';
import { checkpointM, settingFor, type Goal } from './aiming.js';
import { Belief } from './belief.js';
import { fromCrest } from './from-crest.js';
import { handoverGoal } from './ladder.js';
import { releaseGoal, sampledLanes } from './release.js';
import { sheetControl, type Sheet, type Task } from './sheet.js';
import { GAP_PER_INCIDENT_M, type Uncertainty } from './uncertainty.js';

/** The last braking place but one leaves the last this share of its power to use, so that it can correct both ways. */
const LEFT_SHARE = { least: 0.25, most: 0.6 };
/** To spare the places below, an upper one brakes no cut to less than this, or the next cut would run into it. */
const LEAST_UPPER_MPS = 3.5;

/**
 * At a route's upper places it aims at the sheet's speeds, unless those below could not then finish the work. At
 * the last it aims by the measurements alone. Worked by the clock, all but the last two just follow the sheet.
 */
export function feedbackControl(
  task: Task,
  sheet: Sheet,
  uncertainty: Uncertainty,
  gapPerCouplingM = GAP_PER_INCIDENT_M,
): Control {
  const { job } = task;
  const planned = sheetControl(sheet);
  const rule = ruleControl(job);
  // Kept by a cut's first wagon, which stays the first whatever couples on behind.
  const beliefs = new Map<Wagon, Belief>();
  const releases = new Map<Belief, Goal>();

  /** Undefined once more wagons have coupled on, since they roll differently. */
  const known = (wagons: readonly Wagon[]): Belief | undefined => {
    const belief = beliefs.get(wagons[0]);
    return belief?.wagons.length === wagons.length ? belief : undefined;
  };

  /** What the sheet leaves an average runner after this place. */
  const goalOnSheet = ({ cut, retarder, aimM }: Entry, belief: Belief): Goal => {
    const rank = cut.route.rankOf(retarder);
    const atM = checkpointM(belief.prediction(), rank, aimM);
    const asPlanned = fromCrest(task, cut);
    for (const each of cut.route.places.slice(0, rank + 1).flatMap(({ retarders }) => retarders))
      asPlanned.brake(each, sheet[cut.index][each.index]);
    return { atM, heightM: asPlanned.rollTo(atM).heightM };
  };

  const goalAtLastButOne = (entry: Entry, belief: Belief): Goal => {
    const { cut, aimM, couplingLimitMps } = entry;
    const prediction = belief.prediction();
    const [least, most] = [LEFT_SHARE.least, LEFT_SHARE.most].map(
      (share) => handoverGoal(prediction, cut.highestStep, aimM, couplingLimitMps / 2, share).heightM,
    );
    const { atM, heightM } = goalOnSheet(entry, belief);
    return { atM, heightM: Math.min(most, Math.max(least, heightM)) };
  };

  const goalHigherUp = (entry: Entry, belief: Belief): Goal => {
    const { cut, retarder, aimM, couplingLimitMps } = entry;
    const prediction = belief.prediction();
    const { runner, route, wind } = prediction;
    const { atM, heightM } = goalOnSheet(entry, belief);
    const handover = handoverGoal(prediction, cut.highestStep, aimM, couplingLimitMps / 2, LEFT_SHARE.most);
    const between = route.places.slice(route.rankOf(retarder) + 1, -1).flatMap(({ retarders }) => retarders);
    const mostM =
      runner.heightNeededM(route, atM, handover.atM, runner.speedMps(handover.heightM), wind) +
      LEFT_SHARE.most * runner.takenM(between, cut.highestStep, aimM);
    return { atM, heightM: Math.min(heightM, Math.max(mostM, runner.energyHeightM(LEAST_UPPER_MPS))) };
  };

  const goalAtLast = (entry: Entry, belief: Belief): Goal => {
    let goal = releases.get(belief);
    if (!goal) {
      const beliefIn = ({ wagons }: Sighting): Belief =>
        known(wagons) ?? new Belief(job, uncertainty, { ...entry, wagons });
      const lanes = sampledLanes(job, entry, uncertainty, beliefIn);
      releases.set(belief, (goal = releaseGoal(job, entry, uncertainty, belief, lanes, gapPerCouplingM)));
    }
    return goal;
  };

  const choose = (entry: Entry, belief: Belief): Order => {
    const { retarder, cut } = entry;
    const placesBelow = cut.route.lastRank - cut.route.rankOf(retarder);
    const isOnSpeed = isReleasedOnSpeed(job.geometry, retarder);
    if (placesBelow > 1 && !isOnSpeed) return planned(entry);
    const goal = ([goalAtLast, goalAtLastButOne].at(placesBelow) ?? goalHigherUp)(entry, belief);
    const prediction = belief.prediction();
    if (!isOnSpeed) return settingFor(prediction, retarder, cut.highestStep, goal);
    const { runner, route, wind } = prediction;
    const keepM = runner.heightNeededM(route, entry.frontM, goal.atM, runner.speedMps(goal.heightM), wind);
    return orderOnSpeed(job.geometry, runner, wind, entry, keepM);
  };

  return (entry) => {
    // With only shoes on its way, a cut is never measured before it is aimed, and the rule aims it better.
    if (entry.cut.route.places[0].isShoes) return rule(entry);
    let belief = known(entry.wagons);
    // A stray may meet other brakes than those that it was followed for.
    if (belief?.route === entry.cut.route) belief.measure(entry);
    else beliefs.set(entry.wagons[0], (belief = new Belief(job, uncertainty, entry)));
    const order = choose(entry, belief);
    belief.ordered(entry.retarder, order);
    return order;
  };
}
