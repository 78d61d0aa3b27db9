import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { planYaml } from '../../model/formats/plan-file.js';
import type { ScenarioSource } from '../../model/formats/read-scenario.js';
import { routesCsv } from '../../model/formats/routes-csv.js';
import { staffCsv } from '../../model/formats/staff-csv.js';
import { tableCsv } from '../../model/formats/text/write-table.js';
import { wagonsCsv } from '../../model/formats/wagons-csv.js';
import { SCENARIO_FILE, scenarioFiles } from '../../model/formats/write-scenario.js';
import type { Plan } from '../../model/plan/schema.js';
import type { KnownYard } from '../../model/scenario/model.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { tableRowSchemas } from '../../model/scenario/schema/table.js';
import type { IncidentRecord } from '../../sim/meters/base/results.js';
import { staffRecords } from '../../sim/meters/jobs-done.js';
import { routeRecords } from '../../sim/meters/routes.js';
import type { FrontPlan } from '../../sim/planner/conclusion.js';
import type { ReportInput } from '../../viz/papers/report/input.js';
import { PAPER_FILES, PAPERS_FOLDER } from '../../viz/papers/shift/names.js';
import type { PaperOptions } from '../../viz/papers/shift/papers.js';
import { chooseShift, shiftName } from '../../viz/papers/shift/shifts.js';
import type { ToldRun } from '../../viz/text/run.js';
import { digest } from './digest.js';
import { INCIDENTS_FILE, REPORT_FILE, ROUTES_FILE, RUN_FILES, STAFF_FILE, WORK_ORDER_FILE } from './names.js';
import { checkOutput, isAmong, writeOutput } from './output.js';
import type { Content } from './replace.js';

export const FRONT_FOLDER = 'front';
/** All that `scenarioFiles` may give. */
export const SCENARIO_FILES = [SCENARIO_FILE, ...Object.keys(tableRowSchemas).map((table) => `${table}.csv`)];
export const AMENDED_FOLDER = 'scenario';
export const AMENDED_FILES = SCENARIO_FILES.map((name) => `${AMENDED_FOLDER}/${name}`);
const CHECKSUMS_FILE = `${AMENDED_FOLDER}/.checksums`;

function incidentsCsv(incidents: readonly IncidentRecord[]): string {
  return tableCsv(['atMin', 'kind', 'train', 'wagon', 'track', 'fromCrestM', 'speedMps'], incidents);
}

/** `run` is that of the plan. It tells which trains carry dangerous goods. */
export async function workOrderFile(
  plan: Plan,
  run: Pick<ToldRun, 'model' | 'events'>,
): Promise<Record<string, Uint8Array>> {
  const { workOrderXlsx } = await import('../../model/formats/work-order.js');
  const { workOrderRemarks } = await import('../../viz/papers/shift/remarks.js');
  return { [WORK_ORDER_FILE]: await workOrderXlsx(plan, workOrderRemarks(plan, run)) };
}

export function papersLine(
  model: KnownYard,
  { shift = chooseShift(model) }: PaperOptions,
  out: string,
): string {
  return t`Papers are in ${join(out, PAPERS_FOLDER)}. ${shiftName(model, shift)}.`;
}

export async function paperFiles(run: ToldRun, options?: PaperOptions): Promise<Record<string, string>> {
  const { shiftPapers } = await import('../../viz/papers/shift/papers.js');
  return shiftPapers(run, options);
}

/** Those that every run of a yard writes, beside its papers. */
export function runFileNames({ layout, staff }: KnownYard): string[] {
  return [...RUN_FILES, ...(layout ? [ROUTES_FILE] : []), ...(staff ? [STAFF_FILE] : [])];
}

export async function runFiles(
  input: ReportInput,
  papers?: PaperOptions,
): Promise<Record<string, string | Uint8Array>> {
  // The charts are slow to load, and most commands draw none.
  const { reportHtml } = await import('../../viz/papers/report/report.js');
  const { wagons, plan, incidents } = input.result;
  return {
    'wagons.csv': wagonsCsv(wagons),
    'plan.yaml': planYaml(plan),
    ...(await workOrderFile(plan, input)),
    ...(await paperFiles(input, papers)),
    [REPORT_FILE]: reportHtml(input),
    ...(input.model.layout && { [ROUTES_FILE]: routesCsv(routeRecords(input.events)) }),
    ...(input.model.staff && { [STAFF_FILE]: staffCsv(staffRecords(input.model, input.events)) }),
    ...(incidents && { [INCIDENTS_FILE]: incidentsCsv(incidents) }),
  };
}

