import { compile } from '../../model/scenario/compile/compile.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { createPlanningWorker } from '../planner/tasks.js';
import { createStudyRunner } from '../studies/damage/job.js';
import { createReplicator } from '../studies/validation/day.js';

/** Each takes the model and a setting once, and gives the function that a thread calls for every item. */
const JOBS = { plan: createPlanningWorker, validate: createReplicator, study: createStudyRunner };

export type JobName = keyof typeof JOBS;
type Setting<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];
export type Item<Name extends JobName> = Parameters<ReturnType<(typeof JOBS)[Name]>>[0];
export type Answer<Name extends JobName> = ReturnType<ReturnType<(typeof JOBS)[Name]>>;

/** All that a thread needs to work any item. It must be plain data to reach another thread. */
export interface Job<Name extends JobName = JobName> {
  readonly name: Name;
  readonly scenario: Scenario;
  readonly setting: Setting<Name>;
}

/** What a thread does with each batch. It sets up at the first one, so that a failure has a caller to go to. */
export function createBatchWorker<Name extends JobName>({
  name,
  scenario,
  setting,
}: Job<Name>): (items: readonly Item<Name>[]) => Answer<Name>[] {
  type Work = (item: Item<Name>) => Answer<Name>;
  const setUp = JOBS[name] as (model: YardModel, setting: Setting<Name>) => Work;
  let work: Work | undefined;
  return (items) => items.map((item) => (work ??= setUp(compile(scenario), setting))(item));
}
