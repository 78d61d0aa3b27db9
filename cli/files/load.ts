import { stat } from 'node:fs/promises';
import { dirname, isAbsolute, join } from 'node:path';
import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import type { OpenFile } from '../../model/formats/layers.js';
import { parsePlan } from '../../model/formats/plan-file.js';
import { parseScenario, type ScenarioSource } from '../../model/formats/read-scenario.js';
import { SCENARIO_WORKBOOK } from '../../model/formats/scenario-workbook-sheets.js';
import { located, type InputFile, type Notify } from '../../model/formats/text/source.js';
import { nodeOf, SCENARIO_FILE } from '../../model/formats/write-scenario.js';
import type { Plan } from '../../model/plan/schema.js';
import { compile } from '../../model/scenario/compile/compile.js';
import type { YardModel } from '../../model/scenario/model.js';
import { scenarioWarnings } from '../../model/scenario/warnings/warnings.js';
import { withDrawnTraffic } from '../../sim/traffic/on-loading.js';
import { readFileOrFolder } from './folder.js';
import { printNotice, readInput } from './input.js';
import { bundledFiles, bundledScenarios } from './package.js';
import { newFacts } from '../../model/facts/schema.js';
import { readFacts } from '../../model/formats/facts-table.js';

export interface LoadedScenario extends ScenarioSource {
  readonly model: YardModel;
  /** The paths of the files that were read. */
  readonly inputs: readonly string[];
}

async function scenarioPath(name: string, given = name): Promise<string> {
  const inFolder = [SCENARIO_FILE, SCENARIO_WORKBOOK].map((file) => join(given, file));
  const [entry, ...inner] = await Promise.all(
    [given, ...inFolder].map((path) => stat(path).catch(() => undefined)),
  );
  if (inner.some(Boolean)) return inFolder[inner.findIndex(Boolean)];
  if (entry && !entry.isDirectory()) return given;
  // A folder of results may well have the name of the bundled scenario that they are for.
  const bundled = bundledFiles().get(name);
  if (bundled) return bundled;
  if (entry) throw new InputError(t`${given}: this folder has no ${SCENARIO_FILE} or ${SCENARIO_WORKBOOK}`);
  throw new InputError(
    t`${given}: there is no such file, folder or bundled scenario (${bundledScenarios().join(', ')})`,
  );
}

/** A scenario's main file, and the means to open those that it names, which are then added to `inputs`. */
export async function openScenario(
  pathOrName: string,
): Promise<{ file: InputFile; open: OpenFile; inputs: readonly string[] }> {
  const path = await scenarioPath(pathOrName);
  const inputs = [path];
  const open: OpenFile = async (name, from, role) => {
    const beside = isAbsolute(name) ? name : join(dirname(from.name), name);
    const found = role === 'base' ? await scenarioPath(name, beside) : beside;
    const file = await (role === 'telegrams' ? readFileOrFolder : readInput)(found);
    for (const input of file.files ?? [file]) inputs.push(input.name);
    return file;
  };
  return { file: await readInput(path), open, inputs };
}

/** Reads and checks a scenario file, a folder that holds one, or a bundled scenario. */
export async function readScenario(
  pathOrName: string,
  notify: Notify = printNotice,
): Promise<LoadedScenario> {
  const { file, open, inputs } = await openScenario(pathOrName);
  const source = withDrawnTraffic(await parseScenario(file, open, notify));
  const model = located(source.locate, () => compile(source.scenario));
  for (const { path, message } of scenarioWarnings(model)) notify(`${source.locate(path)}: ${message}`);
  return { ...source, inputs, model };
}

/** Reads a plan, and checks that what it names is in the yard. */
export async function readPlan(path: string, model: YardModel, notify: Notify = printNotice): Promise<Plan> {
  return (await parsePlan(await readInput(path), notify, model)).plan;
}

/** The scenario with a table's facts added to its own. */
export async function withFacts(source: LoadedScenario, path: string | undefined): Promise<LoadedScenario> {
  if (path === undefined) return source;
  const { facts: known = [], dateOrder } = source.scenario;
  const read = await readFacts(await readInput(path), printNotice, dateOrder);
  const scenario = { ...source.scenario, facts: [...known, ...newFacts(known, read)] };
  const model = located(source.locate, () => compile(scenario));
  const document = source.document.clone();
  document.set('facts', nodeOf(document, scenario.facts));
  return { ...source, scenario, document, model, inputs: [...source.inputs, path] };
}

export async function readScenarioAndPlan(
  pathOrName: string,
  planPath: string | undefined,
  factsPath?: string,
): Promise<LoadedScenario & { plan?: Plan }> {
  const source = await withFacts(await readScenario(pathOrName), factsPath);
  if (planPath === undefined) return source;
  return { ...source, plan: await readPlan(planPath, source.model), inputs: [...source.inputs, planPath] };
}
