import { t } from '../../../model/base/language/language.js';
import { InputError } from '../../../model/base/problems.js';
import { isMapFile, readMap } from '../../../model/formats/osm/read-map.js';
import { parsePlan } from '../../../model/formats/plan-file.js';
import { ras2013Scenario } from '../../../model/formats/ras2013/scenario.js';
import { findSheet } from '../../../model/formats/ras2013/sheets.js';
import { parseScenario, type ScenarioSource } from '../../../model/formats/read-scenario.js';
import { holdsScenario } from '../../../model/formats/scenario-workbook-sheets.js';
import { located, wordingBy, type InputFile, type Notify } from '../../../model/formats/text/source.js';
import { isWorkbook, readWorkbook } from '../../../model/formats/workbook/workbook.js';
import { SCENARIO_FILE } from '../../../model/formats/write-scenario.js';
import { readYaml } from '../../../model/formats/yaml/read-yaml.js';
import type { Plan } from '../../../model/plan/schema.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { modelWarnings } from '../../../model/scenario/warnings/model-warnings.js';
import { wagonWarnings } from '../../../model/scenario/warnings/wagons.js';
import { defaultHumpMode, type HumpMode } from '../../../sim/day/run.js';
import { withDrawnTraffic } from '../../../sim/traffic/on-loading.js';
import { baseName, GivenFiles, isTable, stemOf } from './given-files.js';
import { surveyMap, type Survey } from './maps.js';
import { tablesAmong, withNewTables } from './new-tables.js';
import { areInDoubt, filesOf, spareTables, withFactsOf } from './spare-tables.js';
import { questionAbout, type TableQuestion } from './table-kinds.js';
import type { ColumnChoice } from './table-survey.js';

export interface Request {
  /** A person's files, or a bundled name. */
  readonly wanted: readonly InputFile[] | string;
  readonly bundled: readonly InputFile[];
  /** What a plan or a table is for, when it comes with no scenario. */
  readonly current: Scenario;
  /** What the person has said of the tables' columns. */
  readonly choices?: readonly ColumnChoice[];
}

export interface Reading {
  /** Absent if the files hold only a plan. */
  readonly yard?: { readonly scenario: Scenario; readonly hump: HumpMode };
  readonly plan?: { readonly plan: Plan; readonly name: string };
  /** In place of both, if the files hold a map and no scenario. */
  readonly map?: Survey;
  /** The open yard with more facts, if the files hold those and no other part of a scenario. */
  readonly withFacts?: Scenario;
  /** In place of all those, the sheets whose columns a person has to name. */
  readonly questions?: readonly TableQuestion[];
  /** The files are tables for the open yard. */
  readonly hasTables?: boolean;
  readonly notices: readonly string[];
}

type Source = Pick<ScenarioSource, 'scenario' | 'locate'>;

const isYaml = ({ name }: InputFile): boolean => /\.(ya?ml|json)$/i.test(name);

function preferring(files: readonly InputFile[], name: string): InputFile | undefined {
  const shallowFirst = files.toSorted((a, b) => a.name.split('/').length - b.name.split('/').length);
  return shallowFirst.find((file) => baseName(file.name) === name) ?? shallowFirst.at(0);
}

/** A file that another one extends is only a part. */
function mainScenario(files: readonly InputFile[]): InputFile | undefined {
  const bases = files.map((file) => baseName(String(readYaml(file, () => undefined).data.extends)));
  const tops = files.filter(
    (file) => !bases.some((base, at) => files[at] !== file && base === baseName(file.name)),
  );
  const whole = files.find(({ name }) => name.includes('/') && baseName(name) === SCENARIO_FILE);
  return preferring(whole || tops.length === 0 ? files : tops, SCENARIO_FILE);
}

/** A report is a page of tables too. */
function workbooksAmong({ all }: GivenFiles): InputFile[] {
  return all.filter((file) => isWorkbook(file) && !/\.html?$/i.test(file.name));
}

async function scenarioWorkbook(given: GivenFiles): Promise<InputFile | undefined> {
  for (const file of workbooksAmong(given)) if (holdsScenario(await readWorkbook(file))) return file;
  return undefined;
}

