import { recordedRun } from '../../sim/day/run.js';

export { recordedRun } from '../../sim/day/run.js';
