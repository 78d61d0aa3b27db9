import { Command } from 'commander';
import { t } from '../../model/base/language/language.js';
import { BRAKING_PAGE, BRAKING_TABLE } from '../files/names.js';
import {
  jsonOption,
  languageOption,
  outOption,
  scenarioArgument,
  seedOption,
  wholeNumber,
} from '../usage/options.js';
import { onDemand } from './on-demand.js';

const RUNS = { usual: 100, most: 10_000 };

export function brakeCommand(): Command {
  return new Command('brake')
    .description('advise how to work the retarders for a train, and compare the controls')
    .addArgument(scenarioArgument())
    .option('--train <id>', 'the train to hump (default: the one with the median number of cuts)')
    .option(
      '--runs <n>',
      'how many times to hump it under each control',
      wholeNumber(2, RUNS.most),
      RUNS.usual,
    )
    .addOption(seedOption())
    .addOption(outOption(t`${BRAKING_PAGE} and ${BRAKING_TABLE}`))
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/brake.js')));
}