async function rasWorkbook(given: GivenFiles): Promise<Source | undefined> {
  const [file, ...others] = workbooksAmong(given);
  if (!file || others.length > 0) return undefined;
  const sheets = await readWorkbook(file);
  try {
    findSheet(file.name, sheets, ['train_id']);
    findSheet(file.name, sheets, ['Parameter']);
  } catch {
    return undefined;
  }
  given.opened.add(file);
  return ras2013Scenario(file.name, `RAS 2013 ${stemOf(file)}`, sheets);
}

/** Sorts the files into a scenario, its tables, facts and a plan, and reads them as the command line would. */
export async function readFiles({ wanted, bundled, current, choices }: Request): Promise<Reading> {
  const notices: string[] = [];
  const notify: Notify = (notice) => void notices.push(notice);
  const given = new GivenFiles(typeof wanted === 'string' ? [] : wanted, bundled);
  const maps = given.all.filter(isMapFile);
  const yaml = given.all.filter((file) => isYaml(file) && !maps.includes(file));
  if (maps.length > 0 && yaml.length === 0 && !(await scenarioWorkbook(given))) {
    const others = given.all.filter((file) => file !== maps[0]).map(({ name }) => name);
    if (others.length > 0) notify(t`These files were not used: ${others.join(', ')}.`);
    return { map: surveyMap({ map: readMap(maps[0]) }), notices };
  }
  const plans = yaml.filter((file) => 'operations' in readYaml(file, () => undefined).data);
  const main =
    typeof wanted === 'string'
      ? given.bundledScenario(wanted)
      : (mainScenario(yaml.filter((file) => !plans.includes(file))) ?? (await scenarioWorkbook(given)));
  if (main) given.opened.add(main);
  let source: Source | undefined = main
    ? withDrawnTraffic(await parseScenario(main, given.open, notify))
    : plans.length > 0
      ? undefined
      : await rasWorkbook(given);
  const takesTables = !source && plans.length === 0;
  // Beside a scenario or a plan, a table that cannot be opened is only one more file that is not used.
  const tables = await spareTables(given, current, choices).catch((error: unknown) => {
    if (takesTables || !(error instanceof InputError)) throw error;
    return [];
  });
  const [planTables, factTables] = [filesOf(tables, 'plan'), filesOf(tables, 'facts')];
  const others = tables.filter(
    ({ file }) => takesTables && !planTables.includes(file) && !factTables.includes(file),
  );
  const chosen = tablesAmong(others, takesTables ? current.origins : {}, notify);
  if (planTables.length === 0 && areInDoubt(others, chosen))
    return { questions: others.map(questionAbout), hasTables: true, notices: [] };
  if (takesTables)
    source = await withNewTables(given, chosen, given.telegramFiles(tables.length > 0), current, notify);
  const scenario = await withFactsOf(factTables, source?.scenario ?? current, notify);
  const model = source ? located(source.locate, () => compile(scenario)) : compile(scenario);
  if (source) {
    const warnings = [...modelWarnings(model), ...wagonWarnings(model.scenario)];
    for (const warning of new Set(warnings.map(wordingBy(source.locate)))) notify(warning);
  }

  const spare = given.all.filter((file) => !given.opened.has(file) && !factTables.includes(file));
  const planFile = preferring(plans, 'plan.yaml') ?? planTables.at(0);
  if (!source && !planFile && factTables.length === 0)
    throw new InputError(t`These files hold no scenario and no plan. Give YAML, CSV, xlsx or zip files.`);
  // The plan's reader goes by the name.
  const isMisnamed = planFile && planTables.includes(planFile) && !isTable(planFile);
  const read =
    planFile &&
    (await parsePlan(isMisnamed ? { ...planFile, name: `${planFile.name}.csv` } : planFile, notify, model));
  const unused = spare.filter((file) => file !== planFile).map(({ name }) => name);
  if (unused.length > 0) notify(t`These files were not used: ${unused.join(', ')}.`);
  return {
    yard: source && { scenario, hump: defaultHumpMode(model) },
    hasTables: others.length > 0,
    withFacts: !source && factTables.length > 0 ? scenario : undefined,
    plan: read && { plan: read.plan, name: baseName(planFile.name) },
    notices,
  };
}
