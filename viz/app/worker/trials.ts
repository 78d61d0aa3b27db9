import { compile } from '../../../model/scenario/compile/compile.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import type { StudyResult } from '../../../sim/studies/damage/result.js';
import { StudyTally } from '../../../sim/studies/damage/summary.js';
import { studySetting, type StudyOptions, type StudySetting } from '../../../sim/studies/damage/setting.js';
import type { Validation } from '../../../sim/studies/validation/results.js';
import { validate as validatePlan, type ValidationRequest } from '../../../sim/studies/validation/study.js';
import { teamOf, type Helpers } from './team.js';

/** Hears how many runs are finished. */
type Count = (done: number) => unknown;

export async function validate(
  { scenario, request }: { scenario: Scenario; request: ValidationRequest },
  report: Count,
  helpers: Helpers,
): Promise<Validation> {
  let done = 0;
  const { validation } = await validatePlan(compile(scenario), request, async (setting, runs) =>
    (await teamOf(helpers, 'days', scenario, setting)).map(runs, () => report(++done)),
  );
  return validation;
}

export interface Study {
  readonly setting: StudySetting;
  readonly result: StudyResult;
}

/** Only so many outcomes are held at a time. */
const RUNS_A_ROUND = 200;

export async function study(
  { scenario, options }: { scenario: Scenario; options: StudyOptions & { runs: number } },
  report: Count,
  helpers: Helpers,
): Promise<Study> {
  const setting = studySetting(compile(scenario), options);
  const team = await teamOf(helpers, 'runs', scenario, setting);
  const tally = new StudyTally(setting);
  let done = 0;
  while (done < options.runs) {
    const runs = Array.from({ length: Math.min(RUNS_A_ROUND, options.runs - done) }, (_, at) => done + at);
    for (const outcome of await team.map(runs, () => report(++done))) tally.add(outcome.run, outcome);
  }
  return { setting, result: tally.read() };
}
