import type { Plan } from '../../../model/plan/schema.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Sheet } from '../../hump/control/sheet.js';
import type { HumpJob } from '../../hump/job.js';
import type { Work } from '../../yard/state/events.js';
import type { Hump } from '../../yard/state/operations.js';
import { advise } from './controls.js';
import { atCrest, rolledWorks, rollingCuts } from './trains.js';

export interface AdvisedHumping {
  readonly job: HumpJob;
  readonly sheet: Sheet;
}

const sortsAlike = (one: Hump, other: Work['operation']): boolean =>
  other?.kind === 'hump' &&
  one.wagons.length === other.wagons.length &&
  one.wagons.every(
    ({ index }, at) => index === other.wagons[at].index && one.targets[at] === other.targets[at],
  );

/**
 * Gives the robust braking sheet for any humping of a run that did `plan`. A run that was timed by the norms has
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
    return { job: train.job, sheet: advise(model, train, seed).sheet };
  };
}
