import { t } from '../../../model/base/language/language.js';
import { settingName } from '../../../model/base/names.js';
import { amendScenario } from '../../../model/formats/amend-scenario.js';
import type { ScenarioSource } from '../../../model/formats/read-scenario.js';
import type { InputFile, Notify } from '../../../model/formats/text/source.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { tableRowSchemas, type TableName } from '../../../model/scenario/schema/table.js';
import { baseName, type GivenFiles } from './given-files.js';
import { kindsNamedIn, type FoundTable } from './table-kinds.js';
import { mappedFile, type MappedFile } from './table-survey.js';

const TABLES = Object.keys(tableRowSchemas) as TableName[];

export type NewTables = Map<TableName, MappedFile>;

function asRead(found: FoundTable, all: readonly FoundTable[]): MappedFile {
  const { file, survey, kind = '', choice } = found;
  if (choice) return mappedFile(file, found, choice);
  // Where the sheet is not named, the reader looks out for others that go on with the table.
  const others = all.filter((other) => other.file === file && other !== found);
  const isOneOfSeveral = others.length > 0 && others.every((other) => other.kind && other.kind !== kind);
  return {
    file,
    sheet: isOneOfSeveral ? survey.sheet : undefined,
    columns: survey.fits[kind].remembered,
    ignoreColumns: [],
  };
}

/** An export with a row for each wagon may give the arrivals of their trains too. */
export function givesArrivals(body: FoundTable['body'], keys: readonly string[]): boolean {
  return body.some((cells) => cells[keys.indexOf('train')] && cells[keys.indexOf('arrival')]);
}

/** The part of a mapping of wagons that their trains share. */
export function columnsOfTrains({ columns = {} }: MappedFile): Record<string, string> {
  return Object.fromEntries(
    Object.entries(columns).filter(([key]) => ['train', 'arrival', 'date'].includes(key)),
  );
}

/** A file is the table that its headings show, or the one that was last read from a file of its name. */
export function tablesAmong(
  all: readonly FoundTable[],
  origins: Scenario['origins'] = {},
  notify: Notify,
): NewTables {
  const tables: NewTables = new Map();
  for (const table of TABLES) {
    const origin = Object.hasOwn(origins, table) ? origins[table] : {};
    const again = all.find(
      ({ file, kind, choice }) =>
        !choice && (origin.sheet ?? !kind) && baseName(file.name) === baseName(origin.file ?? ''),
    );
    const isNamed = ({ survey }: FoundTable): boolean => kindsNamedIn(survey).includes(table);
    const fitting = all.filter(({ kind }) => kind === table);
    const found = fitting.find(({ choice }) => choice) ?? fitting.find(isNamed) ?? fitting.at(0);
    if (again && !found?.choice) tables.set(table, { ...origin, file: again.file, ignoreColumns: [] });
    else if (found) {
      const read = asRead(found, all);
      tables.set(table, read);
      if (!found.choice && !isNamed(found))
        notify(t`${found.file.name}: was read as the table "${settingName(table)}", by its headings.`);
      const keys = found.choice?.keys ?? found.survey.fits[table].keys;
      if (table === 'wagons' && !tables.has('trains') && givesArrivals(found.body, keys))
        tables.set('trains', {
          ...read,
          columns: found.survey.fits.trains.remembered ?? columnsOfTrains(read),
        });
    }
  }
  return tables;
}

/** Today's trains in yesterday's yard: tables and telegrams take the place of what it had. */
export async function withNewTables(
  given: GivenFiles,
  tables: NewTables,
  telegramFiles: readonly InputFile[],
  current: Scenario,
  notify: Notify,
): Promise<ScenarioSource | undefined> {
  const telegrams = telegramFiles.map(({ name }) => name);
  if (tables.size === 0 && telegrams.length === 0) return undefined;
  // With a new list of trains, the telegrams say what they bring.
  const isNewDay = telegrams.length > 0 && tables.has('trains');
  const base = isNewDay
    ? { ...current, wagons: current.wagons.filter(({ train }) => train === undefined) }
    : current;
  const files = new Map<string, InputFile>();
  const changes: Record<string, unknown> = telegrams.length > 0 ? { telegrams } : {};
  for (const [table, { file, sheet, columns = {} }] of tables) {
    files.set(file.name, file);
    changes[table] = { file: file.name, sheet, ...(Object.keys(columns).length > 0 && { columns }) };
  }
  const ignored = [...tables.values()].flatMap(({ ignoreColumns }) => ignoreColumns);
  if (ignored.length > 0)
    changes.ignoreColumns = [...new Set([...(current.ignoreColumns ?? []), ...ignored])];
  return amendScenario(
    base,
    changes,
    async (name, from, role) => {
      const file = await given.open(name, from, role);
      return files.get(name) ?? file;
    },
    notify,
  );
}
