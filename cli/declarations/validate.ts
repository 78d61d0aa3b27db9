import { Command, Option } from 'commander';
import { MAX_RUNS } from '../../sim/jobs/limits.js';
import { REPORT_FILE, WORK_ORDER_FILE } from '../files/names.js';
import {
  addPaperOptions,
  factsOption,
  humpOption,
  jsonOption,
  languageOption,
  outOption,
  path,
  scenarioArgument,
  seedOption,
  TRADITIONAL,
  wholeNumber,
  workersOption,
} from '../usage/options.js';
import { onDemand } from './on-demand.js';
import { QUOTED } from './quoted.js';

export function validateCommand(): Command {
  const command = new Command('validate')
    .description('check a plan against every rule, and find how likely it is to hold')
    .addArgument(scenarioArgument())
    .argument('<plan>', 'a plan as YAML, or as a table in CSV or xlsx', path)
    .addOption(factsOption())
    .option('--runs <n>', 'also replay it on this many disturbed days', wholeNumber(2, MAX_RUNS))
    .option('--against <plan>', `compare it, on the same days, with another plan or "${TRADITIONAL}"`, path)
    .addOption(
      new Option('--follow <way>', 'how the plan is worked on those days')
        .choices(QUOTED.waysToFollow)
        .default('letter'),
    )
    .option('--mend', 'find the nearest plan that holds or, if this one does, a sturdier one')
    .option('--from <time>', 'with --mend: keep what was done before this time')
    .addOption(workersOption())
    .addOption(humpOption('norms as planned; on disturbed days, physics if the scenario has a hump profile'))
    .addOption(seedOption());
  return addPaperOptions(command)
    .addOption(outOption(`${REPORT_FILE}, ${WORK_ORDER_FILE} and a shift's papers`))
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/validate.js')));
}
