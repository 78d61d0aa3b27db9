import { Command } from 'commander';
import { jsonOption, languageOption, path, scenarioArgument } from '../usage/options.js';
import { onDemand } from './on-demand.js';

export function checkCommand(): Command {
  return new Command('check')
    .description('list every error in the files, and warn of what is implausible')
    .addArgument(scenarioArgument())
    .option('--plan <file>', 'check this plan too (YAML, CSV or xlsx)', path)
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/check.js')));
}
