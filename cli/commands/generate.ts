import { Command, Option } from 'commander';
import { located } from '../../model/formats/text/source.js';
import { SCENARIO_FILE, scenarioFiles } from '../../model/formats/write-scenario.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { generateScenario } from '../../sim/traffic/generate.js';
import { readScenario } from '../files/load.js';
import { checkOutput, writeOutput } from '../files/output.js';
import { SCENARIO_FILES } from '../files/results.js';
import { printWrittenScenario } from '../terminal/scenario.js';
import { jsonOption, outOption, scenarioArgument, seedOption, wholeNumber } from '../usage/options.js';

const MAX_DAYS = 366;

interface Options {
  days: number;
  seed: number;
  out: string;
  json?: boolean;
}

export function generateCommand(): Command {
  return new Command('generate')
    .description("draw new days of traffic from a scenario's traffic description")
    .addArgument(scenarioArgument())
    .addOption(new Option('--days <n>', 'how many days').argParser(wholeNumber(1, MAX_DAYS)).default(1))
    .addOption(seedOption())
    .addOption(outOption('the new scenario').makeOptionMandatory())
    .addOption(jsonOption())
    .action(async (name: string, options: Options) => {
      const source = await readScenario(name);
      checkOutput(options.out, SCENARIO_FILES, source.inputs);
      const { days, seed } = options;
      const model = located(source.locate, () => compile(generateScenario(source.scenario, { days, seed })));
      const files = scenarioFiles(model.scenario, source);
      const origin = `# Traffic drawn with --days ${days} --seed ${seed}. Comments below are about the source scenario.`;
      files[SCENARIO_FILE] = `${origin}\n\n${files[SCENARIO_FILE]}`;
      await writeOutput(options.out, files, source.inputs);
      printWrittenScenario(model, options);
    });
}