export function frontFile(index: number): string {
  return `${FRONT_FOLDER}/plan-${String(index + 1).padStart(2, '0')}.yaml`;
}

export function frontFiles(front: readonly FrontPlan[]): Record<string, string> {
  return Object.fromEntries(front.map(({ plan }, index) => [frontFile(index), planYaml(plan)]));
}

/** A scenario that was made from another. It keeps the comments of its source, so its first line says what was done. */
export function derivedScenarioFiles(
  scenario: Scenario,
  source: ScenarioSource,
  origin: string,
): Record<string, string> {
  const files = scenarioFiles(scenario, source);
  const heading = `# ${t`${origin}. Comments below are about the source scenario.`}`;
  return { ...files, [SCENARIO_FILE]: `${heading}\n\n${files[SCENARIO_FILE]}` };
}

/** The scenario with the new facts in it. Its checksums tell it from a scenario that somebody has made or changed. */
export function amendedFiles(scenario: Readonly<Record<string, string>>): Record<string, string> {
  const files = Object.entries(scenario).map(([name, text]) => [`${AMENDED_FOLDER}/${name}`, text]);
  const checksums = files.map(([name, text]) => checksumLine(name, text)).join('');
  return { ...Object.fromEntries(files), [CHECKSUMS_FILE]: checksums };
}

function checksumLine(name: string, text: string): string {
  return `${digest(text)} ${name}\n`;
}

function textOf(folder: string, name: string): string | undefined {
  try {
    return readFileSync(join(folder, name), 'utf8');
  } catch {
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** The files that have the name of a front's plan, whoever wrote them. */
export function frontNames(folder: string): string[] {
  return namesIn(join(folder, FRONT_FOLDER))
    .filter((name) => /^plan-\d{2,}\.yaml$/i.test(name))
    .map((name) => `${FRONT_FOLDER}/${name}`);
}

/** As `planYaml` writes a complete plan, or empty. A comment or another layout shows a person's hand. */
function isWrittenPlan(text: string | undefined): boolean {
  const isOwnLine = (line: string): boolean => /^(\w+:.*| {2}- \{ at: .* \}|)$/.test(line);
  return text === '' || (text?.includes('\ncomplete: true\n') === true && text.split('\n').every(isOwnLine));
}

function untouchedAmendment(folder: string): string[] {
  const checksums = textOf(folder, CHECKSUMS_FILE) ?? '';
  const names = AMENDED_FILES.filter((name) => checksums.includes(` ${name}\n`));
  const isUntouched = names.every((name) =>
    checksums.includes(checksumLine(name, textOf(folder, name) ?? '')),
  );
  return names.length > 0 && isUntouched ? [...names, CHECKSUMS_FILE] : [];
}

/**
 * What only some results have, and would pass for a part of the next one. A front or a scenario that the next result
 * is made from is not stale.
 */
function leftByEarlierResult(folder: string, inputs: readonly string[]): string[] {
  const ifHeaded = (name: string, heading: string): string[] =>
    textOf(folder, name)?.trimStart().startsWith(heading) ? [name] : [];
  const groups = [
    frontNames(folder).filter((name) => isWrittenPlan(textOf(folder, name))),
    untouchedAmendment(folder),
    ifHeaded(INCIDENTS_FILE, incidentsCsv([])),
    ifHeaded(ROUTES_FILE, routesCsv([])),
    ifHeaded(STAFF_FILE, staffCsv([])),
  ];
  return groups.filter((names) => !names.some((name) => isAmong(join(folder, name), inputs))).flat();
}

/** `checkOutput` for the results of a run or a search. A scenario's own table has the name of one of them. */
export function checkResults(folder: string, names: readonly string[], inputs: readonly string[]): void {
  const namesTable = (name: string): boolean =>
    name === SCENARIO_FILE || (/\.ya?ml$/i.test(name) && /\bwagons\.csv/i.test(textOf(folder, name) ?? ''));
  if (existsSync(join(folder, 'wagons.csv')) && namesIn(folder).some(namesTable)) {
    throw new InputError(
      t`${folder}: holds a scenario, whose wagons.csv would be overwritten; choose another folder for --out`,
    );
  }
  checkOutput(folder, [...names, ...PAPER_FILES, ...leftByEarlierResult(folder, inputs)], inputs);
}

/** The new result takes the place of the whole earlier one. */
export function writeResults(
  folder: string,
  files: Readonly<Record<string, Content>>,
  inputs: readonly string[],
): Promise<void> {
  // Where the disk ignores the case of letters, a name that differs only in case is being replaced.
  const stale = leftByEarlierResult(folder, inputs).filter((name) => !(name.toLowerCase() in files));
  return writeOutput(folder, files, inputs, stale);
}
