import type { ControlFactory } from '../job.js';
import { ruleControl } from '../rule-control.js';
import { sheetControl, type Sheet } from './sheet.js';

/** How one train is braked. Plain data, so that it can cross between threads. */
export interface Braking {
  /** The id of the wagon that leads the train. */
  readonly firstWagon: string;
  readonly sheet: Sheet;
}

/** Follows the sheet for that one train. Other trains, and strays that go over again, are braked by the rule. */
export function brakingControl({ firstWagon, sheet }: Braking): ControlFactory {
  return (job) =>
    job.cuts.length === sheet.length && job.cuts[0].wagons[0].id === firstWagon
      ? sheetControl(sheet)
      : ruleControl(job);
}
