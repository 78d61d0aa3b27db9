import { t } from '../../model/base/language/language.js';
import { located } from '../../model/formats/text/source.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { generateScenario } from '../../sim/traffic/generate.js';
import { readScenario } from '../files/load.js';
import { checkOutput, writeOutput } from '../files/output.js';
import { derivedScenarioFiles, SCENARIO_FILES } from '../files/results.js';
import { printWrittenScenario } from '../terminal/scenario.js';

interface Options {
  days: number;
  seed: number;
  out: string;
  json?: boolean;
}

export default async function generate(name: string, options: Options): Promise<void> {
  const source = await readScenario(name);
  checkOutput(options.out, SCENARIO_FILES, source.inputs);
  const { days, seed } = options;
  const model = located(source.locate, () => compile(generateScenario(source.scenario, { days, seed })));
  const origin = t`Traffic drawn with --days ${days} --seed ${seed}`;
  await writeOutput(options.out, derivedScenarioFiles(model.scenario, source, origin), source.inputs);
  printWrittenScenario(model, options);
}
