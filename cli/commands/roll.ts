import { t } from '../../model/base/language/language.js';
import { parseRollCase } from '../../model/formats/point-mass-file.js';
import type { DesignRunner } from '../../model/rolling/point-mass-schema.js';
import { rollPointMass } from '../../model/rolling/point-mass.js';
import { rollHtml } from '../../viz/papers/roll/page.js';
import { curvesCsv, describeCase, describeEnd, rollJson, sectionRows } from '../../viz/text/rolling.js';
import { printNotice, readInput } from '../files/input.js';
import { CURVES_FILES } from '../files/names.js';
import { writeOutput } from '../files/output.js';
import { printJson, printLines } from '../terminal/print.js';

interface Options {
  runner?: DesignRunner;
  out?: string;
  json?: boolean;
}

export default async function rollFile(path: string, { runner, out, json }: Options): Promise<void> {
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
    out ? t`Wrote ${CURVES_FILES} to ${out}` : t`Add --out DIR to save the curves and a chart.`,
  );
}
