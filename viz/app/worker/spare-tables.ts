// The tables among a person's files that no scenario names.
import { t } from '../../../model/base/language/language.js';
import { newFacts, type Fact } from '../../../model/facts/schema.js';
import { readFacts } from '../../../model/formats/facts-table.js';
import { isMapFile } from '../../../model/formats/osm/read-map.js';
import type { InputFile, Notify } from '../../../model/formats/text/source.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { GivenFiles } from './given-files.js';
import type { NewTables } from './new-tables.js';
import {
  findTables,
  questionAbout,
  type FoundTable,
  type TableKind,
  type TableQuestion,
} from './table-kinds.js';
import type { ColumnChoice } from './table-survey.js';

export function spareTables(
  given: GivenFiles,
  current: Scenario,
  choices?: readonly ColumnChoice[],
): Promise<FoundTable[]> {
  const telegrams = given.telegramFiles(true);
  const spare = given
    .untyped()
    .filter((file) => !given.opened.has(file) && !telegrams.includes(file) && !isMapFile(file));
  return spare.length > 0 ? findTables(spare, current.origins, choices) : Promise.resolve([]);
}

/** For a person who wants to correct how the columns were read. */
export async function surveyTables({
  wanted,
  current,
}: {
  wanted: readonly InputFile[];
  current: Scenario;
}): Promise<TableQuestion[]> {
  const tables = await spareTables(new GivenFiles(wanted, []), current);
  return tables.filter(({ kind }) => kind !== 'plan' && kind !== 'facts').map(questionAbout);
}

export async function withFactsOf(
  files: readonly InputFile[],
  scenario: Scenario,
  notify: Notify,
): Promise<Scenario> {
  const facts: Fact[] = [...(scenario.facts ?? [])];
  for (const file of files) {
    const news = newFacts(facts, await readFacts(file, notify, scenario.dateOrder));
    notify(t`${file.name}: new facts: ${news.length}.`);
    facts.push(...news);
  }
  return files.length > 0 ? { ...scenario, facts } : scenario;
}

export function filesOf(tables: readonly FoundTable[], wanted: TableKind): InputFile[] {
  return [...new Set(tables.filter(({ kind }) => kind === wanted).map(({ file }) => file))];
}

/** Whether there is a file of which neither its headings nor a person have said anything. */
export function areInDoubt(tables: readonly FoundTable[], chosen: NewTables): boolean {
  const settled = [...tables.filter(({ kind, choice }) => kind ?? choice), ...chosen.values()];
  return tables.some(({ file }) => !settled.some((one) => one.file === file));
}
