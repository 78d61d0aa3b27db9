import type { Plan } from '../../../model/plan/schema.js';
import { costShare } from '../../../model/safety/price.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { exitSpeedControl, type ExitSpeeds } from '../../hump/control/exit-speeds.js';
import type { Control, HumpJob } from '../../hump/job.js';
import { ruleControl } from '../../hump/rule-control.js';
import type { Work } from '../../yard/state/events.js';
import type { Hump } from '../../yard/state/operations.js';
import { adviseSpeeds, humpOnce } from './controls.js';
import { checkSheet, type Outcome, type SheetCheck } from './sheet-check.js';
import { atCrest, rolledWorks, rollingCuts, type TrainAtCrest } from './trains.js';

export interface AdvisedHumping {
  readonly job: HumpJob;
  readonly speeds: ExitSpeeds;
  readonly check: SheetCheck;
}

const CHECKED_RUNS = 60;

function checkedSpeeds(model: YardModel, train: TrainAtCrest, seed: number): AdvisedHumping {
  const { job } = train;
  const speeds = adviseSpeeds(model, train, seed);
  const tally = (control: Control, run: number): Outcome => {
    const { incidents, gapsM } = humpOnce(model, train, control, seed, run);
    return { costShares: incidents.map((incident) => costShare(model.scenario.safety, incident)), gapsM };
  };
  const runs = Array.from({ length: CHECKED_RUNS }, (_, run) => ({
    rule: tally(ruleControl(job), run),
    exitSpeeds: tally(exitSpeedControl(speeds)(job), run),
  }));
  return { job, speeds, check: checkSheet(runs, rollingCuts(train)) };
}

const sortsAlike = (one: Hump, other: Work['operation']): boolean =>
  other?.kind === 'hump' &&
  one.wagons.length === other.wagons.length &&
  one.wagons.every(
    ({ index }, at) => index === other.wagons[at].index && one.targets[at] === other.targets[at],
  );

/**
 * Gives checked exit speeds for any humping of a run that did `plan`. A run that was timed by the norms has
 * rolled no cut, so its plan is worked once more under physics. There is no sheet where that sorts the train otherwise.
 */
export function brakingAdviser(
  model: YardModel,
  plan: Plan,
  seed: number,
): (operation: Hump, work: Work | undefined) => AdvisedHumping | undefined {
  let again: Work[] | undefined;
  return (operation, work) => {
    const rolled = work?.rollings
      ? work
      : (again ??= rolledWorks(model, seed, plan)).find((other) => sortsAlike(operation, other.operation));
    const rolling = rolled?.rollings?.[0];
    if (!rolling || rollingCuts(rolling) === 0) return undefined;
    const train = atCrest(model, operation.train?.id ?? operation.source.id, rolling);
    return checkedSpeeds(model, train, seed);
  };
}
