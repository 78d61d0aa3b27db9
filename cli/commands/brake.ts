import { t } from '../../model/base/language/language.js';
import { studyBraking } from '../../sim/studies/braking/study.js';
import { sheetHtml } from '../../viz/papers/brake/page.js';
import { sheetCsv } from '../../viz/text/braking-sheet.js';
import { brakingJson, brakingLines } from '../../viz/text/braking.js';
import { readScenario } from '../files/load.js';
import { BRAKING_PAGE, BRAKING_TABLE } from '../files/names.js';
import { checkOutput, writeOutput } from '../files/output.js';
import { printJson, printLines } from '../terminal/print.js';

interface Options {
  train?: string;
  runs: number;
  seed: number;
  out?: string;
  json?: boolean;
}

export default async function brake(name: string, { train, runs, seed, out, json }: Options): Promise<void> {
  const { model, inputs } = await readScenario(name);
  if (out) checkOutput(out, [BRAKING_PAGE, BRAKING_TABLE], inputs);
  const onProgress = (doing: string): void => void process.stderr.write(`${doing}\n`);
  const study = studyBraking(model, { train, runs, seed, onProgress });
  if (out)
    await writeOutput(
      out,
      { [BRAKING_PAGE]: sheetHtml(model, study), [BRAKING_TABLE]: sheetCsv(study) },
      inputs,
    );
  if (json) return printJson(brakingJson(model, study));
  printLines(
    ...brakingLines(model, study, train !== undefined),
    out
      ? t`Wrote ${BRAKING_PAGE} and ${BRAKING_TABLE} to ${out}`
      : t`Add --out DIR to save a printable sheet.`,
  );
}
