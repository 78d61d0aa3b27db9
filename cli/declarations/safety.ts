import { Command } from 'commander';
import { jsonOption, languageOption, scenarioArgument, seedOption, wholeNumber } from '../usage/options.js';
import { onDemand } from './on-demand.js';

const MOST_RUNS = 10_000;

export function safetyCommand(): Command {
  return new Command('safety')
    .description("measure the hump's risk, and find the cheapest measures that meet the allowed risk")
    .addArgument(scenarioArgument())
    .option(
      '--runs <n>',
      'how many times to work the scenario (default: by its size)',
      wholeNumber(2, MOST_RUNS),
    )
    .addOption(seedOption())
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/safety.js')));
}
