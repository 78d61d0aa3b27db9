import { existsSync } from 'node:fs';
import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { planYaml } from '../../model/formats/plan-file.js';
import { wagonsCsv } from '../../model/formats/wagons-csv.js';
import { tableCsv } from '../../model/formats/text/write-table.js';
import { SCENARIO_FILE } from '../../model/formats/write-scenario.js';
import type { Plan } from '../../model/plan/schema.js';
import { InputError } from '../../model/base/problems.js';
import type { IncidentRecord } from '../../sim/meters/base/results.js';
import type { ReportInput } from '../../viz/papers/report/input.js';
import type { FrontPlan } from '../../sim/planner/conclusion.js';
import { prepareOutput } from './output.js';

export const WORK_ORDER_FILE = 'work-order.xlsx';
export const RUN_FILES = ['wagons.csv', 'plan.yaml', WORK_ORDER_FILE, 'report.html'] as const;
export const FRONT_FOLDER = 'front';
export const INCIDENTS_FILE = 'incidents.csv';

function incidentsCsv(incidents: readonly IncidentRecord[]): string {
  return tableCsv(['atMin', 'kind', 'train', 'wagon', 'track', 'fromCrestM', 'speedMps'], incidents);
}

export async function workOrderFile(plan: Plan): Promise<Record<string, Uint8Array>> {
  const { workOrderXlsx } = await import('../../model/formats/work-order.js');
  return { [WORK_ORDER_FILE]: await workOrderXlsx(plan) };
}

export async function runFiles(input: ReportInput): Promise<Record<string, string | Uint8Array>> {
  // The charts are slow to load, and most commands draw none.
  const { reportHtml } = await import('../../viz/papers/report/report.js');
  const { wagons, plan, incidents } = input.result;
  return {
    'wagons.csv': wagonsCsv(wagons),
    'plan.yaml': planYaml(plan),
    ...(await workOrderFile(plan)),
    'report.html': reportHtml(input),
    ...(incidents && { [INCIDENTS_FILE]: incidentsCsv(incidents) }),
  };
}

/** The incidents of an earlier run under physics would pass for those of a run by the norms. */
export async function removeStaleIncidents(folder: string): Promise<void> {
  const path = join(folder, INCIDENTS_FILE);
  const text = await readFile(path, 'utf8').catch(() => '');
  if (text.trimStart().startsWith(incidentsCsv([]))) await rm(path);
}

export function frontFile(index: number): string {
  return `${FRONT_FOLDER}/plan-${String(index + 1).padStart(2, '0')}.yaml`;
}

export function frontFiles(front: readonly FrontPlan[]): Record<string, string> {
  return Object.fromEntries(front.map(({ plan }, index) => [frontFile(index), planYaml(plan)]));
}

/** Called before the work, so that nobody waits for a result that cannot be saved. */
export async function prepareResults(
  folder: string,
  names: readonly string[],
  inputs: readonly string[],
): Promise<void> {
  if ([SCENARIO_FILE, 'wagons.csv'].every((name) => existsSync(join(folder, name)))) {
    throw new InputError(
      `${folder}: holds a scenario, whose wagons.csv would be overwritten; choose another folder for --out`,
    );
  }
  await prepareOutput(
    names.map((name) => join(folder, name)),
    inputs,
  );
}

/** Removes the plans that an earlier, longer front left behind. */
export async function removeStaleFront(folder: string, frontSize: number): Promise<void> {
  for (const name of await readdir(join(folder, FRONT_FOLDER))) {
    if (Number(/^plan-(\d{2,})\.yaml$/.exec(name)?.[1]) > frontSize)
      await rm(join(folder, FRONT_FOLDER, name));
  }
}
