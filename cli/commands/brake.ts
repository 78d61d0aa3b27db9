import { Command, Option } from 'commander';
import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import { studyBraking, type BrakingStudy } from '../../sim/studies/braking/study.js';
import { byControl } from '../../sim/studies/braking/controls.js';
import { sheetHtml } from '../../viz/papers/brake/page.js';
import { bandText, cutNote, retarderName, sheetCsv, sheetRecords } from '../../viz/text/braking-sheet.js';
import { comparisonRows, comparisonTitle, findingLines, trainLines } from '../../viz/text/braking.js';
import { formatNumber } from '../../viz/text/format.js';
import { readScenario } from '../files/load.js';
import { checkOutput, writeOutput } from '../files/output.js';
import { aligned } from '../terminal/figures.js';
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

function sheetLines({ train: { job }, advice }: BrakingStudy): string[] {
  const { retarders } = job.geometry;
  const rows = job.cuts.map((cut) => [
    `${cut.index + 1} ${cutNote(cut)}`,
    String(cut.wagons.length),
    formatNumber(cut.massT),
    cut.route.track.id,
    ...retarders.map(({ index }) => {
      if (cut.byEngine) return '';
      const setting = advice.sheet[cut.index][index];
      return setting.step === 0 ? '–' : `${setting.step}: ${bandText(setting)}`;
    }),
  ]);
  const names = retarders.map((retarder) => retarderName(job, retarder));
  return aligned([[t`Cut`, t`Wagons`, t`t ## tonnes`, t`Track`, ...names], ...rows]);
}

function resultOf({ scenario }: YardModel, study: BrakingStudy): object {
  const { train, runs, controls, robustLessMeanResistance, pushing, advice } = study;
  const { incidents, gapsM, isOptimal } = advice.mean;
  return {
    train: train.id,
    cuts: train.job.cuts.length,
    runs,
    generatedHump: !Array.isArray(scenario.yard.hump.profile),
    incidentsPerCut: byControl((name) => controls[name].incidentsPerCut.mean),
    controls,
    robustLessMeanResistance,
    meanResistancePrediction: { incidents, gapsM, isOptimal },
    pushMps: train.job.pushMps,
    fastestSafePushMps: pushing.fastestSafeMps,
    pushTrials: pushing.tried,
    sheet: sheetRecords(study),
  };
}

async function brake(name: string, { train, runs, seed, out, json }: Options): Promise<void> {
  const { model, inputs } = await readScenario(name);
  if (out) checkOutput(out, [PAGE, TABLE], inputs);
  const onProgress = (doing: string): void => void process.stderr.write(`${doing}\n`);
  const study = studyBraking(model, { train, runs, seed, onProgress });
  if (out) await writeOutput(out, { [PAGE]: sheetHtml(model, study), [TABLE]: sheetCsv(study) }, inputs);
  if (json) return printJson(resultOf(model, study));
  const why = train === undefined ? t`, which has the median number of cuts. --train chooses another.` : '';
  printLines(
    `${model.scenario.name}: ${t`train ${study.train.id}`}${why}`,
    ...trainLines(model, study),
    '',
    t`The robust sheet: step, and seconds from the cut's entry`,
    ...sheetLines(study),
    '',
    comparisonTitle(study),
    ...aligned(comparisonRows(study)),
    '',
    ...findingLines(study),
    out ? t`Wrote ${PAGE} and ${TABLE} to ${out}` : t`Add --out DIR to save a printable sheet.`,
  );
}

export function brakeCommand(): Command {
  return new Command('brake')
    .description('advise how to work the retarders for a train, and compare the controls')
    .addArgument(scenarioArgument())
    .addOption(
      new Option('--train <id>', 'the train to hump (default: the one with the median number of cuts)'),
    )
    .addOption(
      new Option('--runs <n>', 'how many times to hump it under each control')
        .argParser(wholeNumber(2, RUNS.most))
        .default(RUNS.usual),
    )
    .addOption(seedOption())
    .addOption(outOption(t`${PAGE} and ${TABLE}`))
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(brake);
}
