import { Command, Option } from 'commander';
import {
  jsonOption,
  languageOption,
  outOption,
  path,
  scenarioArgument,
  seedOption,
  wholeNumber,
} from '../usage/options.js';
import { onDemand } from './on-demand.js';
import { QUOTED } from './quoted.js';

const MOST_GENERATIONS = 100_000;

export function specialiseCommand(): Command {
  return new Command('specialise')
    .description('assign blocks to sorting tracks, and find the tracks that can be mothballed')
    .addArgument(scenarioArgument().argOptional())
    .option('--tracks <file>', 'in place of a scenario: a table of track and capacity_wagons', path)
    .option('--flows <file>', 'with --tracks: a table of block and wagons_per_day', path)
    .addOption(
      new Option('--score <by>', 'judge by the published formula, or by simulated days')
        .choices(['formula', 'twin'])
        .default('formula'),
    )
    .option(
      '--generations <n>',
      `of the genetic algorithm (default: ${QUOTED.specialiseGenerations}, or in the twin by the yard's size)`,
      wholeNumber(1, MOST_GENERATIONS),
    )
    .addOption(seedOption())
    .addOption(outOption('the specialised scenario, or assignment.csv,'))
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/specialise.js')));
}
