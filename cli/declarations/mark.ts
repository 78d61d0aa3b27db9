import { Argument, Command } from 'commander';
import { MARKS_FILES } from '../files/names.js';
import { jsonOption, languageOption, outOption, path } from '../usage/options.js';
import { onDemand } from './on-demand.js';

export function markCommand(): Command {
  return new Command('mark')
    .description("work out a class's marks and common mistakes from the trainees' result files")
    .addArgument(
      new Argument(
        '<files...>',
        'result files or folders of them, and the lesson file of any exercise of your own',
      ).argParser((text, before: string[] = []) => [...before, path(text)]),
    )
    .addOption(outOption(MARKS_FILES.join(', ')))
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/mark.js')));
}
