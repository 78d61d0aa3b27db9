import { Command } from 'commander';
import {
  languageOption,
  noOpenOption,
  optionalScenarioArgument,
  portOption,
  secondsOption,
  seedOption,
} from '../usage/options.js';
import { searchOnDemand } from './on-demand.js';

const SEARCH_SECONDS = 10;

export function startCommand(): Command {
  return new Command('start')
    .description('plan a yard, print the gain and open the live yard (the default command)')
    .addArgument(optionalScenarioArgument())
    .addOption(secondsOption(SEARCH_SECONDS))
    .addOption(seedOption())
    .addOption(languageOption())
    .addOption(portOption())
    .addOption(noOpenOption())
    .action(searchOnDemand(() => import('../commands/start.js')));
}
