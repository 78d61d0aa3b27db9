import { Command } from 'commander';
import { t } from '../../model/base/language/language.js';
import { studyBraking } from '../../sim/studies/braking/study.js';
import { sheetHtml } from '../../viz/papers/brake/page.js';
import { sheetCsv } from '../../viz/text/braking-sheet.js';
import { brakingJson, brakingLines } from '../../viz/text/braking.js';
import { readScenario } from '../files/load.js';
import { checkOutput, writeOutput } from '../files/output.js';
import { printJson, printLines } from '../terminal/print.js';
import {
  jsonOption,
  languageOption,
  outOption,
  scenarioArgument,
  seedOption,
  wholeNumber,
} from '../usage/options.js';

const [PAGE, TABLE] = ['braking.html', 'braking.csv'];
const RUNS = { usual: 100, most: 10_000 };

interface Options {
  train?: string;
  runs: number;
  seed: number;
  out?: string;
  json?: boolean;
}

async function brake(name: string, { train, runs, seed, out, json }: Options): Promise<void> {
  const { model, inputs } = await readScenario(name);
  if (out) checkOutput(out, [PAGE, TABLE], inputs);
  const onProgress = (doing: string): void => void process.stderr.write(`${doing}\n`);
  const study = studyBraking(model, { train, runs, seed, onProgress });
  if (out) await writeOutput(out, { [PAGE]: sheetHtml(model, study), [TABLE]: sheetCsv(study) }, inputs);
  if (json) return printJson(brakingJson(model, study));
  printLines(
    ...brakingLines(model, study, train !== undefined),
    out ? t`Wrote ${PAGE} and ${TABLE} to ${out}` : t`Add --out DIR to save a printable sheet.`,
  );
}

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
    .addOption(outOption(t`${PAGE} and ${TABLE}`))
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(brake);
}
