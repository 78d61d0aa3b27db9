import { createPlanningWorker } from '../../sim/planner/tasks.js';

/** Does the planner's tasks without a pool. */
export function onThisThread(model, setting) {
  const work = createPlanningWorker(model, setting);
  return (tasks) => Promise.resolve(tasks.map(work));
}
