import { Argument, Command } from 'commander';
import { jsonOption, languageOption, outOption, seedOption } from '../usage/options.js';
import { onDemand } from './on-demand.js';

export function importCommand(): Command {
  return new Command('import')
    .description('turn consist telegrams into tables, or a map or a RAS 2013 workbook into a scenario')
    .addArgument(new Argument('<format>', 'the format of the file').choices(['ras2013', 'telegram', 'osm']))
    .argument(
      '<file>',
      'a file or folder of telegrams, a map as OSM XML or Overpass JSON, or a workbook of the INFORMS RAS 2013 competition',
    )
    .option(
      '--crest <node>',
      'for a map: the node of the hump (default: the one with the most sorting tracks)',
    )
    .addOption(seedOption())
    .addOption(outOption('the tables or the scenario').makeOptionMandatory())
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/import.js')));
}
