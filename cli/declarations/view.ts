import { Command } from 'commander';
import { PAGE_FILE } from '../files/names.js';
import {
  addDayOptions,
  languageOption,
  noOpenOption,
  optionalScenarioArgument,
  outOption,
  portOption,
} from '../usage/options.js';
import { onDemand } from './on-demand.js';

export function viewCommand(): Command {
  const command = new Command('view')
    .description('watch the yard work, in a browser')
    .addArgument(optionalScenarioArgument());
  return addDayOptions(command)
    .addOption(languageOption())
    .addOption(portOption())
    .addOption(noOpenOption())
    .addOption(outOption(`one self-contained ${PAGE_FILE}, in place of serving it,`))
    .action(onDemand(() => import('../commands/view.js')));
}
