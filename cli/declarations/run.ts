import { Command } from 'commander';
import { INCIDENTS_FILE, ROUTES_FILE, RUN_FILES, STAFF_FILE } from '../files/names.js';
import {
  addDayOptions,
  addPaperOptions,
  jsonOption,
  languageOption,
  outOption,
  scenarioArgument,
} from '../usage/options.js';
import { onDemand } from './on-demand.js';

export function runYardCommand(): Command {
  const command = new Command('run')
    .description('simulate the yard under the traditional dispatcher or a written plan')
    .addArgument(scenarioArgument());
  return addPaperOptions(addDayOptions(command))
    .addOption(
      outOption(
        `${RUN_FILES.join(', ')}, a shift's papers, ${ROUTES_FILE} with a layout, ${STAFF_FILE} with rosters, and ${INCIDENTS_FILE} under physics`,
      ),
    )
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/run.js')));
}
