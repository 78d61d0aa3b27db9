import { relative, resolve, sep } from 'node:path';
import { t } from '../../model/base/language/language.js';
import { located } from '../../model/formats/text/source.js';
import { documentOf, SCENARIO_FILE } from '../../model/formats/write-scenario.js';
import type { Changes } from '../../sim/studies/calibration/estimate.js';
import { calibrate } from '../../sim/studies/calibration/study.js';
import { calibrationConclusion, calibrationTables } from '../../viz/text/calibration.js';
import { describeScenario } from '../../viz/text/figures.js';
import { readScenario, withFacts, type LoadedScenario } from '../files/load.js';
import { REPORT_FILE } from '../files/names.js';
import { checkOutput, writeOutput } from '../files/output.js';
import { bundledFiles } from '../files/package.js';
import { checkUnedited, stamped } from '../files/stamp.js';
import { printJson, printLines } from '../terminal/print.js';

interface Options {
  seed: number;
  out?: string;
  json?: boolean;
}

/** The base goes by its bundled name or by its path from the folder, so that the two can be moved together. */
function variantYaml({ inputs: [base], scenario }: LoadedScenario, changes: Changes, out: string): string {
  const bundled = [...bundledFiles()].find(([, file]) => resolve(file) === resolve(base));
  const document = documentOf({
    extends: bundled?.[0] ?? relative(out, base).replaceAll(sep, '/'),
    version: scenario.version,
    ...changes,
    ...(scenario.facts && { facts: [] }),
  });
  document.commentBefore = ` ${t`Measured from facts. The intervals are in ${REPORT_FILE}.`}`;
  return stamped(document.toString({ lineWidth: 0 }));
}

export default async function calibrateYard(
  name: string,
  factsPath: string,
  { out, seed, json }: Options,
): Promise<void> {
  const base = await readScenario(name);
  const { model, inputs, locate } = await withFacts(base, factsPath);
  if (out) {
    checkOutput(out, [SCENARIO_FILE, REPORT_FILE], inputs);
    await checkUnedited(out, [SCENARIO_FILE]);
  }
  const calibration = located(locate, () => calibrate(model, seed));
  if (out) {
    const { calibrationReportHtml } = await import('../../viz/papers/calibration/report.js');
    const files = {
      [SCENARIO_FILE]: variantYaml(base, calibration.changes, out),
      [REPORT_FILE]: calibrationReportHtml(model, calibration),
    };
    await writeOutput(out, files, inputs);
  }
  if (json) return printJson(calibration);
  printLines(
    describeScenario(model),
    ...calibrationTables(model, calibration).flatMap(({ title, head, rows, notes }) => [
      '',
      title,
      [head, ...rows],
      ...notes,
    ]),
    '',
    ...calibrationConclusion(model, calibration),
    '',
    out
      ? t`Wrote the calibrated scenario and its report to ${out}`
      : t`Add --out DIR to save the calibrated scenario and its report.`,
  );
}
