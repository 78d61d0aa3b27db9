import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { t, type Language } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { workbookContents } from '../../model/formats/scenario-workbook-contents.js';
import { SCENARIO_WORKBOOK, sheetKey } from '../../model/formats/scenario-workbook-sheets.js';
import { located } from '../../model/formats/text/source.js';
import { isWorkbook, readWorkbook } from '../../model/formats/workbook/workbook.js';
import { SCENARIO_FILE } from '../../model/formats/write-scenario.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { studyStaffing, withStaffing, type StaffingOptions } from '../../sim/studies/staffing/study.js';
import { describeScenario } from '../../viz/text/figures.js';
import { staffingConclusion, staffingTables } from '../../viz/text/staffing.js';
import { readInput } from '../files/input.js';
import { readScenario } from '../files/load.js';
import { checkOutput, writeOutput } from '../files/output.js';
import { derivedScenarioFiles, SCENARIO_FILES } from '../files/results.js';
import { printJson, printLines } from '../terminal/print.js';
import { nowAndThen } from '../terminal/progress.js';

interface Options extends StaffingOptions {
  tries: number;
  out?: string;
  lang?: Language;
  json?: boolean;
}

/** Nothing if the scenario is not a workbook. */
async function workbookLanguage(path: string): Promise<Language | undefined> {
  const file = await readInput(path);
  if (!isWorkbook(file)) return undefined;
  const settings = (await readWorkbook(file)).find((sheet) => sheetKey(sheet) === 'settings');
  return /\p{Script=Cyrl}/u.test(settings?.name ?? '') ? 'uk' : 'en';
}

function checkWorkbookOutput(out: string, inputs: readonly string[]): void {
  checkOutput(out, [SCENARIO_WORKBOOK], inputs);
  const rival = join(out, SCENARIO_FILE);
  if (existsSync(rival))
    throw new InputError(t`${rival}: would hide the workbook beside it; choose another folder for --out`);
}

async function workbookOf(scenario: Scenario, wanted: Language): Promise<Record<string, Uint8Array>> {
  const { scenarioWorkbookXlsx } = await import('../../model/formats/scenario-workbook-writer.js');
  return { [SCENARIO_WORKBOOK]: await scenarioWorkbookXlsx(workbookContents(scenario), wanted) };
}

export default async function staff(name: string, options: Options): Promise<void> {
  const { out, tries, seed } = options;
  const source = await readScenario(name);
  const { model, inputs } = source;
  const ofWorkbook = out ? await workbookLanguage(inputs[0]) : undefined;
  if (out && ofWorkbook) checkWorkbookOutput(out, inputs);
  else if (out) checkOutput(out, SCENARIO_FILES, inputs);
  const tell = nowAndThen();
  const study = located(source.locate, () =>
    studyStaffing(model, options, (done) => tell(t`${done} of ${tries}`)),
  );
  if (out) {
    const staffed = withStaffing(model, study);
    const origin = t`Staffing found with --tries ${tries} --seed ${seed}`;
    const files = ofWorkbook
      ? await workbookOf(staffed, options.lang ?? ofWorkbook)
      : derivedScenarioFiles(staffed, source, origin);
    await writeOutput(out, files, inputs);
  }
  if (options.json) return printJson(study);
  printLines(
    describeScenario(model),
    staffingConclusion(study),
    ...staffingTables(model, study).flatMap(({ title, head, rows, notes }) => [
      '',
      title,
      [head, ...rows],
      ...notes,
    ]),
    '',
    out
      ? t`Wrote the scenario with these people to ${out}`
      : t`Add --out DIR to save the scenario with these people.`,
  );
}
