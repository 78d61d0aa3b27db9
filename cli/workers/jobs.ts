import { createStudyRunner } from '../../sim/studies/damage/job.js';
import { createPlanningWorker } from '../../sim/planner/tasks.js';
import { createReplicator } from '../../sim/studies/validation/day.js';

/** Each takes the model and a setting once, and gives the function that a worker calls for every item. */
export const JOBS = { plan: createPlanningWorker, replicate: createReplicator, study: createStudyRunner };
