import { parseScenario, type ScenarioSource } from '../../../model/formats/read-scenario.js';
import type { InputFile, Notify } from '../../../model/formats/text/source.js';
import { SCENARIO_FILE, scenarioFiles } from '../../../model/formats/write-scenario.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { tableRowSchemas } from '../../../model/scenario/schema/table.js';
import { baseName, isTable, stemOf, textFile, type GivenFiles } from './given-files.js';

/** A file is the table that it is named after, or the one that was last read from a file of its name. */
function tablesAmong(files: readonly InputFile[], { origins = {} }: Scenario): Record<string, object> {
  const entries = Object.keys(tableRowSchemas).flatMap((table) => {
    const origin = Object.hasOwn(origins, table) ? origins[table] : {};
    const again = files.find(({ name }) => baseName(name) === baseName(origin.file ?? ''));
    const file = again ?? files.find((one) => isTable(one) && stemOf(one).toLowerCase() === table);
    return file ? [[table, { ...(again && origin), file: file.name }]] : [];
  });
  return Object.fromEntries(entries);
}

/** Today's trains in yesterday's yard: tables and telegrams take the place of what it had. */
export async function withNewTables(
  given: GivenFiles,
  current: Scenario,
  notify: Notify,
): Promise<ScenarioSource | undefined> {
  const tables = tablesAmong(given.all, current);
  const telegrams = given.telegramFiles().map(({ name }) => name);
  if (Object.keys(tables).length === 0 && telegrams.length === 0) return undefined;
  // With a new list of trains, the telegrams say what they bring.
  const isNewDay = telegrams.length > 0 && 'trains' in tables;
  const base = isNewDay
    ? { ...current, wagons: current.wagons.filter(({ train }) => train === undefined) }
    : current;
  const own = scenarioFiles(base);
  const top = textFile(
    SCENARIO_FILE,
    JSON.stringify({ extends: SCENARIO_FILE, ...tables, ...(telegrams.length > 0 && { telegrams }) }),
  );
  return parseScenario(
    top,
    (name, from, role) =>
      from === top && role !== 'base'
        ? given.open(name, from, role)
        : Promise.resolve(textFile(`${current.name}/${name}`, own[name])),
    notify,
  );
}
