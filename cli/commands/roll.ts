import { Command, Option } from 'commander';
import { t } from '../../model/base/language/language.js';
import { parseRollCase } from '../../model/formats/point-mass-file.js';
import { DESIGN_RUNNERS, type DesignRunner } from '../../model/rolling/point-mass-schema.js';
import { rollPointMass } from '../../model/rolling/point-mass.js';
import { rollHtml } from '../../viz/papers/roll/page.js';
import { curvesCsv, describeCase, describeEnd, rollJson, sectionRows } from '../../viz/text/rolling.js';
import { printNotice, readInput } from '../files/input.js';
import { writeOutput } from '../files/output.js';
import { printJson, printLines } from '../terminal/print.js';
import { jsonOption, languageOption, outOption } from '../usage/options.js';

const FILES = 'curves.csv, curves.html';

interface Options {
  runner?: DesignRunner;
  out?: string;
  json?: boolean;
}

async function rollFile(path: string, { runner, out, json }: Options): Promise<void> {
  const rollCase = parseRollCase(await readInput(path), printNotice, runner);
  const roll = rollPointMass(rollCase);
  if (out)
    await writeOutput(out, { 'curves.csv': curvesCsv(roll), 'curves.html': rollHtml(rollCase, roll) }, [
      path,
    ]);
  if (json) return printJson(rollJson(roll));
  printLines(
    describeCase(rollCase),
    '',
    sectionRows(rollCase, roll),
    '',
    describeEnd(roll),
    out ? t`Wrote ${FILES} to ${out}` : t`Add --out DIR to save the curves and a chart.`,
  );
}

export function rollCommand(): Command {
  return new Command('roll')
    .description('give the speed and time curves of one runner on a profile')
    .argument('<file>', 'a runner, its weather and the sections, in YAML or JSON')
    .addOption(
      new Option('--runner <name>', "roll a design runner in place of the file's").choices(
        Object.keys(DESIGN_RUNNERS),
      ),
    )
    .addOption(outOption(FILES))
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(rollFile);
}
