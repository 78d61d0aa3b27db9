import { Command } from 'commander';
import { factOptions } from '../init/questions.js';
import { jsonOption, languageOption, path } from '../usage/options.js';
import { onDemand } from './on-demand.js';

export function initCommand(): Command {
  const command = new Command('init')
    .description('write a first scenario for your own yard')
    .argument('[dir]', 'the folder for it', path, '.')
    .option(
      '--excel',
      'write one workbook, in place of a YAML file and CSV tables (the default with --lang uk)',
    )
    .option('--no-excel', 'write a YAML file and CSV tables')
    .option(
      '--small',
      'a yard whose one park receives and sends, with a pick-up train, a repair track and rosters',
    )
    .option('--yes', 'ask nothing, and take the defaults for what is not given');
  for (const option of factOptions()) command.addOption(option);
  return command
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/init.js')));
}
