import { Command, InvalidArgumentError } from 'commander';
import { t } from '../../model/base/language/language.js';
import { sweepValue } from '../../model/study/sweep-values.js';
import { DEFAULT_STUDY_RUNS, MAX_STUDY_RUNS } from '../../sim/jobs/limits.js';
import type { StudyOptions } from '../../sim/studies/damage/setting.js';
import { STUDY_FILES } from '../files/names.js';
import {
  humpOption,
  jsonOption,
  languageOption,
  outOption,
  scenarioArgument,
  seedOption,
  wholeNumber,
  workersOption,
} from '../usage/options.js';
import { onDemand } from './on-demand.js';
import { QUOTED } from './quoted.js';

function list(text: string): string[] {
  const items = text.split(',').map((item) => item.trim());
  if (items.includes(''))
    throw new InvalidArgumentError(t`It must be a list with commas and no empty entry.`);
  return items;
}

function sweep(text: string, earlier: unknown): StudyOptions['sweep'] {
  if (earlier) throw new InvalidArgumentError(t`A study sweeps one parameter.`);
  const [, path, values] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!path)
    throw new InvalidArgumentError(t`It must have the form PATH=V1,V2, such as traffic.scale=1,1.2,1.4.`);
  return { path: path.trim(), values: [...new Set(list(values).map(sweepValue))] };
}

export function studyCommand(): Command {
  return new Command('study')
    .description('run many random days: what damage costs, what helps, and how much traffic fits')
    .addArgument(scenarioArgument())
    .option('--runs <n>', 'how many runs', wholeNumber(1, MAX_STUDY_RUNS), DEFAULT_STUDY_RUNS)
    .option('--days <n>', "days in each run (default: the scenario's)", wholeNumber(1, QUOTED.mostStudyDays))
    .option('--mitigations [names]', 'compare these mitigations, with commas between, or all of them', list)
    .option('--sweep <path=values>', 'try each value of one parameter: traffic.scale=1,1.2,1.4', sweep)
    .option('--draw-traffic', "draw other trains for the runs, in place of the scenario's own")
    .addOption(workersOption())
    .option('--redis <url>', 'give the runs to `humpyard worker` processes, through this Redis')
    .addOption(humpOption('norms'))
    .addOption(seedOption())
    .addOption(outOption(`${Object.values(STUDY_FILES).join(', ')} and the runs to resume from`))
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/study.js')));
}
