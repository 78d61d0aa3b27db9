import { Command, Option } from 'commander';
import { CURVES_FILES } from '../files/names.js';
import { jsonOption, languageOption, outOption } from '../usage/options.js';
import { onDemand } from './on-demand.js';
import { QUOTED } from './quoted.js';

export function rollCommand(): Command {
  return new Command('roll')
    .description('give the speed and time curves of one runner on a profile')
    .argument('<file>', 'a runner, its weather and the sections, in YAML or JSON')
    .addOption(
      new Option('--runner <name>', "roll a design runner in place of the file's").choices(
        QUOTED.designRunners,
      ),
    )
    .addOption(outOption(CURVES_FILES))
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/roll.js')));
}
