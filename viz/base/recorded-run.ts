export { recordedRun } from '../../sim/day/run.js';
