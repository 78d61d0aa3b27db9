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
import { QUOTED } from './quoted.js';

export function staffCommand(): Command {
  const { tries, signalWaitMin, runs } = QUOTED.staffing;
  return new Command('staff')
    .description('find how few people on each shift keep the timetable')
    .addArgument(scenarioArgument())
    .option('--tries <n>', 'how many staffings to try', wholeNumber(1, 1_000_000), tries)
    .option(
      '--signal-wait-min <n>',
      'how much longer a train may wait at the home signal',
      wholeNumber(0, 1440),
      signalWaitMin,
    )
    .option('--runs <n>', 'on how many disturbed days to check the result', wholeNumber(1, 10_000), runs)
    .addOption(seedOption())
    .addOption(outOption('the scenario with the people that were found'))
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/staff.js')));
}
