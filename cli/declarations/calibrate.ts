import { Command } from 'commander';
import {
  jsonOption,
  languageOption,
  outOption,
  path,
  scenarioArgument,
  seedOption,
} from '../usage/options.js';
import { onDemand } from './on-demand.js';

export function calibrateCommand(): Command {
  return new Command('calibrate')
    .description('measure work times and delays from what really happened, and check the twin against it')
    .addArgument(scenarioArgument())
    .argument('<facts>', 'a table of what really happened, best over a week or more', path)
    .addOption(seedOption())
    .addOption(outOption('the calibrated scenario and a report'))
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/calibrate.js')));
}
