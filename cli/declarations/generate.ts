import { Command } from 'commander';
import {
  jsonOption,
  languageOption,
  outOption,
  scenarioArgument,
  seedOption,
  wholeNumber,
} from '../usage/options.js';
import { onDemand } from './on-demand.js';

const MAX_DAYS = 366;

export function generateCommand(): Command {
  return new Command('generate')
    .description("draw new days of traffic from a scenario's traffic description")
    .addArgument(scenarioArgument())
    .option('--days <n>', 'how many days', wholeNumber(1, MAX_DAYS), 1)
    .addOption(seedOption())
    .addOption(outOption('the new scenario').makeOptionMandatory())
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/generate.js')));
}
