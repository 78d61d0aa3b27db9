import { Command } from 'commander';
import {
  languageOption,
  noOpenOption,
  outOption,
  path,
  portOption,
  scenarioArgument,
  secondsOption,
  seedOption,
  workersOption,
} from '../usage/options.js';
import { onDemand } from './on-demand.js';
import { QUOTED } from './quoted.js';

export function followCommand(): Command {
  return new Command('follow')
    .description('follow the real yard through a shift: take facts and telegrams, forecast and advise')
    .addArgument(scenarioArgument())
    .requiredOption(
      '--inbox <dir>',
      'take telegrams and tables of facts as they are dropped into this folder',
      path,
    )
    .addOption(outOption('the journal, the forecast, its papers and the next shift').makeOptionMandatory())
    .option('--plan <file>', 'start with this plan, in place of the traditional dispatcher', path)
    .addOption(secondsOption(QUOTED.adviceSeconds))
    .addOption(workersOption())
    .addOption(seedOption())
    .addOption(languageOption())
    .addOption(portOption())
    .addOption(noOpenOption())
    .action(onDemand(() => import('../commands/follow.js')));
}
